// What a check of a service other than Firebolt is given: where the service is, and ways to talk that leave evidence.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serviceSettingsOf } from '../drivers/profile.js'
import type { JsonObject } from '../spec/json.js'
import { codeOf, messageOf } from '../support/user-error.js'
import { Connection } from '../wire/connection.js'
import { ConnectError } from '../wire/connect-error.js'
import type { Frame, Transcript } from '../wire/transcript.js'
import { notRun } from './findings.js'
import type { Scope } from './scope.js'

export interface Listening {
  /** With `http:`, and no slash at the end. */
  origin: string
  port: number
}

export class Service {
  /** The profile's part that is named after the suite. */
  readonly settings: JsonObject
  /** Where the profile is, for paths in it. */
  readonly folder: string

  constructor(
    private readonly scope: Scope,
    private readonly suite: string,
  ) {
    const { profile } = scope.session
    this.settings = serviceSettingsOf(profile, suite)
    this.folder = profile.folder ?? '.'
  }

  /** Throws a `Skip` if the run does not know it. */
  get url(): string {
    const { url } = this.settings
    if (typeof url === 'string') return url
    throw notRun(`needs the service's address: give its URL, or "${this.suite}.url" in a profile`)
  }

  /** Where the privileged connection goes, for a suite that is not standalone. */
  get fireboltUrl(): string {
    return this.scope.session.target.url
  }

  get transcript(): Transcript {
    return this.scope.transcript
  }

  /** Aborted when the user interrupts the run. */
  get signal(): AbortSignal {
    return this.scope.session.signal
  }

  /** A JSON-RPC connection, which is closed when the check ends. Throws a `Skip` if there is none to be had. */
  async connect(label: string, url = this.url): Promise<Connection> {
    const { target, redactor } = this.scope.session
    this.scope.throwIfStopped()
    redactor.noteUrl(url)
    const connection = await Connection.open(target.wire, url, label, this.transcript).catch((error: unknown) => {
      throw error instanceof ConnectError ? notRun('the service cannot be reached', error.message) : error
    })
    connection.isAudited = false
    this.scope.defer(() => connection.close())
    return connection
  }

  /** Has a value masked wherever it appears in the results. */
  markSecret(value: string): void {
    this.scope.session.redactor.addSecret(value)
  }

  /** Tells the user, beside the verdicts, of something that the run could not put back. */
  notify(text: string): void {
    this.scope.session.notices.add(text)
  }

  /** Adds to the check's evidence what went over anything but such a connection. */
  note(connection: string, direction: Frame['direction'], text: string): Frame {
    const frame = this.scope.session.target.wire.stamp({ connection, direction, text })
    this.transcript.add(frame)
    return frame
  }

  /** Serves HTTP until the check ends. Port 0 is any free one. */
  async listen(
    { host = '127.0.0.1', port = 0 }: { host?: string; port?: number },
    handle: (request: IncomingMessage, response: ServerResponse) => void,
  ): Promise<Listening> {
    const server = (await import('node:http')).createServer(handle)
    await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, host, resolve)).catch(
      (error: unknown) => {
        throw notRun(
          'the tool cannot listen on the address that the profile gives',
          `${host}:${port}: ${codeOf(error) ?? messageOf(error)}.`,
        )
      },
    )
    this.scope.defer(() => new Promise((resolve) => server.close(resolve).closeAllConnections()))
    const bound = (server.address() as AddressInfo).port
    return { origin: `http://${host.includes(':') ? `[${host}]` : host}:${bound}`, port: bound }
  }
}

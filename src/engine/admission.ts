// Opens and closes a check's own connections through the driver.
import type { Admission } from '../drivers/driver.js'
import { withDialect } from '../drivers/urls.js'
import type { Method } from '../spec/model.js'
import type { Connection } from '../wire/connection.js'
import { App } from './app.js'
import type { AppOptions } from './check.js'
import { notRun } from './findings.js'
import { linkFor } from './link.js'
import { bestEffort, type Scope } from './scope.js'

export interface Admitted {
  app: App
  connection: Connection
}

export class Admissions {
  readonly open = new Set<Admission>()
  #turn: Promise<void> | undefined

  constructor(private readonly scope: Scope) {}

  async admit({ calls = [], other = false, state }: AppOptions = {}): Promise<Admitted> {
    const { scope } = this
    const { driver, target, hazards, redactor, dialect } = scope.session
    if (scope.session.oneConnection) throw notRun(scope.session.oneConnection)
    if (driver.sharesSession) await (this.#turn ??= this.#awaitTurn())
    scope.throwIfStopped()

    const launched = state !== undefined && driver.controls.has('lifecycle') && hazards.allows('lifecycle')
    const link = linkFor(target, redactor, scope.transcript)
    const request = { permissions: permissionsFor(calls), other, state: launched ? state : undefined }
    const admission = await driver.admit(request, link)
    let connection: Connection | undefined
    const callAsApp = (): typeof link.call => linkFor(target, redactor, scope.transcript, connection).call

    const disconnect = async (): Promise<void> => {
      if (!this.open.delete(admission)) return
      // Ending an app may well end its connection.
      if (connection && launched) connection.onDropped = undefined
      await bestEffort(admission.dismiss?.(callAsApp()))
      if (connection) await target.disconnect(connection)
      admission.release?.()
    }
    this.open.add(admission)
    try {
      connection = await target.connect(withDialect(admission.url, dialect), admission.appId ?? 'app', scope.transcript)
      await admission.prepare?.(callAsApp())
    } catch (error) {
      await disconnect()
      throw error
    }
    const app = new App(scope, connection, launched, disconnect)
    scope.defer(() => app.close())
    return { app, connection }
  }

  // Sockets on one session share their listeners, so checks that subscribe must not overlap.
  #awaitTurn(): Promise<void> {
    const { session } = this.scope
    const turn = session.sessionQueue
    session.sessionQueue = new Promise((release) => this.scope.defer(() => turn.then(release)))
    return turn
  }
}

function permissionsFor(methods: readonly Method[]): string[] {
  return methods
    .flatMap(({ requirements }) => requirements)
    .flatMap(({ role, capabilities, operator }) =>
      capabilities
        .slice(0, operator === 'allOf' ? undefined : 1)
        .map((name) => (role === 'use' ? name : `${name}[${role}]`)),
    )
}

// The tool as a device's XConf server. It has no image to serve: all but a firmware query gets 404.
import { X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer as plainServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { createServer as secureServer } from 'node:https'
import { resolve } from 'node:path'
import { notRun, type CheckContext, type Frame } from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import type { DeviceSettings } from './settings.js'

const MAX_BODY = 16_384
const MAX_KEPT = 200
const TLS_HANDSHAKE = 0x16

export interface Query {
  params: URLSearchParams
  /** When it was answered, or began to be held. */
  atMs: number
  /** Whether the reply has gone out or the device has hung up. */
  isOver: boolean
}

/** `origin` is the listener's own. */
export type Script = (params: URLSearchParams, origin: string) => JsonObject | 'not-found' | 'hold'

export class Listener {
  readonly queries: Query[] = []
  readonly fetches: { path: string; atMs: number }[] = []
  readonly frames: Frame[] = []
  hasFailedTls = false
  #certificate: X509Certificate | undefined
  #peer: string | undefined

  /** The script answers the first query. Later ones get 404, which ends a device's check. */
  constructor(
    private readonly context: CheckContext,
    private readonly script: Script,
  ) {}

  async start({ host = '127.0.0.1', port, cert, key }: DeviceSettings['listen']): Promise<void> {
    const read = (path: string): Buffer => readFileSync(resolve(this.context.service.folder, path))
    let server: Server
    try {
      if (cert) this.#certificate = new X509Certificate(read(cert))
      server = cert && key ? secureServer({ cert: read(cert), key: read(key) }) : plainServer()
      await once(server.listen(port, host), 'listening')
    } catch (error) {
      const why = error instanceof Error ? error.message : ''
      throw notRun('the tool cannot listen as "xconf.device.listen" says', `${host}:${port}: ${why}.`)
    }
    this.context.defer(() => new Promise((done) => server.close(done).closeAllConnections()))
    server.on('tlsClientError', () => (this.hasFailedTls = true))
    server.on('clientError', (error: Error & { rawPacket?: Buffer }, socket) => {
      if (error.rawPacket?.[0] === TLS_HANDSHAKE) this.hasFailedTls = true
      socket.destroy()
    })
    server.on('request', (request: IncomingMessage, response: ServerResponse) => {
      let body = ''
      request.on('data', (chunk: Buffer) => (body = (body + chunk.toString()).slice(0, MAX_BODY)))
      request.on('end', () => this.#answer(request, body, response))
    })
  }

  #answer(request: IncomingMessage, body: string, response: ServerResponse): void {
    const [path = '', search = ''] = (request.url ?? '').split(/\?(.*)/)
    const params = new URLSearchParams(`${search}&${body.trim()}`)
    const isQuery = !path.startsWith('/images') && (path.includes('/swu/') || params.has('eStbMac'))
    // Another device of the lab may be pointed here too.
    if (isQuery) this.#peer ??= request.socket.remoteAddress
    const isKept = (isQuery ? this.queries : this.fetches).length < MAX_KEPT
    if (!isKept || request.socket.remoteAddress !== this.#peer) return void response.writeHead(404).end()

    this.#note('received', `${request.method} ${request.url}\n${body}`.trimEnd())
    const reply = isQuery && this.queries.length === 0 ? this.script(params, this.#originFor(request)) : 'not-found'
    const atMs = performance.now()
    if (isQuery) {
      const query = { params, atMs, isOver: false }
      response.on('close', () => (query.isOver = true))
      this.queries.push(query)
    } else this.fetches.push({ path, atMs })

    if (reply === 'hold') return
    const [status, type, text] =
      reply === 'not-found' ? [404, 'text/plain', 'Not found'] : [200, 'application/json', JSON.stringify(reply)]
    this.#note('sent', `${status} ${type}\n${text}`)
    response.writeHead(status, { 'Content-Type': type, Connection: 'close' }).end(text)
  }

  /** The address that the device reached, or the name that it used if the certificate is for that. */
  #originFor({ socket, headers }: IncomingMessage): string {
    const address = (socket.localAddress ?? '').replace(/^::ffff:/, '')
    const name = /^[\w.-]+(?=:\d+$|$)/.exec(headers.host ?? '')?.[0]
    const host = name && this.#certificate?.checkHost(name) ? name : address.includes(':') ? `[${address}]` : address
    return `${this.#certificate ? 'https' : 'http'}://${host}:${socket.localPort}`
  }

  #note(direction: Frame['direction'], text: string): void {
    this.frames.push(this.context.service.note('device', direction, text))
  }
}

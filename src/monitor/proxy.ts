// The proxy. After the handshake it only copies bytes, and reads frames from a copy, so that it cannot alter any.
import { createServer, request as plainRequest, type IncomingMessage } from 'node:http'
import { request as secureRequest } from 'node:https'
import type { Socket } from 'node:net'
import type { Duplex, Writable } from 'node:stream'
import * as ws from 'ws'
import type { FrameData } from '../support/channel.js'
import { listenOnLoopback, LOOPBACK } from '../support/loopback.js'
import { messageOf, UserError } from '../support/user-error.js'
import { bulkOf } from '../wire/bulk.js'
import { explainConnectError } from '../wire/socket.js'
import type { Side } from './entries.js'

/** Whom to tell what becomes of one app's connection. */
export interface Tap {
  opened: (protocol: string | undefined) => void
  refused: (reason: string) => void
  frame: (from: Side, data: FrameData) => void
  closed: (from: Side | 'monitor', reason: string) => void
}

export interface RunningProxy {
  url: string
  stop: () => void
}

const MAX_JUDGED_BYTES = 16 * 2 ** 20
// Once parsed, each value takes far more memory than its text.
const MAX_JUDGED_VALUES = 100_000
const BUSY_CHUNK_BYTES = 16_384
const HANDSHAKE_MS = 30_000

// The package exports its parser, and its types do not.
const { Receiver } = ws as unknown as { Receiver: new (options: object) => Writable }

/** The app's path goes below the device's, and its query parameters replace those of the same name. */
export function mergedPath(device: URL, asked: string): string {
  const [path = '/', ...rest] = asked.split('?')
  const base = device.pathname.replace(/\/$/, '')
  const isWhole = `${path}/`.startsWith(`${base}/`)
  const pairsOf = (query: string): string[] => query.split('&').filter(Boolean)
  const nameOf = (pair: string): string => pair.split('=')[0] ?? ''
  const own = pairsOf(rest.join('?'))
  const kept = pairsOf(device.search.slice(1)).filter((pair) => !own.map(nameOf).includes(nameOf(pair)))
  const query = [...kept, ...own].join('&')
  return `${path === '/' ? device.pathname : isWhole ? path : base + path}${query && `?${query}`}`
}

export async function startProxy(url: string, port: number, tapFor: (url: string) => Tap): Promise<RunningProxy> {
  const device = new URL(url)
  const apps = new Set<Duplex>()
  const server = createServer((_request, response) => response.writeHead(426).end('This is a WebSocket endpoint.\n'))
  server.on('upgrade', (request, app, head) => {
    apps.add(app)
    app.on('error', () => {}).on('close', () => apps.delete(app))
    const path = mergedPath(device, request.url?.startsWith('/') ? request.url : '/')
    const tap = tapFor(`${device.protocol}//${device.host}${path}`)
    try {
      relay(device, path, request, app, head, tap)
    } catch (error) {
      refuse(app, tap, `${messageOf(error)}.`)
    }
  })
  const bound = await listenOnLoopback(server, port)
  const stop = (): void => {
    server.close().closeAllConnections()
    for (const app of apps) app.destroy()
  }
  if ([LOOPBACK, 'localhost'].includes(device.hostname) && Number(device.port) === bound) {
    stop()
    throw new UserError(
      `Port ${bound} is the device's own, so the monitor would call itself. Choose another with --port.`,
    )
  }
  return { url: `ws://${LOOPBACK}:${bound}`, stop }
}

function refuse(app: Duplex, tap: Tap, reason: string): void {
  tap.refused(reason)
  app.end('HTTP/1.1 502 Bad Gateway\r\nConnection: close\r\n\r\nThe monitor cannot reach the device.\n', () =>
    app.destroy(),
  )
}

function relay(device: URL, path: string, asked: IncomingMessage, app: Duplex, appHead: Buffer, tap: Tap): void {
  const headers = { ...asked.headers, host: device.host }
  // Compressed frames could not be read in passing.
  delete headers['sec-websocket-extensions']
  const send = device.protocol === 'wss:' ? secureRequest : plainRequest
  const request = send(device.href.replace(/^ws/, 'http'), { path, headers, agent: false })
  const timer = setTimeout(() => request.destroy(new Error(`no answer within ${HANDSHAKE_MS} ms`)), HANDSHAKE_MS)
  let isAnswered = false
  const answered = (): void => {
    isAnswered = true
    clearTimeout(timer)
  }
  app.once('close', () => {
    if (!isAnswered) request.destroy()
    answered()
  })
  request.on('error', (error) => {
    if (!isAnswered) refuse(app, tap, explainConnectError(error, device.href))
    answered()
  })
  request.on('response', (response) => {
    answered()
    tap.refused(`the device answered HTTP ${response.statusCode}.`)
    // The body arrives decoded, and ends with the connection.
    app.write(headOf(response, /^(transfer-encoding|connection)$/i, ['Connection: close']))
    response.on('error', () => app.destroy()).pipe(app)
    app.resume().once('close', () => request.destroy())
  })
  request.on('upgrade', (response, socket: Socket, deviceHead) => {
    answered()
    socket.setNoDelay(true).on('error', () => {})
    app.write(headOf(response))
    tap.opened(response.headers['sec-websocket-protocol'])
    join({ app, device: socket }, { app: appHead, device: deviceHead }, tap)
  })
  request.end()
}

function headOf(
  { statusCode, statusMessage, rawHeaders }: IncomingMessage,
  dropped?: RegExp,
  added: string[] = [],
): Buffer {
  const lines = rawHeaders.flatMap((name, at) =>
    at % 2 === 1 || dropped?.test(name) ? [] : `${name}: ${rawHeaders[at + 1]}`,
  )
  return Buffer.from([`HTTP/1.1 ${statusCode} ${statusMessage}`, ...lines, ...added, '', ''].join('\r\n'), 'latin1')
}

function join(streams: Record<Side, Duplex>, heads: Record<Side, Buffer>, tap: Tap): void {
  let closing: [Side, string] | undefined
  let isFollowed = true
  const leave = (from: Side | 'monitor', reason: string): void => {
    if (isFollowed) tap.closed(from, reason)
    isFollowed = false
  }
  for (const from of ['app', 'device'] as const) {
    const [source, sink] = [streams[from], streams[from === 'app' ? 'device' : 'app']]
    const receiver = new Receiver({ isServer: from === 'app', skipUTF8Validation: true, maxPayload: MAX_JUDGED_BYTES })
    let hasConcluded = false
    receiver.on('message', (bytes: Buffer, isBinary: boolean) => {
      const data = { bytes, isBinary }
      if (bulkOf(data).values > MAX_JUDGED_VALUES) leave('monitor', `the ${from} sent a frame with too many values`)
      if (isFollowed) tap.frame(from, data)
    })
    receiver.on('conclude', (code: number, reason: Buffer) => {
      hasConcluded = true
      closing ??= [from, `code ${code} ${reason.toString()}`.trim()]
    })
    receiver.on('error', (error) =>
      leave('monitor', `the ${from} sent what the monitor cannot read (${error.message})`),
    )

    if (heads[from].length > 0) source.unshift(heads[from])
    source.pipe(sink)
    source.on('data', (chunk: Buffer) => {
      if (!isFollowed || hasConcluded) return
      // The parser unmasks in place.
      receiver.write(Buffer.from(chunk))
      if (chunk.length < BUSY_CHUNK_BYTES) return
      // Node reads megabytes in one turn, and judging them all would keep Ctrl-C and the other apps waiting.
      source.pause()
      setImmediate(() => sink.writableNeedDrain || source.resume())
    })
    source.once('end', () => (closing ??= [from, 'code 1006']))
    source.once('close', () => {
      leave(...(closing ?? [from, 'code 1006']))
      if (sink.writableFinished) sink.destroy()
      else sink.end(() => sink.destroy())
    })
  }
}

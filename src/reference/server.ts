// The built-in platform on one loopback port: apps on any path, the control channel on /control.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Writable } from 'node:stream'
import { WebSocketServer, type WebSocket } from 'ws'
import type { Specification } from '../spec/model.js'
import { codeOf, messageOf, UserError } from '../support/user-error.js'
import { Behaviour } from './behaviour.js'
import { Client } from './client.js'
import { Control } from './control.js'
import { JsonRpc } from './json-rpc.js'
import { Platform } from './platform.js'
import { Stability } from './stability.js'

export interface PlatformOptions {
  spec: Specification
  /** 0 picks a free one. */
  port?: number
  faults?: readonly string[]
  quirks?: readonly string[]
}

export interface RunningPlatform {
  url: string
  /** Resolves when it has stopped: true if a fault took it down. */
  stopped: Promise<boolean>
  stop: () => Promise<boolean>
}

const HOST = '127.0.0.1'
const MAX_FRAME_BYTES = 1024 * 1024

export async function startPlatform({
  spec,
  port = 0,
  faults = [],
  quirks = [],
}: PlatformOptions): Promise<RunningPlatform> {
  const behaviour = new Behaviour(spec, faults, quirks)
  const server = createServer((_request, response) => response.writeHead(426).end('This is a WebSocket endpoint.\n'))
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_FRAME_BYTES,
    handleProtocols: (offered) => !behaviour.has('no-subprotocol') && offered.has('jsonrpc') && 'jsonrpc',
  })
  let crashed = false
  const shutDown = (): void => {
    server.close().closeAllConnections()
    for (const socket of sockets.clients) socket.terminate()
  }
  const platform = new Platform(spec, behaviour)
  const stability = new Stability(behaviour, () => {
    crashed = true
    shutDown()
  })
  const control = new Control(platform, stability)
  const rpc = new JsonRpc(platform, stability)

  const acceptApp = (socket: WebSocket, stream: Writable, query: URLSearchParams): void => {
    const session = control.sessions.get(query.get('session') ?? '')
    const appId = session?.appId ?? query.get('appId') ?? 'anonymous'
    const dialect = query.get('RPCv2') === 'true' ? 'bidirectional' : 'legacy'
    const client = new Client(socket, stream, appId, dialect, session?.subscriptions ?? new Set())
    platform.clients.add(client)
    socket.on('message', (data: Buffer) => void rpc.receive(client, data.toString()))
    socket.on('close', () => {
      stability.onClose(client)
      platform.leave(client)
    })
  }

  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => {})
    const [path = '', search] = (request.url ?? '').split('?')
    const query = new URLSearchParams(search)
    const session = query.get('session')
    const isUnknown = session !== null && !control.sessions.has(session)
    if (isUnknown && !behaviour.has('closes-bad-sessions')) {
      stream.end(`HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\nThere is no session ${session}`)
      return
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      socket.on('error', () => socket.terminate())
      if (isUnknown) socket.close()
      else if (path === '/control') socket.on('message', (data: Buffer) => socket.send(control.answer(data.toString())))
      else acceptApp(socket, stream, query)
    })
  })

  try {
    await once(server.listen(port, HOST), 'listening')
  } catch (error) {
    const reason = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error)
    throw new UserError(`Cannot listen on port ${port}: ${reason}. Choose another with --port, or 0 for any free one.`)
  }
  const stopped = once(server, 'close').then(() => crashed)
  return {
    url: `ws://${HOST}:${(server.address() as AddressInfo).port}`,
    stopped,
    stop() {
      shutDown()
      return stopped
    },
  }
}

// The built-in platform on one loopback port.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { WebSocketServer } from 'ws'
import { listenOnLoopback, LOOPBACK } from '../support/loopback.js'
import { webSocketChannel } from '../support/web-socket-channel.js'
import { Host, type HostOptions } from './host.js'

export interface RunningPlatform {
  url: string
  /** Resolves when it has stopped: true if a fault took it down. */
  stopped: Promise<boolean>
  stop: () => Promise<boolean>
}

const MAX_FRAME_BYTES = 1024 * 1024

/** Port 0 picks a free one. */
export async function startPlatform({
  port = 0,
  ...options
}: HostOptions & { port?: number }): Promise<RunningPlatform> {
  const server = createServer((_request, response) => response.writeHead(426).end('This is a WebSocket endpoint.\n'))
  const stopListening = (): void => server.close().closeAllConnections()
  const host = new Host(options, stopListening)
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_FRAME_BYTES,
    handleProtocols: (offered) => !host.behaviour.has('no-subprotocol') && offered.has('jsonrpc') && 'jsonrpc',
  })

  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => {})
    const url = new URL(`ws://${LOOPBACK}/${(request.url ?? '').replace(/^\//, '')}`)
    const protocols = request.headers['sec-websocket-protocol']
    if (host.hasUnknownSession(url) && !host.behaviour.has('closes-bad-sessions')) {
      stream.end(
        `HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\nThere is no session ${url.searchParams.get('session')}`,
      )
    } else if (host.refusesProtocols(protocols)) {
      stream.end('HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\nThat subprotocol is unknown')
    } else {
      sockets.handleUpgrade(request, stream, head, (socket) =>
        host.accept(webSocketChannel(socket, stream), url, protocols),
      )
    }
  })

  const bound = await listenOnLoopback(server, port)
  const stopped = once(server, 'close').then(() => host.crashed)
  return {
    url: `ws://${LOOPBACK}:${bound}`,
    stopped,
    stop() {
      stopListening()
      host.stop()
      return stopped
    },
  }
}

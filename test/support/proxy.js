// A WebSocket server on loopback that stands between the tool and the built-in platform.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { WebSocket, WebSocketServer } from 'ws'

/**
 * `onRequest(frame, app, path)` sees each parsed frame from the tool, and returns true if it has dealt with it.
 * `onReply(frame, app)` does the same for frames from the platform. `route` may change the path.
 * `verifyClient` is that of `ws`, which decides on each handshake.
 */
export async function withProxy(upstreamUrl, hooks, work) {
  const { onRequest, onReply, route = (path) => path, verifyClient, server = createServer(), scheme = 'ws' } = hooks
  const sockets = new WebSocketServer({ server, verifyClient })
  const parse = (data) => {
    try {
      return JSON.parse(data)
    } catch {
      return undefined
    }
  }
  sockets.on('connection', (app, request) => {
    const upstream = new WebSocket(upstreamUrl + route(request.url))
    const opened = once(upstream, 'open').catch(() => app.terminate())
    app.on('message', async (data) => {
      await opened
      if (!(await onRequest?.(parse(data), app, request.url))) upstream.send(String(data))
    })
    upstream.on('message', (data) => onReply?.(parse(data), app) || app.send(String(data)))
    app.on('close', () => upstream.terminate()).on('error', () => {})
    upstream.on('close', () => app.terminate()).on('error', () => {})
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    return await work(`${scheme}://127.0.0.1:${server.address().port}`)
  } finally {
    for (const socket of sockets.clients) socket.terminate()
    server.close().closeAllConnections()
  }
}

/** Answers a request in the platform's place. */
export function reply(app, { id }, answer) {
  app.send(JSON.stringify({ jsonrpc: '2.0', id, ...answer }))
  return true
}

export async function closedPort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

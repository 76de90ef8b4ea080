// Traffic as a HAR file holds it.

export const call = (id, method, params) => ['send', { jsonrpc: '2.0', id, method, params }]
export const result = (id, value) => ['receive', { jsonrpc: '2.0', id, result: value }]
export const error = (id, code) => ['receive', { jsonrpc: '2.0', id, error: { code, message: 'no' } }]
export const notify = (method, params, id) => ['receive', { jsonrpc: '2.0', id, method, params }]
export const listen = (id, event, listening = true, context = {}) => [
  call(id, event, { listen: listening, ...context }),
  result(id, { event, listening }),
]

/** A frame is `[type, JSON or text, seconds]`, and keeps the time of the one before it if it has none. */
export function socket(frames, url = 'ws://127.0.0.1:3473/') {
  let time = 0
  const _webSocketMessages = frames.map(([type, data, seconds]) => ({
    type,
    time: 1.8e9 + (time = seconds ?? time),
    opcode: Buffer.isBuffer(data) ? 2 : 1,
    data: Buffer.isBuffer(data) ? data.toString('base64') : typeof data === 'string' ? data : JSON.stringify(data),
  }))
  return { request: { method: 'GET', url }, _webSocketMessages }
}

export const har = (...entries) => ({ log: { version: '1.2', entries } })

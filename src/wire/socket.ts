// Opens a WebSocket, and explains a failure in terms of what the user can do about it.

import type * as Ws from 'ws'
import type { Channel } from '../support/channel.js'
import { requirePackage } from '../support/require-package.js'
import { webSocketChannel } from '../support/web-socket-channel.js'
import { codeOf } from '../support/user-error.js'
import { ConnectError, ConnectTimeout } from './connect-error.js'

export interface SocketOptions {
  timeoutMs: number
  /** Certificates to trust, in PEM form. */
  ca?: string
  insecure?: boolean
  /** The subprotocols to offer, as the header lists them. */
  protocols?: string
}

const { WebSocket } = requirePackage('ws') as typeof Ws

const MAX_FRAME_BYTES = 4 * 1024 * 1024

function tunnelAdvice(url: string): string {
  const port = (URL.canParse(url) && new URL(url).port) || 'PORT'
  return `Devices usually listen on loopback only: forward the port (ssh -L ${port}:127.0.0.1:${port} DEVICE) and use 127.0.0.1.`
}

const SESSION = 'Check the session or appId in the URL: a session must come from the device, and ends with its app.'

export function openSocket(
  url: string,
  { timeoutMs, ca, insecure, protocols = 'jsonrpc' }: SocketOptions,
): Promise<Channel> {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(url, {
      // Offered as a plain header because `ws` would hang up on a gateway that names no subprotocol in return.
      headers: { 'Sec-WebSocket-Protocol': protocols },
      maxPayload: MAX_FRAME_BYTES,
      perMessageDeflate: false,
      skipUTF8Validation: true,
      rejectUnauthorized: !insecure,
      ca,
    })
    const refuse = (reason: string, Kind = ConnectError): void => {
      clearTimeout(timer)
      reject(new Kind(`Cannot connect to ${url}: ${reason}`))
      socket.terminate()
    }
    const timer = setTimeout(
      () => refuse(`no answer within ${timeoutMs} ms. ${tunnelAdvice(url)}`, ConnectTimeout),
      timeoutMs,
    )

    socket.on('error', (error) => socket.readyState === WebSocket.OPEN || refuse(explainConnectError(error, url)))
    socket.on('unexpected-response', (_request, response) => {
      const finish = (body: string): void => refuse(explainStatus(response.statusCode ?? 0, body))
      response.once('data', (chunk: Buffer) => finish(chunk.toString('utf8', 0, 300)))
      response.once('end', () => finish('')).on('error', () => finish(''))
    })
    socket.once('upgrade', (response) => {
      delete response.headers['sec-websocket-protocol']
      socket.once('open', () => {
        clearTimeout(timer)
        resolve(webSocketChannel(socket, response.socket))
      })
    })
  })
}

function explainStatus(status: number, body: string): string {
  const answer = `HTTP ${status}${body.trim() === '' ? '' : `, ${JSON.stringify(body.trim())}`}`
  if (status === 401 || status === 403) return `the session was refused (${answer}). ${SESSION}`
  return `it is not a WebSocket endpoint (${answer}). Check the port and the path.`
}

export function explainConnectError(error: Error, url: string): string {
  const code = codeOf(error) ?? ''
  if (code === 'ECONNREFUSED')
    return `nothing listens there (connection refused). Is the target running? ${tunnelAdvice(url)}`
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'the host name is unknown. Check its spelling.'
  if (/UNREACH|ETIMEDOUT/.test(code)) return `the host cannot be reached (${code}). ${tunnelAdvice(url)}`
  if (/CERT|SELF_SIGNED|UNABLE_TO/.test(code)) {
    return `its TLS certificate is not trusted (${error.message}). Name the certificate as tls.ca in a profile.`
  }
  if (code === 'EPROTO' || code.startsWith('ERR_SSL')) {
    return 'the TLS handshake failed. If the target does not use TLS, write ws:// instead of wss://.'
  }
  if (code === 'ECONNRESET' || code.startsWith('HPE_')) {
    const scheme = url.startsWith('wss') ? 'does not use TLS, write ws://' : 'uses TLS, write wss://'
    return `it hung up during the handshake. If the target ${scheme}. Behind a tunnel, check that the far end runs.`
  }
  return `${error.message}.`
}

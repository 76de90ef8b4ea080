// A small XConf server with one firmware rule.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'
import type { Behaviour } from '../../behaviour.js'

export const MODEL = 'REFBOX'
const KNOWN_KEYS = ['eStbMac', 'env', 'model', 'firmwareVersion', 'ipAddress', 'partnerId', 'accountId', 'capabilities']

export async function answerFirmwareRequest(
  behaviour: Behaviour,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const send = (status: number, type: string, body: string): void =>
    void response.writeHead(status, { 'Content-Type': type }).end(body)
  const refuse = (status: number, reason: string): void =>
    send(status, behaviour.has('xconf-html-errors') ? 'text/html' : 'text/plain; charset=UTF-8', reason)

  const url = new URL(request.url ?? '/', 'http://127.0.0.1')
  if (url.pathname !== '/xconf/swu/stb' || behaviour.has('xconf-no-endpoint')) return refuse(404, 'No such page')
  const params = url.searchParams
  // As in the real server, a form is not decoded and its last value wins.
  for (const pair of (await text(request)).split('&')) {
    const [key, value] = pair.split('=')
    if (key && value !== undefined) params.set(key, value)
  }

  const mac = params.get('eStbMac')
  if (!mac) return refuse(behaviour.has('xconf-missing-mac-500') ? 500 : 400, 'eStbMac is required')
  const isSecure = /^xconf-(https|mtls.*)$/.test(String(request.headers['ha-haproxy-xconf-http']))
  if (!isSecure && !behaviour.has('xconf-no-gate')) return refuse(403, 'Forbidden')
  if (!/^[\da-f]{12}$/i.test(mac.replace(/[:.-]/g, '')) && !behaviour.has('xconf-any-mac'))
    return refuse(400, 'eStbMac is malformed')
  if (behaviour.has('xconf-strict-parameters') && [...params.keys()].some((key) => !KNOWN_KEYS.includes(key)))
    return refuse(400, 'Unknown parameter')

  const model = behaviour.has('xconf-case-sensitive') ? params.get('model') : params.get('model')?.toUpperCase()
  if (model !== MODEL)
    return behaviour.has('xconf-empty-offer') ? send(200, 'application/json', '{}') : refuse(404, 'No rule matches')

  const version = `${MODEL}_${request.method === 'POST' && behaviour.has('xconf-post-differs') ? 3 : 2}`
  const takesUrl = params.getAll('capabilities').includes('supportsFullHttpUrl') || behaviour.has('xconf-always-url')
  const offer = {
    firmwareDownloadProtocol: 'http',
    firmwareFilename: `${version}.bin`,
    firmwareVersion: version,
    firmwareLocation: takesUrl ? 'https://images.invalid/firmware' : 'images.invalid',
    rebootImmediately: behaviour.has('xconf-text-boolean') ? 'false' : false,
    ...(behaviour.has('xconf-leaks-id') && { id: 'config-1' }),
    ...(behaviour.has('xconf-zero-delay') && { upgradeDelay: 0 }),
    ...(behaviour.has('xconf-operator-extras') && { additionalFwVerInfo: 'PDRI_1', delayDownload: '5' }),
  }
  send(200, 'application/json; charset=utf-8', JSON.stringify(offer))
}

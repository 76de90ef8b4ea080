// One firmware request to the server. It follows no redirect, and bounds the reply's size and the wait.
import { request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { Finding, notRun, type CheckContext, type Frame } from '../../src/engine/api.js'
import { settingsOf, type RequestParams } from './settings.js'

export const ANSWERS = 'xconf.answers'
export const PROXY_HEADER = 'ha-haproxy-xconf-http'
const PATH = '/xconf/swu/stb'
const MAX_BYTES = 256 * 1024
const MAX_SHOWN = 4096

export interface Answer {
  status: number
  /** The media type, without parameters. */
  type: string
  body: string
  frames: Frame[]
}

interface AskOptions {
  post?: boolean
  withoutProxyHeader?: boolean
}

function endpointOf(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (!url || !['http:', 'https:'].includes(url.protocol))
    throw notRun("the server's address must start with http:// or https://")
  if (!url.pathname.includes('/swu/')) url.pathname = url.pathname.replace(/\/+$/, '') + PATH
  return url
}

/** Whatever the status. */
export async function exchange(
  context: CheckContext,
  params: RequestParams,
  options: AskOptions = {},
): Promise<Answer> {
  const { service, timeoutMs } = context
  const url = endpointOf(service.url)
  const given = Object.entries(settingsOf(service).headers ?? {})
  for (const [, value] of given) for (const secret of [value, value.replace(/^\S+ +/, '')]) service.markSecret(secret)
  const sent = given.filter(([name]) => !(options.withoutProxyHeader && name.toLowerCase() === PROXY_HEADER))
  const pairs = Object.entries(params).flatMap(([key, values]) => [values].flat().map((value) => [key, value] as const))
  // The server does not decode a form, so a form is not encoded.
  const form = options.post ? pairs.map((pair) => pair.join('=')).join('&') : undefined
  if (!options.post) for (const [key, value] of pairs) url.searchParams.append(key, value)
  const method = options.post ? 'POST' : 'GET'
  const headers = {
    ...Object.fromEntries(sent),
    ...(options.post && { 'Content-Type': 'application/x-www-form-urlencoded' }),
  }

  const lines = [`${method} ${url.pathname}${url.search}`, ...sent.map(([name]) => `${name}: ***`), form ?? '']
  const frames = [service.note('server', 'sent', lines.join('\n').trimEnd())]
  const breach = (cause: string, expected: string, actual: string): Finding =>
    new Finding(ANSWERS, { cause, expected, actual, frames })

  let timer: NodeJS.Timeout | undefined
  const answer = await new Promise<Omit<Answer, 'frames'>>((resolve, reject) => {
    let isConnected = false
    const send = url.protocol === 'https:' ? secureRequest : plainRequest
    const request = send(url, { method, headers, agent: false, signal: service.signal })
    const end = (error: Error): void => {
      reject(error)
      request.destroy()
    }
    const lost = (why: string): void => {
      if (service.signal.aborted) end(notRun('the run was interrupted'))
      else if (isConnected) end(breach('the server gives no whole reply', 'an HTTP reply', why))
      else end(notRun('the service cannot be reached', `${url.host}: ${why}.`))
    }
    timer = setTimeout(() => lost(`no answer within ${timeoutMs} ms`), timeoutMs)
    request.on('socket', (socket) =>
      socket.once(url.protocol === 'https:' ? 'secureConnect' : 'connect', () => (isConnected = true)),
    )
    request.on('error', (error: NodeJS.ErrnoException) => lost(error.code ?? error.message))
    request.on('response', (response) => {
      const chunks: Buffer[] = []
      let size = 0
      response.on('error', () => lost('a reply that breaks off'))
      response.on('data', (chunk: Buffer) => {
        size += chunk.length
        if (size <= MAX_BYTES) chunks.push(chunk)
        else end(breach('a reply is too large', 'a short reply', `more than ${MAX_BYTES} bytes`))
      })
      response.on('end', () => {
        const type = (response.headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase()
        resolve({ status: response.statusCode ?? 0, type, body: Buffer.concat(chunks).toString() })
      })
    })
    request.end(form)
  }).finally(() => clearTimeout(timer))

  frames.push(service.note('server', 'received', `${answer.status} ${answer.type}\n${answer.body}`.slice(0, MAX_SHOWN)))
  if (answer.status >= 300 && answer.status < 400)
    throw notRun('the server redirects, and the tool follows no redirect', 'Give the final address as "xconf.url".')
  return { ...answer, frames }
}

/** For a request that has to get past the server's gate before it shows anything. */
export async function ask(context: CheckContext, params: RequestParams, options?: AskOptions): Promise<Answer> {
  const answer = await exchange(context, params, options)
  if (answer.status !== 401 && answer.status !== 403) return answer
  throw notRun(
    'the server refuses the request: give what it wants as "xconf.headers" in a profile',
    `It answered ${answer.status}.`,
  )
}

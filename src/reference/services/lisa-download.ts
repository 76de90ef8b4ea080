// How the stand-in for LISA fetches and opens a bundle.
import { request, type IncomingMessage } from 'node:http'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import { extract } from 'tar-stream'
import { isObject, member, type Json, type JsonObject } from '../../spec/json.js'
import type { Behaviour } from '../behaviour.js'

const LOOPBACK = /^(127(\.\d+){3}|localhost|\[::1\])$/

/** Gives the bundle's annotations, or throws the reason why it cannot be installed. */
export async function download(url: string, behaviour: Behaviour, signal: AbortSignal): Promise<JsonObject> {
  let retries = behaviour.has('lisa-retries-on') ? 50 : 4
  const ask = async (method: string, address: string): Promise<IncomingMessage> => {
    if (!LOOPBACK.test(new URL(address).hostname)) throw new Error('The stand-in downloads from loopback only')
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request(address, { method, signal, agent: false }, resolve).on('error', reject).end()
    })
    const { statusCode, headers } = response
    if (statusCode === 200) return response
    response.resume()
    if (headers.location && behaviour.has('lisa-follows-redirects')) return ask(method, headers.location)
    if (statusCode !== 202 || retries-- === 0) throw new Error(`HTTP ${statusCode}`)
    if (!behaviour.has('lisa-retries-at-once')) await sleep(Number(headers['retry-after'] ?? 30) * 1000, 0, { signal })
    return ask(method, address)
  }

  if (!behaviour.has('lisa-skips-head')) (await ask('HEAD', url)).resume()
  const response = await ask('GET', url)
  const body = await buffer(response)
  if (!response.headers['content-length'] && !behaviour.has('lisa-needs-no-length')) throw new Error('Unknown size')
  return annotationsOf(body).catch((error: unknown) => {
    if (behaviour.has('lisa-installs-anything')) return {}
    throw error
  })
}

async function annotationsOf(bundle: Buffer): Promise<JsonObject> {
  const entries = extract()
  entries.end(gunzipSync(bundle))
  let annotations: Json | undefined
  for await (const entry of entries) {
    const content = await text(entry)
    if (entry.header.name === 'config.json') annotations = member(JSON.parse(content) as Json, 'annotations')
  }
  return isObject(annotations) ? annotations : {}
}

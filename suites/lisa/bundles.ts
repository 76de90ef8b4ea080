// The test bundle, and the server that offers it well and badly.
import type { ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import type { Service } from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import { textOf } from '../common/thunder.js'

export type Variant = 'good' | 'missing' | 'redirect' | 'no-length' | 'not-archive' | 'later' | 'never' | 'slow'

export interface Bundles {
  urlOf: (variant: Variant) => string
  requests: { method: string; variant: string; at: number }[]
  /** Sends the rest of the slow download. */
  release: () => void
  /** The seconds that `never` asks the device to wait. `later` asks for one. */
  retryAfter: number
}

export const ANNOTATION_VALUE = 'from-the-bundle'

async function buildBundle({ settings }: Service): Promise<Buffer> {
  const key = textOf(settings.annotation, 'key')
  const config = { ociVersion: '1.0.2', root: { path: 'rootfs' }, annotations: key ? { [key]: ANNOTATION_VALUE } : {} }
  const tar = (await import('tar-stream')).pack()
  tar.entry({ name: 'rootfs', type: 'directory' })
  tar.entry({ name: 'rootfs/README' }, 'A test bundle of firebolt-conformance. It holds no program.\n')
  for (const name of new Set(['config.json', textOf(settings.annotation, 'file') || 'config.json']))
    tar.entry({ name }, JSON.stringify(config))
  tar.finalize()
  return gzipSync(await buffer(tar))
}

export async function serveBundles(service: Service): Promise<Bundles> {
  const { bundles: address, retryAfterSeconds } = service.settings
  const bundle = await buildBundle(service)
  const retryAfter = typeof retryAfterSeconds === 'number' ? retryAfterSeconds : 1
  const requests: Bundles['requests'] = []
  const held: (() => void)[] = []
  let isReleased = false

  const answer = (variant: string, isGet: boolean, response: ServerResponse): unknown => {
    const send = (status: number, body: Buffer | string, headers = {}): unknown =>
      response.writeHead(status, { 'Content-Length': body.length, ...headers }).end(body)
    const isFirstGet = isGet && requests.filter(({ method }) => method === 'GET').length === 1
    if (variant === 'redirect') return send(302, 'Moved', { Location: urlOf('good') })
    if (variant === 'not-archive') return send(200, 'This is no archive.\n'.repeat(64))
    if (variant === 'no-length') return response.writeHead(200, { 'Transfer-Encoding': 'chunked' }).end(bundle)
    if (variant === 'later' && isFirstGet) return send(202, '', { 'Retry-After': 1 })
    if (variant === 'never' && isGet) return send(202, '', { 'Retry-After': retryAfter })
    if (variant === 'slow' && isGet && !isReleased) {
      const part = bundle.length >> 2
      response.writeHead(200, { 'Content-Length': bundle.length }).write(bundle.subarray(0, part))
      return held.push(() => response.end(bundle.subarray(part)))
    }
    return ['good', 'later', 'never', 'slow'].includes(variant) ? send(200, bundle) : send(404, 'Not found')
  }

  const port = member(address, 'port')
  const { origin } = await service.listen(
    { host: textOf(address, 'host') || undefined, port: typeof port === 'number' ? port : undefined },
    ({ method = '', url = '' }, response) => {
      const variant = /([\w-]+)\.tar\.gz$/.exec(url)?.[1]
      if (variant) requests.push({ method, variant, at: performance.now() })
      service.note('bundles', 'received', `${method} ${url}`)
      answer(variant ?? '', method === 'GET', response)
      service.note('bundles', 'sent', `HTTP ${response.statusCode}`)
    },
  )
  const base = textOf(address, 'url').replace(/\/+$/, '') || origin
  const urlOf = (variant: Variant): string => `${base}/${variant}.tar.gz`
  const release = (): void => {
    isReleased = true
    for (const finish of held.splice(0)) finish()
  }
  return { urlOf, requests, release, retryAfter }
}

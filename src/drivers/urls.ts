import type { Dialect } from '../spec/model.js'
import { UserError } from '../support/user-error.js'

const BIDIRECTIONAL_FLAG = 'RPCv2'

export function checkTargetUrl(url: string): string {
  if (/^wss?:\/\//i.test(url) && URL.canParse(url) && !url.includes('#')) return url
  const hint = url.includes('#') ? 'Write "#" as %23.' : 'It looks like ws://127.0.0.1:3474/?appId=my.app.'
  throw new UserError(`"${url}" is not a ws:// or wss:// URL. ${hint}`)
}

/** Sets or removes query parameters, and leaves the spelling of the others alone. */
export function withQuery(url: string, changes: Record<string, string | undefined>): string {
  const changed = new URL(url)
  const kept = changed.search
    .slice(1)
    .split('&')
    .filter((pair) => pair !== '' && !Object.hasOwn(changes, pair.split('=')[0] ?? ''))
  const added = Object.entries(changes).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}=${encodeURIComponent(value)}`],
  )
  changed.search = [...kept, ...added].join('&')
  return changed.href
}

export function withPath(url: string, path: string): string {
  const changed = new URL(url)
  changed.pathname = path
  return changed.href
}

export function withDialect(url: string, dialect: Dialect): string {
  if (dialect === 'legacy' && !url.includes(BIDIRECTIONAL_FLAG)) return url
  return withQuery(url, { [BIDIRECTIONAL_FLAG]: dialect === 'bidirectional' ? 'true' : undefined })
}

export function dialectOfUrl(url: string): Dialect | undefined {
  return new URL(url).searchParams.get(BIDIRECTIONAL_FLAG) === 'true' ? 'bidirectional' : undefined
}

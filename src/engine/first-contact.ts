// The first, safe exchange with a target: is anyone there, who is it, and how fast does it answer?
import { APP_GATEWAY_LIMITS } from '../drivers/app-gateway.js'
import type { Driver, Link } from '../drivers/driver.js'
import { withDialect } from '../drivers/urls.js'
import { member } from '../spec/json.js'
import type { Dialect, Method } from '../spec/model.js'
import { UserError } from '../support/user-error.js'
import type { Reply } from '../wire/connection.js'
import type { Limits } from '../wire/line.js'
import { ConnectError } from '../wire/connect-error.js'
import { bestEffort } from './scope.js'
import { GRACE_FLOOR_MS, isUnanswered, UNKNOWN_METHOD, type Target } from './target.js'

export interface Gateway {
  name: string
  limits?: Partial<Limits>
}

/** Gateways by their answer to an unknown method. */
const GATEWAYS: (Gateway & { code: number; message: string })[] = [
  { name: 'AppGateway', code: -50100, message: 'NotSupported', limits: APP_GATEWAY_LIMITS },
  { name: 'Ripple', code: -32601, message: 'Method not Found' },
]

const BATCH = 3
const MAX_CANDIDATES = 24
const STRAGGLER_MS = 1000

/** Chooses the target's witness from `getters` and sets its grace. Throws a `UserError` if it does not talk. */
export async function makeContact(
  target: Target,
  url: string,
  getters: readonly Method[],
): Promise<Gateway | undefined> {
  await target.connectMain()
  const { main, transcript, timeoutMs } = target
  const replies = new Map<string, Reply>()
  const ask = async (method: string): Promise<void> => {
    replies.set(method, await main.request(method, {}, { transcript, timeoutMs }))
    main.changes.notify()
  }
  const working = (names: string[]): string | undefined => names.find((name) => replies.get(name)?.kind === 'result')

  void ask(UNKNOWN_METHOD)
  const names = getters.slice(0, MAX_CANDIDATES).map(({ name }) => name)
  for (let start = 0; start === 0 || (start < names.length && !working(names)); start += BATCH) {
    const batch = names.slice(start, start + BATCH)
    for (const name of batch) void ask(name)
    const allIn = (): boolean => [UNKNOWN_METHOD, ...batch].every((name) => replies.has(name))
    await main.changes.until(() => allIn() || working(batch) !== undefined, timeoutMs * 2)
    await main.changes.until(allIn, STRAGGLER_MS)
    if ([...replies.values()].every(isUnanswered)) throw new UserError(explainSilence(url, main.isOpen, timeoutMs))
  }
  target.witness = working(names) ?? [...replies].find(([, reply]) => !isUnanswered(reply))?.[0] ?? UNKNOWN_METHOD

  const sentAt = performance.now()
  await ask(target.witness)
  target.graceMs = Math.max(GRACE_FLOOR_MS, Math.min(Math.round(3 * (performance.now() - sentAt)), timeoutMs))

  const unknown = replies.get(UNKNOWN_METHOD)
  if (unknown?.kind !== 'error') return undefined
  return GATEWAYS.find(({ code, message }) => unknown.code === code && member(unknown.error, 'message') === message)
}

/** Why checks cannot have connections of their own, if they cannot. No clause says that one app may hold two. */
export async function trySecondConnection(
  target: Target,
  driver: Driver,
  link: Link,
  dialect: Dialect,
): Promise<string | undefined> {
  const { transcript, timeoutMs } = target
  const identity = await driver.identify(
    { holds: [], other: false, distinctFrom: [], exclusive: false, impatient: false },
    link,
  )
  let isServed = false
  try {
    const connection = await target.connect(withDialect(identity.url, dialect), 'second', transcript)
    isServed = !isUnanswered(await connection.request(target.witness, {}, { transcript, timeoutMs }))
    await target.disconnect(connection)
  } catch (error) {
    if (!(error instanceof ConnectError)) throw error
  }
  identity.release?.()
  await bestEffort(target.confirmAlive())
  if (target.lost) return undefined
  const displacesFirst = target.incidents.splice(0).length > 0
  return isServed && !displacesFirst
    ? undefined
    : 'the target serves one connection at a time, and many checks need one of their own'
}

function explainSilence(url: string, stillOpen: boolean, timeoutMs: number): string {
  return stillOpen
    ? `${url} accepted the connection but answered no request within ${timeoutMs} ms. Check that it is the Firebolt port; for a slow device, raise --timeout.`
    : `${url} accepted the connection and closed it at once, which is how some gateways refuse a session. Check the session in the URL: it must come from the device, and ends with its app.`
}

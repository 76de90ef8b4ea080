// The device's id, which all apps share, and the uid, which each app has for itself until a reset.
import {
  check,
  Finding,
  notRun,
  prerequisite,
  type App,
  type Check,
  type CheckOptions,
  type Evidence,
  type Frame,
} from '../../src/engine/api.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { openTwoApps } from '../common/apps.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { eventually } from '../common/readings.js'

const ID = 'device-information.id'
const UID = 'device-information.uid'
const MD5 = 'device-information.uid-md5'
const PER_APP = 'device-information.uid-per-app'
const UNTRACKABLE = 'device-information.uid-untrackable'
const RESET = 'device-information.uid-reset'

const STABLE_CHECK = 'device-information/uid-stable'
const PER_APP_CHECK = 'device-information/uid-per-app'

/** The draft does not say how the digest is written. These hold 128 bits: hexadecimal, Base64, Base32 and decimal. */
const DIGESTS = [
  // Written as one number, it loses its leading zeros.
  /^(0x)?[\da-f]{28,31}$/i,
  /^(0x)?([\da-f][-: ]?){32}$/i,
  /^[\w+/-]{22}(==)?$/,
  /^[a-z\d]{26}(={6})?$/i,
  /^\d{30,39}$/,
]
/** Two unrelated digests share a run this long about once in 10^12 times. */
const TELLING_LENGTH = 12
/** Nor does it give the timestamp's unit, so two resets within a second may rightly be one. */
const CLOCK_TICK_MS = 1100

interface Identifier {
  text: string
  frames: Frame[]
}

async function ask(app: App, getter: Method): Promise<Identifier> {
  const response = await app.call(getter)
  const value = prerequisite(response, getter.name)
  return { text: typeof value === 'string' ? value : JSON.stringify(value), frames: response.frames }
}

const showing = (...identifiers: Identifier[]): Pick<Evidence, 'actual' | 'frames'> => ({
  actual: { value: identifiers.map(({ text }) => text) },
  frames: identifiers.flatMap(({ frames }) => frames),
})

export function identifierChecks(spec: Specification): Check[] {
  return withMethods(spec, ['Device.id', 'Device.uid', 'Device.resetIdentifiers'], (id, uid, reset) => {
    const base = { calls: [uid], dependsOn: wellFormed(uid), watches: [reset.name] }
    return [
      sharedIdCheck(id),
      digestCheck(uid, { ...base, clauses: [MD5] }),
      stableCheck(uid, { ...base, clauses: [UID] }),
      relaunchCheck(uid, { ...base, clauses: [UID], dependsOn: [STABLE_CHECK], needs: ['lifecycle'] }),
      perAppCheck(uid, { ...base, clauses: [PER_APP, UNTRACKABLE], dependsOn: [STABLE_CHECK], needs: ['permissions'] }),
      resetCheck(uid, reset),
    ]
  })
}

function sharedIdCheck(id: Method): Check {
  const options: CheckOptions = { calls: [id], clauses: [ID], dependsOn: wellFormed(id), needs: ['apps'] }
  return check('device-information/id-shared', options, async ({ main, openApp }) => {
    const both = [await ask(main, id), await ask(await openApp({ calls: [id], other: true }), id)] as const
    if (both[0].text === both[1].text) return 'Two connections were given the same id.'
    throw new Finding(ID, { cause: "the device's id depends on who asks", expected: 'one id', ...showing(...both) })
  })
}

function digestCheck(uid: Method, options: CheckOptions): Check {
  return check('device-information/uid-digest', options, async ({ main }) => {
    const own = await ask(main, uid)
    if (DIGESTS.some((form) => form.test(own.text))) return 'The uid has the size of an MD5 digest.'
    throw new Finding(MD5, {
      cause: 'the uid cannot be an MD5 digest',
      expected: '128 bits, such as 32 hexadecimal digits',
      ...showing(own),
    })
  })
}

function stableCheck(uid: Method, options: CheckOptions): Check {
  return check(STABLE_CHECK, options, async ({ main }) => {
    const first = await ask(main, uid)
    await main.quiet()
    const second = await ask(main, uid)
    if (first.text === second.text) return 'Two reads gave the same uid.'
    throw new Finding(UID, { cause: 'the uid changes between reads', expected: 'one uid', ...showing(first, second) })
  })
}

function relaunchCheck(uid: Method, options: CheckOptions): Check {
  return check('device-information/uid-relaunch', options, async ({ openApp }) => {
    const app = await openApp({ calls: [uid], state: 'foreground' })
    const first = await ask(app, uid)
    await app.close()
    const again = await openApp({ calls: [uid], state: 'foreground', again: app.id })
    if (app.id === undefined || again.id !== app.id) throw notRun('the driver cannot launch the same app twice')

    const second = await ask(again, uid)
    if (first.text === second.text) return 'The app had the same uid in two launches.'
    throw new Finding(UID, { cause: 'the uid changes with a launch', expected: 'one uid', ...showing(first, second) })
  })
}

function perAppCheck(uid: Method, options: CheckOptions): Check {
  return check(PER_APP_CHECK, options, async (context) => {
    const [one, other] = await openTwoApps(context, [uid])
    expectUnrelated(await ask(one, uid), await ask(other, uid))
    return 'Two apps have uids with nothing in common.'
  })
}

function expectUnrelated(one: Identifier, other: Identifier): void {
  const seen = { expected: 'unrelated uids', ...showing(one, other) }
  if (one.text === other.text) throw new Finding(PER_APP, { ...seen, cause: 'two apps have the same uid' })
  const [first = '', second = ''] = [one, other].map(({ text }) => text.replace(/[-: =]/g, ''))
  const runs = [...first.slice(TELLING_LENGTH - 1)].map((_, start) => first.slice(start, start + TELLING_LENGTH))
  if (runs.some((run) => second.includes(run)))
    throw new Finding(UNTRACKABLE, { ...seen, cause: "two apps' uids have a long part in common" })
}

function resetCheck(uid: Method, reset: Method): Check {
  const options: CheckOptions = {
    calls: [uid, reset],
    clauses: [RESET, PER_APP, UNTRACKABLE],
    needs: ['permissions'],
    dependsOn: [PER_APP_CHECK, ...wellFormed(reset)],
    touches: [reset.name],
  }
  return check('device-information/uid-reset', options, async (context) => {
    const [one, other] = await openTwoApps(context, [uid])
    const askBoth = (): Promise<[Identifier, Identifier]> => Promise.all([ask(one, uid), ask(other, uid)])
    const before = await askBoth()
    const areNew = (now: Identifier[]): boolean => now.every(({ text }, index) => text !== before[index]?.text)

    prerequisite(await context.main.call(reset), reset.name)
    let after = await askBoth()
    if (!areNew(after)) {
      await context.pause(CLOCK_TICK_MS)
      prerequisite(await context.main.call(reset), reset.name)
      after = await eventually(context, context.lagMs, askBoth, areNew)
    }
    if (!areNew(after)) {
      const cause = 'an app keeps its uid after a reset'
      throw new Finding(RESET, { cause, expected: 'a new uid for each app', ...showing(...before, ...after) })
    }
    expectUnrelated(...after)
    return 'A reset gave both apps new uids, each its own.'
  })
}

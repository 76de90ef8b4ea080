// Valid intents arrive as they were sent, and malformed ones do not arrive.
import { blockedBy, check, Finding, idOf, type Check } from '../../src/engine/api.js'
import { isObject, member, sameJson, showPath, type Json, type Path } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { DELIVERED, HOME, openRecipient, intentRoutesOf, type Arrival, type IntentRoute } from './intent-routes.js'
import { framesOf } from './listening.js'

const UNCHANGED = 'intents.unchanged'
const OMITTED = 'intents.absent-members-omitted'
const NOTHING_ADDED = 'intents.nothing-added'

export interface Kind {
  /** The checks' `suite/name`. */
  name: string
  intents: Json[]
  /** The clause that is broken when a member of that name is lost or altered. */
  blame?: Record<string, string>
  /** The clause that is broken when it does not arrive. */
  supported?: string
  /** Further clauses that a pass bears out. */
  shows?: string[]
  /** The kind that must arrive before this one can be judged. */
  after?: string
  /** Other kinds wait for this one, so it leaves warnings to them. */
  isBasic?: boolean
}

/** A check for each route that can carry the kind. */
export function arrivalChecks(spec: Specification, kind: Kind): Check[] {
  const { name, blame = {}, supported = DELIVERED, shows = [], after } = kind
  const clauses = [
    ...new Set([supported, DELIVERED, UNCHANGED, OMITTED, NOTHING_ADDED, ...Object.values(blame), ...shows]),
  ]
  return intentRoutesOf(spec).flatMap((route) => {
    const { method, options } = route
    const intents = kind.intents.filter(route.takes)
    if (intents.length === 0 || !route.takes(HOME)) return []
    const dependsOn = after === undefined ? options.dependsOn : [idOf(after, method)]
    return check(name, { ...options, method, clauses, dependsOn }, async (context) => {
      const send = await route.open(context)
      // A warning must not hide a failure of a later intent.
      let warning: Finding | undefined
      for (const intent of intents) {
        const finding = judge(kind, route, intent, await send(intent))
        if (finding && !MILD.includes(finding.clause)) throw finding
        warning ??= finding
      }
      if (warning && !kind.isBasic) throw warning
      return `${intents.length === 1 ? 'The intent' : `All ${intents.length} intents`} arrived ${warning ? 'whole' : 'unchanged'}.`
    })
  })
}

export const UNDECLARED_KEPT = 'intents.undeclared-members-kept'
const MILD = [NOTHING_ADDED, UNDECLARED_KEPT]

function judge(
  { blame = {}, supported = DELIVERED }: Kind,
  route: IntentRoute,
  sent: Json,
  { intent, frames }: Arrival,
): Finding | undefined {
  const expected = JSON.stringify(sent)
  if (intent === undefined || intent === null)
    return new Finding(supported, { cause: 'an intent does not reach its app', expected, actual: 'no intent', frames })

  const findings = [...differences(sent, intent, [])].flatMap(({ path, was, is }) => {
    if (route.namesSource && showPath(path) === 'context.source' && typeof is === 'string') return []
    const finding = (clause: string, cause: string, what: string): Finding =>
      new Finding(clause, {
        cause,
        message: `The intent arrived with ${what}.`,
        expected,
        actual: { value: intent },
        frames,
      })
    const name = path.findLast((step) => typeof step === 'string') ?? ''
    const where = showPath(path) || 'its type'
    if (is === undefined) return finding(blame[name] ?? UNCHANGED, 'an intent loses a member on its way', `no ${where}`)
    if (was !== undefined)
      return finding(blame[name] ?? UNCHANGED, 'an intent is altered on its way', `${where} altered`)
    if (route.takes(intent))
      return finding(NOTHING_ADDED, 'an intent gains a member on its way', 'a member that was not sent')
    return is === null
      ? finding(OMITTED, 'an absent member of an intent arrives as null', 'a null that its schema forbids')
      : finding(UNCHANGED, 'an intent gains a member that makes it invalid', 'a member that was not sent')
  })
  return findings.find(({ clause }) => !MILD.includes(clause)) ?? findings[0]
}

function* differences(
  was: Json | undefined,
  is: Json | undefined,
  path: Path,
): Generator<{ path: Path; was?: Json; is?: Json }> {
  const areLists = Array.isArray(was) && Array.isArray(is) && was.length === is.length
  const keys = areLists ? was.keys() : isObject(was) && isObject(is) ? Object.keys({ ...was, ...is }) : undefined
  if (keys) for (const key of keys) yield* differences(member(was, key), member(is, key), [...path, key])
  else if (!sameJson(was, is)) yield { path, was, is }
}

export type Malformed = [clause: string, flaw: string, intent: Json]

/** An app's malformed intent may be refused, dropped or mended. Handing it on makes it the platform's own. */
export function withheldChecks(spec: Specification, name: string, all: Malformed[]): Check[] {
  const route = intentRoutesOf(spec).find(({ method }) => method.name === 'Discovery.launch')
  const [event, launch] = route?.options.calls ?? []
  if (!route?.takes(HOME) || !event || !launch) return []
  const cases = all.filter(([, , intent]) => !spec.schemas.accepts(launch.paramsSchema, { appId: 'app', intent }))
  const clauses = [...new Set(cases.map(([clause]) => clause))]
  const options = { ...route.options, clauses, dependsOn: [idOf('intents/home', launch)] }

  return [
    check(name, options, async (context) => {
      const { app, appId, subscription } = await openRecipient(context, event)
      for (const [clause, flaw, intent] of cases) {
        subscription.forget()
        const response = await context.main.call(launch, { appId, intent }, { invalid: true })
        const blocked = blockedBy(response)
        if (blocked) throw blocked
        if (response.kind === 'error') continue

        await app.quiet()
        const relayed = subscription.events.find(({ payload }) => !route.takes(payload))
        if (!relayed) continue
        throw new Finding(clause, {
          cause: 'a malformed intent is handed to its app',
          message: `An intent with ${flaw} reached the app.`,
          expected: 'an error, and no intent',
          actual: { value: relayed.payload },
          frames: [...response.frames, ...framesOf(subscription)],
        })
      }
      return `None of ${cases.length} malformed intents reached the app.`
    }),
  ]
}

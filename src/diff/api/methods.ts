// Which methods there are, and what their tags say.
import { isEvent, type Method } from '../../spec/model.js'
import type { ApiRule } from '../api-changes.js'
import { listOf, show } from '../wording.js'
import type { Api, ApiChange, Operation } from './api.js'

/** From the least that an app can do with it to the most. */
const ACCESS = [
  { tag: 'property:immutable', words: 'an immutable property' },
  { tag: 'property:readonly', words: 'a read-only property' },
  { tag: 'property', words: 'a writable property' },
]

/** The tooling adds it to what it compiles. */
const DISCOVERY = 'rpc.discover'

type Extension = 'providedBy' | 'allowValue' | 'aggregates' | 'notifier' | 'notifierParam'

const accessOf = ({ tags }: Method): number => ACCESS.findIndex(({ tag }) => tags.has(tag))

const nounOf = (method: Method): string => (isEvent(method) ? 'event' : 'method')

const isDeprecated = ({ method, declared }: Operation): boolean =>
  method.tags.has('deprecated') || declared?.raw.deprecated === true

export function diffDialects(old: Api, next: Api): ApiChange[] {
  const [before, after] = [old.specification.dialect, next.specification.dialect]
  const hasEvents = ({ operations }: Api): boolean => [...operations.values()].some(({ method }) => isEvent(method))
  if (before === after || !hasEvents(old) || !hasEvents(next)) return []
  const message = `Events were sent in the ${before} dialect, and are now sent in the ${after} one.`
  return [{ rule: 'dialect-changed', breaking: true, subject: 'events', message }]
}

export function diffMethodLists(old: Api, next: Api): ApiChange[] {
  const onlyIn = (api: Api, other: Api): Operation[] =>
    [...api.operations.values()].filter(
      ({ method }) => !other.operations.has(method.name) && !(other.isSource && method.name === DISCOVERY),
    )
  const [removed, added] = [onlyIn(old, next), onlyIn(next, old)]

  // A setter or subscriber that comes or goes with its property's tag is part of that change.
  const explained = new Set<Operation>()
  const access = [...old.operations].flatMap(([subject, { method }]): ApiChange[] => {
    const after = next.operations.get(subject)?.method
    if (!after || accessOf(after) === accessOf(method)) return []
    const isReduced = accessOf(after) < accessOf(method)
    const companions = (isReduced ? removed : added).filter((each) => each.method.getter === subject)
    for (const companion of companions) explained.add(companion)
    const names = listOf(companions.map((each) => each.method.name))
    const [was, is] = [method, after].map((each) => ACCESS[accessOf(each)]?.words ?? 'a plain method')
    const message = `It was ${was}, and is now ${is}${names && `, which ${isReduced ? 'removes' : 'adds'} ${names}`}.`
    // An immutable property is called just as a plain method is.
    const breaking = isReduced && accessOf(method) > 0
    return [{ rule: isReduced ? 'property-access-reduced' : 'property-access-extended', breaking, subject, message }]
  })

  const removal = (operation: Operation): ApiChange => ({
    rule: 'method-removed',
    breaking: true,
    subject: operation.method.name,
    message: `The ${isDeprecated(operation) ? 'deprecated ' : ''}${nounOf(operation.method)} was removed.`,
  })
  const addition = ({ method, registration }: Operation): ApiChange => {
    const breaking = registration !== undefined && old.operations.has(registration)
    const duty = breaking ? ` Apps that call ${registration} must now serve it.` : ''
    return { rule: 'method-added', breaking, subject: method.name, message: `The ${nounOf(method)} is new.${duty}` }
  }
  const isNews = (operation: Operation): boolean => !explained.has(operation)
  return [...removed.filter(isNews).map(removal), ...access, ...added.filter(isNews).map(addition)]
}

export function diffTags(old: Operation, next: Operation, sharesDialect: boolean): ApiChange[] {
  const [before, after] = [old.method, next.method]
  const changes: ApiChange[] = []
  const report = (rule: ApiRule, breaking: boolean, message: string): void =>
    void changes.push({ rule, breaking, subject: after.name, message })
  const reportValue = (rule: ApiRule, what: string, key: Extension, breaking = before[key] !== undefined): void => {
    if (before[key] !== after[key])
      report(rule, breaking, `${what} changed from ${show(before[key])} to ${show(after[key])}.`)
  }

  if (!isDeprecated(old) && isDeprecated(next)) report('method-deprecated', false, 'It is now deprecated.')
  if (isDeprecated(old) && !isDeprecated(next)) report('method-undeprecated', false, 'It is no longer deprecated.')
  const [wasInSdk, isInSdk] = [before, after].map(({ tags }) => !tags.has('exclude-from-sdk'))
  if (wasInSdk && !isInSdk) report('method-left-sdk', true, 'It is now excluded from the SDK.')
  if (!wasInSdk && isInSdk) report('method-joined-sdk', false, 'It is no longer excluded from the SDK.')

  reportValue('provider-changed', 'Its x-provided-by', 'providedBy')
  reportValue('aggregation-changed', 'Its x-multiple-providers', 'aggregates')
  reportValue('consent-value-changed', 'Its x-allow-value', 'allowValue')
  if (sharesDialect && isEvent(after)) {
    reportValue('notifier-changed', 'The name of its notification', 'notifier')
    reportValue('notifier-changed', 'The parameter that holds its payload', 'notifierParam', true)
  }
  return changes
}

// A property's getter, setter and subscriber, which must agree.
import { capitalised } from '../../spec/derive.js'
import { suggesting } from '../../support/nearest.js'
import type { Api } from '../api.js'
import type { Node } from '../node.js'
import { brokenLinkIn } from './links.js'
import { isSdk, nameOf, type Method } from './method.js'
import { differ, differingParam, listed, otherTypes, propertiesAt } from './schemas.js'
import type { RuleId, Scope } from './scope.js'

type Role = 'setter' | 'subscriber' | 'notifier'
interface Accessor {
  method: Method
  role: Role
}

/** One respect in which an accessor can disagree with its getter, and where the getter settles it. */
interface Aspect {
  rule: RuleId
  subject: string
  source: (getter: Method) => Node | undefined
  difference: (accessor: Accessor, getter: Method, scope: Scope) => [place: Node, message: string] | undefined
}

const ROLES: Role[] = ['setter', 'subscriber', 'notifier']

const usualName = (role: Role, { shortName }: Method): string =>
  role === 'setter' ? `set${capitalised(shortName)}` : `on${capitalised(shortName)}Changed`

const isGlobal = (getter: Method): boolean => getter.extension('x-subscriber-type')?.text === 'global'

const namesOf = (method: Method, extension: string): string =>
  method
    .capabilities(extension)
    .map(({ text }) => `"${text}"`)
    .sort()
    .join(' and ')

const ASPECTS: Aspect[] = [
  {
    rule: 'property-access',
    subject: 'tag',
    source: (getter) => getter.propertyTag?.get('name'),
    difference({ method, role }, getter) {
      const tag = nameOf(getter.propertyTag)
      if (role === 'setter' ? tag === 'property' : tag !== 'property:immutable') return undefined
      return [
        method.extension(`x-${role}-for`) ?? method.node.get('name'),
        `${getter.name} is tagged "${tag}", so it can have no ${role}.`,
      ]
    },
  },
  {
    rule: 'property-context',
    subject: 'context parameters',
    source: (getter) => getter.node.get('params'),
    difference({ method, role }, getter, { workspace }) {
      if (role === 'notifier' || !method.trusts('params') || !getter.trusts('params')) return undefined
      const list = method.node.get('params')
      if (role === 'setter' && nameOf(method.params.at(-1)) !== 'value') {
        return [method.params.at(-1) ?? list, `The last parameter of the setter ${method.name} must be "value".`]
      }
      const actual = role === 'setter' ? method.params.slice(0, -1) : method.context
      const expected = role === 'subscriber' && isGlobal(getter) ? [] : getter.params
      const wrong = differingParam(workspace, actual, expected, list)
      if (!wrong) return undefined
      return listed(actual) === listed(expected)
        ? [
            wrong.get('schema'),
            `The parameter "${nameOf(wrong)}" of ${method.name} has another schema than in ${getter.name}.`,
          ]
        : [
            wrong,
            `${method.name} has the context parameters ${listed(actual)}, and ${getter.name} calls for ${listed(expected)}.`,
          ]
    },
  },
  {
    rule: 'property-type',
    subject: 'result',
    source: (getter) => getter.payload,
    difference(accessor, getter, scope) {
      const value = valueOf(accessor, getter, scope)
      if (!value || !differ(scope.workspace, value, getter.payload)) return undefined
      const what = accessor.role === 'setter' ? 'value' : 'payload'
      return [value, `The ${what} of ${accessor.method.name} has another schema than the result of ${getter.name}.`]
    },
  },
  {
    rule: 'property-capability',
    subject: 'capabilities',
    source: (getter) => getter.tag('capabilities'),
    difference({ method, role }, getter) {
      if (!method.trusts('capabilities') || !getter.trusts('capabilities')) return undefined
      const own = getter.extension('x-uses') ? 'x-uses' : 'x-manages'
      const extension = role === 'setter' ? 'x-manages' : own
      const wanted = namesOf(getter, own)
      if (wanted === '' || namesOf(method, extension) === wanted) return undefined
      const place = method.extension(extension) ?? method.tag('capabilities') ?? method.node
      return [place, `As the ${role} of ${getter.name}, ${method.name} must have ${wanted} in ${extension}.`]
    },
  },
]

/** The schema with which an accessor takes or announces the property's value. */
function valueOf({ method, role }: Accessor, getter: Method, { workspace }: Scope): Node | undefined {
  if (role === 'setter') return method.params.find((param) => nameOf(param) === 'value')?.get('schema')
  if (role === 'notifier') {
    const isSpread =
      method.extension('x-notifier-params-flattening') ?? getter.extension('x-notifier-params-flattening')
    return isSpread || method.params.length !== getter.params.length + 1
      ? undefined
      : method.params.at(-1)?.get('schema')
  }
  // A bidirectional subscription leaves the payload to its notifier.
  if (method.extension('x-notifier')) return undefined
  if (getter.params.length === 0 && !isGlobal(getter)) return method.payload
  const members = propertiesAt(workspace, method.payload)
  if (isGlobal(getter)) return members?.get(nameOf(getter.result))
  return members?.has('context') ? members.get('data') : method.payload
}

export function checkProperties(api: Api, scope: Scope, methods: Method[]): void {
  const accessors = new Map<Method, Accessor[]>(
    methods.filter((each) => each.propertyTag).map((getter) => [getter, []]),
  )
  for (const method of methods) {
    for (const role of method.trusts('tags') ? ROLES : []) {
      const getter = scope.target(method, `x-${role}-for`)
      if (!getter?.propertyTag || !hasUsualName({ method, role }, getter, scope)) continue
      accessors.set(getter, [...(accessors.get(getter) ?? []), { method, role }])
    }
  }
  for (const [getter, linked] of accessors) {
    if (!getter.trusts('tags')) continue
    const all = [...linked, ...unlinkedAccessors(getter, scope).filter(({ method }) => method.api === api)]
    if (!checkAgreement(getter, all, scope) || getter.api !== api) continue
    checkValue(getter, scope)
    if (getter.isSource) reportHandWritten(getter, all, scope)
    else checkPresence(getter, all, scope)
  }
}

function hasUsualName({ method, role }: Accessor, getter: Method, scope: Scope): boolean {
  const usual = usualName(role, getter)
  if (role === 'notifier' || method.shortName === usual || !method.trusts('name')) return true
  if (
    role === 'subscriber' &&
    method.extension('x-notifier') &&
    method.shortName === `on${capitalised(getter.shortName)}`
  )
    return true
  const owner = scope
    .moduleIn(method.api, method.module)
    .find((each) => each.propertyTag && usualName(role, each) === method.shortName)
  scope.isNew(method.api, brokenLinkIn(method.module))
  method.doubts.add('name')
  const link = method.extension(`x-${role}-for`)
  if (owner && link)
    scope.report(
      'property-accessor-name',
      link,
      `${method.name} is named for ${owner.name}, but links to ${getter.name}.`,
    )
  else
    scope.report(
      'property-accessor-name',
      method.node.get('name'),
      `${method.name} is not named for its property, ${getter.name}.${suggesting(usual)}`,
    )
  return false
}

/** Methods that have the name of an accessor which the tooling derives, and no link. */
function unlinkedAccessors(getter: Method, scope: Scope): Accessor[] {
  return derivedRoles(getter).flatMap((role) =>
    scope
      .moduleIn(getter.api, getter.module)
      .filter((method) => method.shortName === usualName(role, getter) && !method.isDerived && !method.tag('notifier'))
      .filter((method) => !method.extension(`x-${role}-for`) && method.trusts('tags'))
      .map((method) => ({ method, role })),
  )
}

const derivedRoles = (getter: Method): Role[] =>
  getter.tag('property') ? ['setter', 'subscriber'] : getter.tag('property:readonly') ? ['subscriber'] : []

function checkAgreement(getter: Method, accessors: Accessor[], scope: Scope): boolean {
  let agree = true
  for (const { rule, subject, source, difference } of ASPECTS) {
    const found = accessors.map((accessor) => difference(accessor, getter, scope)).filter((each) => each !== undefined)
    const origin = source(getter)
    agree &&= found.length === 0
    // When all of them disagree with the getter, it is the getter that was changed.
    if (found.length > 1 && found.length === accessors.length && origin && accessors[0]?.method.api === getter.api) {
      const names = accessors.map(({ method }) => method.name).join(' and ')
      scope.report(rule, origin, `${getter.name} disagrees in its ${subject} with both ${names}.`)
    } else {
      for (const [place, message] of found) scope.report(rule, place, message)
    }
  }
  return agree
}

function checkValue(getter: Method, { workspace, report }: Scope): void {
  const allowed = getter.extension('x-allow-value')
  const types = allowed && otherTypes(workspace, getter.payload, 'boolean', 'null')
  if (allowed && types) {
    report(
      'property-allow-value',
      allowed,
      `x-allow-value needs a boolean property, and ${getter.name} has the type ${types}.`,
    )
  } else if (!getter.node.get('result').exists || getter.payload?.get('type').text === 'null') {
    report(
      'property-type',
      getter.payload ?? getter.node,
      `The property ${getter.name} has no result to give its value.`,
    )
  }
}

function reportHandWritten(getter: Method, accessors: Accessor[], { report }: Scope): void {
  for (const { method, role } of accessors) {
    if (!derivedRoles(getter).includes(role) || method.extension('x-notifier')) continue
    const message = `The tooling derives ${method.name} from the property ${getter.name}, so the compiled document would have it twice.`
    report('property-accessor-derived', method.node.get('name'), message)
  }
}

function checkPresence(getter: Method, accessors: Accessor[], scope: Scope): void {
  // An SDK without the manage role has no setters.
  const absent = derivedRoles(getter)
    .filter((role) => !(role === 'setter' && isSdk(getter.api)) && !accessors.some((each) => each.role === role))
    .filter(
      (role) => !scope.moduleIn(getter.api, getter.module).some((each) => each.linked(`x-${role}-for`) === getter.name),
    )
    .map((role) => getter.qualified(usualName(role, getter)))
    .filter((name) => !scope.find(name, getter) && !scope.mayHide(name, getter))
  if (absent.length === 0 || scope.hasMet(getter.api, brokenLinkIn(getter.module))) return
  const message = `${getter.name} is tagged "${nameOf(getter.propertyTag)}", but there is no ${absent.join(' and no ')}.`
  scope.report('property-accessor-missing', getter.propertyTag?.get('name') ?? getter.node, message)
}

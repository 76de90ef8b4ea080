// Tags and extensions that are unknown, misplaced, mistyped or at odds with each other.
import { didYouMean, suggesting } from '../../support/nearest.js'
import { showValue } from '../mismatches.js'
import type { Api } from '../api.js'
import type { Node } from '../node.js'
import type { Place } from '../rule.js'
import { keysOf, nameOf, type Method } from './method.js'
import type { RuleId, Scope } from './scope.js'
import { EXTENSIONS, INFO_EXTENSIONS, KIND_TAGS, misspelt, TAGS } from './vocabulary.js'

type Fault = (rule: RuleId, place: Place, message: string) => void

/** Tags that mean nothing without an extension. */
const NEEDS = Object.entries({ setter: 'x-setter-for', subscriber: 'x-subscriber-for', registration: 'x-interface' })

/** Extensions that mean nothing without another. */
const GOES_WITH = Object.entries({
  'x-uses-operator': 'x-uses',
  'x-manages-operator': 'x-manages',
  'x-multiple-providers': 'x-provided-by',
  'x-provider-selection': 'x-provided-by',
})

export function checkTags(method: Method, scope: Scope): void {
  const fault: Fault = (...finding) => {
    method.doubts.add('tags')
    scope.report(...finding)
  }
  for (const tag of method.tags) {
    if (!TAGS.includes(nameOf(tag))) reportUnknownTag(tag, method, scope, fault)
    else for (const key of keysOf(tag)) if (key !== 'name') checkExtension(key, tag, method, scope, fault)
  }
  for (const key of keysOf(method.node)) {
    const home = EXTENSIONS.get(key)?.tags[0]
    if (home)
      fault(
        'extension-misplaced',
        { keyOf: method.node.get(key) },
        `${key} belongs on the "${home}" tag, not on the method itself.`,
      )
    if (method.tags.length === 0 && key !== 'tags' && misspelt(key, ['tags'])) method.doubts.add('tags')
  }
  checkCombination(method, fault)
  if (method.trusts('tags')) checkCompleteness(method, fault)
}

function reportUnknownTag(tag: Node, method: Method, scope: Scope, fault: Fault): void {
  const name = nameOf(tag)
  const implied = tag.members
    .filter(({ key }) => key !== 'x-since' && key !== 'x-alternative')
    .map(({ key }) => EXTENSIONS.get(key)?.tags[0])
    .find((home) => home && !method.tag(home))
  const intended = misspelt(name, TAGS) ?? implied
  const message = `"${name}" is not a Firebolt tag, so the tooling ignores it.`
  if (intended) return fault('tag-unknown', tag.get('name'), message + suggesting(intended))
  const hint = didYouMean(name, TAGS)
  if (hint) method.doubts.add('tags')
  scope.report('tag-unknown', tag.get('name'), message + hint, 'warning')
}

function checkExtension(key: string, carrier: Node, method: Method, scope: Scope, fault: Fault): void {
  const [member, tag] = [carrier.get(key), nameOf(carrier)]
  const { value = null } = member
  // Any other key breaks OpenRPC's own schema and is reported there, but it may be an extension that lacks its "x-".
  if (!key.startsWith('x-')) {
    if (key !== 'description' && key !== 'externalDocs') method.doubts.add('tags')
    return
  }
  const extension = EXTENSIONS.get(key)
  if (!extension) {
    const intended = misspelt(key, EXTENSIONS.keys())
    const message = `${key} is not a Firebolt extension, so the tooling ignores it.`
    if (intended) fault('extension-unknown', { keyOf: member }, message + suggesting(intended))
    else scope.report('extension-unknown', { keyOf: member }, message + didYouMean(key, EXTENSIONS.keys()), 'warning')
  } else if (!extension.tags.includes(tag)) {
    fault(
      'extension-misplaced',
      { keyOf: member },
      `${key} belongs on the "${extension.tags[0]}" tag, not on "${tag}".`,
    )
  } else if (!extension.accepts(value)) {
    const item = extension.accepts([]) ? member.items.find(({ text }) => text === undefined) : undefined
    const found = item ? `holds ${showValue(item.value ?? null)}` : `is ${showValue(value)}`
    fault('extension-value', item ?? member, `${key} ${found}, and must be ${extension.expected}.`)
  }
}

function checkCombination(method: Method, fault: Fault): void {
  if (method.tags.length < 2) return
  const repeated = method.tags.filter((tag) => method.tag(nameOf(tag)) !== tag)
  for (const tag of repeated) {
    fault(
      'tag-duplicate',
      tag.get('name'),
      `${method.name} has the "${nameOf(tag)}" tag twice, and the tooling reads only the first.`,
    )
  }
  const [first, second] = method.tags.filter((tag) => KIND_TAGS.includes(nameOf(tag)) && !repeated.includes(tag))
  if (second) {
    fault(
      'tag-conflict',
      second.get('name'),
      `${method.name} is tagged both "${nameOf(first)}" and "${nameOf(second)}", and can be only one of them.`,
    )
  }
}

function checkCompleteness(method: Method, fault: Fault): void {
  for (const [name, needed] of NEEDS) {
    const tag = method.tag(name)
    if (tag && !method.extension(needed))
      fault('extension-missing', tag, `The "${name}" tag of ${method.name} needs ${needed}.`)
  }
  for (const [name, needed] of GOES_WITH) {
    const extension = method.extension(name)
    if (extension && !method.extension(needed)) {
      fault(
        'extension-missing',
        { keyOf: extension },
        `${name} has no effect, because ${method.name} has no ${needed}.`,
      )
    }
  }
}

export function checkInfoExtensions({ node }: Api, { report }: Scope): void {
  for (const member of node.get('info').members) {
    const isForeign = member.key.startsWith('x-') && !INFO_EXTENSIONS.includes(member.key)
    const intended = isForeign ? misspelt(member.key, INFO_EXTENSIONS) : undefined
    if (intended)
      report(
        'extension-unknown',
        { keyOf: member },
        `${member.key} is not a Firebolt extension.${suggesting(intended)}`,
      )
  }
}

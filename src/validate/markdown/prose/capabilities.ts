// What the prose says about capabilities.
import { didYouMean } from '../../../support/nearest.js'
import type { ApiMethod } from '../../api.js'
import type { Passage } from '../passage.js'
import type { Comparer } from './comparer.js'
import { grantsOf, type Names } from './names.js'

const CAPABILITY = /^xrn:firebolt:capability:[\w-]+(:[\w-]+)*$/

export const capabilitiesIn = (sentence: Passage): Passage[] =>
  sentence.codes.filter(({ text }) => CAPABILITY.test(text))

export const roleIn = (sentence: Passage): Passage | undefined => {
  const { code, word } =
    sentence.groups(/`(?<code>use|manage|provide)`|\b(?<word>use|manage|provide) (?:role|access)\b/) ?? {}
  return code ?? word
}

/** Each of the methods needs the capability, and in the role if one is given. One finding stands for them all. */
export function compareAccess(
  methods: ApiMethod[],
  capability: Passage,
  role: Passage | undefined,
  comparer: Comparer,
): void {
  for (const method of methods) {
    const grants = grantsOf(method)
    // A method with no capability, or a malformed one, is another rule's finding.
    if (grants.length === 0 || grants.some((each) => !/^xrn:firebolt:capability:[a-z\d:-]+$/.test(each.capability)))
      continue
    const roles = grants.filter((each) => each.capability === capability.text).map((each) => each.role)
    if (roles.length === 0) {
      const actual = grants.map((each) => each.capability).join(' and ')
      const message = `The prose gives ${method.name} the capability ${capability.text}, and its tag has ${actual}.`
      // A getter shares its tag with the methods that are derived from it.
      const cause = `${method.api.path}${method.node.pointer} ${capability.text}`
      return comparer.differ('prose-capability', capability, message, comparer.severity, cause)
    }
    if (role && !roles.includes(role.text)) {
      const message = `The prose gives ${method.name} the ${role.text} role of ${capability.text}, and its tag has the ${roles.join(' and ')} role.`
      return comparer.differ('prose-capability', role, message)
    }
  }
}

/** A capability that is tied to no method. One of a category that is unknown is an illustration, or another module's. */
export function compareMention(capability: Passage, names: Names, comparer: Comparer): void {
  const category = `${capability.text.split(':').slice(0, 4).join(':')}:`
  const peers = [...names.capabilities].filter((each) => each.startsWith(category))
  const isCovered = names.module(category.split(':')[3] ?? '') !== undefined
  if (!isCovered || peers.length === 0 || peers.includes(capability.text) || names.isPartial) return
  const hint = didYouMean(
    capability.text.slice(category.length),
    peers.map((each) => each.slice(category.length)),
  )
  comparer.differ('prose-capability', capability, `No method has the capability ${capability.text}.${hint}`, 'warning')
}

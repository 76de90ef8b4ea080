// Names in `required` that no schema of the same value declares.
import { member, valueAt } from '../../spec/json.js'
import { didYouMean } from '../../support/nearest.js'
import type { Flaw } from '../flaw.js'
import type { Node } from '../node.js'
import { usablePattern } from '../patterns.js'
import { withinTime } from '../time-limit.js'
import { isIncomplete } from './form.js'
import type { SchemaRule } from './rules.js'
import { IN_PLACE, type Site, type Survey } from './survey.js'

export function declares(node: Node, name: string): boolean {
  return (
    valueAt(node.value, ['properties', name]) !== undefined ||
    node
      .get('patternProperties')
      .members.some(({ key }) => withinTime(() => new RegExp(usablePattern(key) ?? '').test(name)) ?? true)
  )
}

/** The schemas that may describe the same value as this one. With `users`, also where its definition is a part of others. */
function peersOf(survey: Survey, site: Site, users?: Set<Site>): Node[] {
  const { node, parent, keyword = '' } = site
  if (parent && IN_PLACE.includes(keyword)) return peersOf(survey, parent, users)
  if (parent && (keyword === 'properties' || keyword === 'items'))
    return survey.below(peersOf(survey, parent, users), keyword === 'items' ? 0 : String(node.key))
  const own = survey.closureOf([node])
  if (!users || users.has(site)) return own
  users.add(site)
  const including = survey.sites.filter(
    (user) =>
      IN_PLACE.includes(user.keyword ?? '') &&
      survey.targetOf(user.node)?.value === node.value &&
      (user.parent?.parent ?? !user.parent?.node.get('definitions').exists),
  )
  // The other forms of a choice that it is one of say nothing about it.
  return [
    ...own,
    ...including.flatMap((user) =>
      user.keyword === 'allOf'
        ? peersOf(survey, user, users)
        : survey.closureOf([user.parent?.node ?? node], ['allOf']),
    ),
  ]
}

const isNegated = (site: Site | undefined): boolean => !!site && (site.keyword === 'not' || isNegated(site.parent))

export function requiredFlaws(survey: Survey, site: Site): Flaw<SchemaRule>[] {
  const { node } = site
  if (!Array.isArray(member(node.value, 'required'))) return []
  const foreign = node.get('required').items.filter(({ text }) => text !== undefined && !declares(node, text))
  if (foreign.length === 0 || isNegated(site)) return []
  const isAbsentFrom =
    (nodes: Node[]) =>
    ({ text = '' }: Node) =>
      !nodes.some((each) => declares(each, text))
  const near = peersOf(survey, site)
  if (!foreign.some(isAbsentFrom(near))) return []

  const peers = peersOf(survey, site, new Set())
  const declared = near.flatMap((peer) => peer.get('properties').members.map(({ key }) => key))
  const isMap = declared.length === 0 && near.some((peer) => peer.get('additionalProperties').value)
  const listed = node.get('propertyNames', 'enum').items.map(({ text }) => text)
  if (isMap || near.some((peer) => isIncomplete(survey, peer))) return []
  const required = node.get('required').items.map(({ text }) => text)
  const isClosed = node.get('additionalProperties').value === false
  return foreign
    .filter(isAbsentFrom(peers))
    .filter(({ text }) => !listed.includes(text))
    .map((item) => {
      const hint = didYouMean(
        item.text ?? '',
        declared.filter((name) => !required.includes(name)),
      )
      const message = `"${item.text}" is required, but no property of that name is declared${isClosed ? ' and no others are allowed' : ''}.${hint}`
      return {
        rule: 'schema-required-undeclared',
        node: item,
        message,
        severity: isClosed || hint ? undefined : 'warning',
      }
    })
}

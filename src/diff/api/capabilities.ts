// The capabilities that a method needs, and the levels and roles in a specification manifest.
import { ROLES, type Capability, type Method, type Requirement, type Role } from '../../spec/model.js'
import type { ApiRule } from '../api-changes.js'
import { listOf } from '../wording.js'
import type { Api, ApiChange } from './api.js'

const LEVELS = ['could', 'should', 'must']
/** From the fewest apps that have a role to the most. */
const OPENNESS = ['private', 'public and negotiable', 'public and not negotiable']

const requirementOf = ({ requirements }: Method, role: Role): Requirement =>
  requirements.find((each) => each.role === role) ?? { role, capabilities: [], operator: 'allOf' }

const rolesOf = (method: Method, urn: string): Role[] =>
  ROLES.filter((role) => requirementOf(method, role).capabilities.includes(urn))

const isChoice = ({ capabilities, operator }: Requirement): boolean => capabilities.length > 1 && operator !== 'allOf'

export function diffRequiredCapabilities(before: Method, after: Method): ApiChange[] {
  const changes: ApiChange[] = []
  const report = (rule: ApiRule, breaking: boolean, message: string): void =>
    void changes.push({ rule, breaking, subject: after.name, message })

  const moved = [...new Set(before.requirements.flatMap(({ capabilities }) => capabilities))].filter((urn) => {
    const [was, is] = [rolesOf(before, urn), rolesOf(after, urn)]
    return was.some((role) => !is.includes(role)) && is.some((role) => !was.includes(role))
  })
  for (const urn of moved) {
    const [was, is] = [before, after].map((method) => listOf(rolesOf(method, urn)))
    report('capability-role-changed', true, `It needs ${urn} in the ${is} role, no longer the ${was} role.`)
  }

  for (const role of ROLES) {
    const [old, next] = [requirementOf(before, role), requirementOf(after, role)]
    const onlyIn = (one: Requirement, other: Requirement): string =>
      listOf(one.capabilities.filter((urn) => !other.capabilities.includes(urn) && !moved.includes(urn)))
    const [removed, added] = [onlyIn(old, next), onlyIn(next, old)]
    if (removed && added) {
      report('capability-replaced', true, `In the ${role} role it needs ${added} in place of ${removed}.`)
    } else if (added) {
      const isOffer = isChoice(next) && old.capabilities.length > 0
      report('capability-added', !isOffer, `In the ${role} role it now ${isOffer ? 'also accepts' : 'needs'} ${added}.`)
    } else if (removed) {
      const wasOffer = isChoice(old) && next.capabilities.length > 0
      const message = `In the ${role} role it no longer ${wasOffer ? 'accepts' : 'needs'} ${removed}.`
      report('capability-removed', wasOffer || role === 'provide', message)
    }
    if (old.operator !== next.operator && old.capabilities.length > 1 && next.capabilities.length > 1) {
      const message = `In the ${role} role it needs ${next.operator} its capabilities, no longer ${old.operator}.`
      report('capability-operator-changed', next.operator !== 'anyOf', message)
    }
  }
  return changes
}

export function diffManifests(old: Api, next: Api): ApiChange[] {
  if (!old.hasManifest || !next.hasManifest) return []
  const [before, after] = [old.specification.capabilities, next.specification.capabilities]
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((urn) =>
    diffEntry(urn, before.get(urn), after.get(urn)),
  )
}

function diffEntry(subject: string, old: Capability | undefined, next: Capability | undefined): ApiChange[] {
  const change = (rule: ApiRule, breaking: boolean, message: string): ApiChange => ({
    rule,
    breaking,
    subject,
    message,
  })
  if (!next) return [change('manifest-capability-removed', true, 'The capability was removed.')]
  if (!old) return [change('manifest-capability-added', false, `The capability is new, at the level "${next.level}".`)]

  const changes = ROLES.flatMap((role) => {
    const opennessOf = ({ roles }: Capability): number => (roles[role].public ? (roles[role].negotiable ? 1 : 2) : 0)
    const [was, is] = [opennessOf(old), opennessOf(next)]
    const message = `Its ${role} role was ${OPENNESS[was]}, and is now ${OPENNESS[is]}.`
    return was === is ? [] : [change(is < was ? 'manifest-role-restricted' : 'manifest-role-opened', is < was, message)]
  })
  if (old.level === next.level) return changes
  const isRaised = LEVELS.indexOf(next.level) > LEVELS.indexOf(old.level)
  const breaking = old.level === 'must' || next.level === 'must'
  const harm = isRaised ? ' Devices without it no longer conform.' : ' Apps can no longer count on it.'
  const message = `Its level changed from "${old.level}" to "${next.level}".${breaking ? harm : ''}`
  return [change(isRaised ? 'manifest-level-raised' : 'manifest-level-lowered', breaking, message), ...changes]
}

// A permission is a capability in one role, written with the suffix [manage] or [provide] unless the role is use.
import type { Method, Role, Specification } from './model.js'

export const permission = (capability: string, role: Role): string =>
  role === 'use' ? capability : `${capability}[${role}]`

export function parsePermission(text: string): { capability: string; role: Role } {
  if (!text.endsWith(']')) return { capability: text, role: 'use' }
  const [, capability = text, role = 'use'] = /^(.*)\[(manage|provide)]$/.exec(text) ?? []
  return { capability, role: role as Role }
}

/** The fewest permissions with which an app may call the method. */
export function permissionsFor({ requirements }: Method): string[] {
  return requirements.flatMap(({ role, capabilities, operator }) =>
    capabilities.slice(0, operator === 'allOf' ? undefined : 1).map((capability) => permission(capability, role)),
  )
}

/** Whether every app has it, without the distributor's approval. */
export function isOpenToAll({ capabilities }: Specification, text: string): boolean {
  const { capability, role } = parsePermission(text)
  const rule = capabilities.get(capability)?.roles[role]
  return rule !== undefined && rule.public && !rule.negotiable
}

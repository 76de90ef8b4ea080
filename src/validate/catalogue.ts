// Every rule, and the code that applies each group, which is loaded only if there is a file for it.
import { FILE_RULES } from './files/rules.js'
import { FIREBOLT_RULES } from './firebolt/rules.js'
import type { Kind } from './kinds.js'
import type { Checker, Rules } from './rule.js'

export interface RuleGroup {
  title: string
  rules: Rules
  /** The kinds of file that it looks at. */
  kinds: Kind[]
  load?: () => Promise<Checker>
}

export const GROUPS: RuleGroup[] = [
  { title: 'Files and JSON', rules: FILE_RULES, kinds: [] },
  // openrpc

  {
    title: 'Firebolt tags and extensions',
    rules: FIREBOLT_RULES,
    kinds: ['openrpc', 'specification-manifest'],
    load: async () => (await import('./firebolt/index.js')).checkFirebolt,
  },

  // markdown

  // manifests
]

export const RULES: ReadonlyMap<string, Rules[string]> = new Map(GROUPS.flatMap(({ rules }) => Object.entries(rules)))

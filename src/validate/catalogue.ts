// Every rule, and the code that applies each group, which is loaded only if there is a file for it.
import { EXAMPLE_RULES } from './examples/rules.js'
import { FILE_RULES } from './files/rules.js'
import type { Kind } from './kinds.js'
import { OPENRPC_RULES } from './openrpc/rules.js'
import type { Checker, Rules } from './rule.js'
import { SCHEMA_RULES } from './schemas/rules.js'

export interface RuleGroup {
  title: string
  rules: Rules
  /** The kinds of file that it looks at. */
  kinds: Kind[]
  load?: () => Promise<Checker>
}

export const GROUPS: RuleGroup[] = [
  { title: 'Files and JSON', rules: FILE_RULES, kinds: [] },
  {
    title: 'OpenRPC',
    rules: OPENRPC_RULES,
    kinds: ['openrpc', 'schema', 'specification-manifest'],
    load: async () => (await import('./openrpc/index.js')).checkOpenRpc,
  },
  {
    title: 'Schemas',
    rules: SCHEMA_RULES,
    kinds: ['openrpc', 'schema', 'specification-manifest'],
    load: async () => (await import('./schemas/index.js')).checkSchemas,
  },
  {
    title: 'Examples',
    rules: EXAMPLE_RULES,
    kinds: ['openrpc', 'schema', 'specification-manifest'],
    load: async () => (await import('./examples/index.js')).checkExamples,
  },

  // firebolt

  // markdown

  // manifests
]

export const RULES: ReadonlyMap<string, Rules[string]> = new Map(GROUPS.flatMap(({ rules }) => Object.entries(rules)))

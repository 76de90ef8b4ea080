// Every rule, and the code that applies each group, which is loaded only if there is a file for it.
import { FILE_RULES } from './files/rules.js'
import type { Kind } from './kinds.js'
import { MARKDOWN_RULES } from './markdown/rules.js'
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

  // firebolt

  {
    title: 'Requirements documents',
    rules: MARKDOWN_RULES,
    kinds: ['markdown'],
    load: async () => (await import('./markdown/index.js')).checkMarkdown,
  },

  // manifests
]

export const RULES: ReadonlyMap<string, Rules[string]> = new Map(GROUPS.flatMap(({ rules }) => Object.entries(rules)))

// Every rule, and the code that applies each group, which is loaded only if there is a file for it.
import { ACCESSIBILITY_RULES } from './accessibility/rules.js'
import { BOLT_RULES } from './bolt/rules.js'
import { DATA_RULES } from './data/rules.js'
import { EXAMPLE_RULES } from './examples/rules.js'
import { FILE_RULES } from './files/rules.js'
import { FIREBOLT_RULES } from './firebolt/rules.js'
import type { Kind } from './kinds.js'
import { MANIFEST_RULES } from './manifests/rules.js'
import { MARKDOWN_RULES } from './markdown/rules.js'
import { OPENRPC_RULES } from './openrpc/rules.js'
import type { Checker, Rules } from './rule.js'
import { SCHEMA_RULES } from './schemas/rules.js'
import { TRAFFIC_RULES } from './traffic/rules.js'
import { XCONF_RULES } from './xconf/rules.js'

export interface RuleGroup {
  title: string
  rules: Rules
  /** The kinds of file that it looks at. */
  kinds: Kind[]
  /** A quick look at such a file, for a group that is costly to load. */
  mayApply?: (text: string) => boolean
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
  {
    title: 'Firebolt tags and extensions',
    rules: FIREBOLT_RULES,
    kinds: ['openrpc', 'specification-manifest'],
    load: async () => (await import('./firebolt/index.js')).checkFirebolt,
  },
  {
    title: 'Requirements documents',
    rules: MARKDOWN_RULES,
    kinds: ['markdown'],
    mayApply: (text) => /MUST|SHALL|SHOULD|MAY/.test(text) || /document\s+status/i.test(text),
    load: async () => (await import('./markdown/index.js')).checkMarkdown,
  },
  {
    title: 'Manifests',
    rules: MANIFEST_RULES,
    kinds: ['specification-manifest', 'device-manifest', 'app-manifest', 'app-library', 'extension-manifest'],
    load: async () => (await import('./manifests/index.js')).checkManifests,
  },
  {
    title: 'Bolt packages',
    rules: BOLT_RULES,
    kinds: ['bolt-config', 'bolt-build', 'bolt-package', 'bolt-repository', 'bolt-layer', 'bolt-deps'],
    load: async () => (await import('./bolt/index.js')).checkBolt,
  },
  {
    title: 'Accessibility in HTML and JSON-LD',
    rules: ACCESSIBILITY_RULES,
    kinds: ['html', 'json-ld'],
    load: async () => (await import('./accessibility/index.js')).checkAccessibility,
  },
  {
    title: 'XConf replies',
    rules: XCONF_RULES,
    kinds: ['xconf-reply'],
    load: async () => (await import('./xconf/index.js')).checkXconf,
  },
  { title: 'Data', rules: DATA_RULES, kinds: ['data'], load: async () => (await import('./data/index.js')).checkData },
  {
    title: 'Traffic',
    rules: TRAFFIC_RULES,
    kinds: ['recording', 'har'],
    load: async () => (await import('./traffic/index.js')).checkTraffic,
  },
]

export const RULES: ReadonlyMap<string, Rules[string]> = new Map(GROUPS.flatMap(({ rules }) => Object.entries(rules)))

/** The ids of the rules that decide a clause. */
export const rulesFor = (clause: string): string[] =>
  [...RULES].filter(([, { clauses }]) => clauses?.includes(clause)).map(([id]) => id)

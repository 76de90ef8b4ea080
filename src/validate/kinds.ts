// Tells the kinds of document apart by what they hold.
import { isObject, member, type Json } from '../spec/json.js'

export type Kind =
  | 'openrpc'
  | 'schema'
  | 'specification-manifest'
  | 'device-manifest'
  | 'app-manifest'
  | 'app-library'
  | 'extension-manifest'
  | 'markdown'
  | 'data'
  | 'unknown'

type Test = (has: (...keys: string[]) => boolean, root: Json) => boolean

/** The first that fits. Each takes any of several marks, so that a document which lacks one is still recognised. */
const JSON_KINDS: [Kind, Test][] = [
  ['openrpc', (has) => has('openrpc', 'methods')],
  ['schema', (has) => has('$id', 'definitions', '$defs')],
  ['specification-manifest', (has) => has('apis', 'schemaVersion')],
  ['app-library', (has) => has('default_library')],
  ['extension-manifest', (has) => has('extns', 'required_contracts')],
  ['app-manifest', (has) => has('app', 'distributor', 'app_key', 'start_page')],
  [
    'device-manifest',
    (has, root) =>
      has('configuration', 'lifecycle', 'applications', 'providerPolicies') || isObject(member(root, 'capabilities')),
  ],
  [
    'schema',
    (has, root) => has('type', 'properties') && /json-schema/.test(JSON.stringify(member(root, '$schema') ?? '')),
  ],
]

export function kindOfJson(root: Json | undefined): Kind {
  if (!isObject(root)) return 'unknown'
  const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(root, key))
  return JSON_KINDS.find(([, test]) => test(has, root))?.[0] ?? 'unknown'
}

export const isMarkdownPath = (path: string): boolean => /\.(md|markdown)$/i.test(path)

/** What is taken from a folder. The others of a Node.js project's JSON files may have comments. */
export const isCandidatePath = (path: string): boolean =>
  (/\.json$/i.test(path) || isMarkdownPath(path)) &&
  !/(^|[\\/])(package(-lock)?|[jt]sconfig[\w.-]*|firebolt-conformance)\.json$/.test(path)

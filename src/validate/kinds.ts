// Tells the kinds of document apart by what they hold.
import { isObject, member, valueAt, type Json } from '../spec/json.js'
import { isMarkedPagePath } from './accessibility/pages.js'

export type Kind =
  | 'openrpc'
  | 'schema'
  | 'specification-manifest'
  | 'device-manifest'
  | 'app-manifest'
  | 'app-library'
  | 'extension-manifest'
  | 'bolt-config'
  | 'bolt-build'
  | 'bolt-package'
  | 'bolt-repository'
  | 'bolt-layer'
  | 'bolt-deps'
  | 'thunder-description'
  | 'xconf-reply'
  | 'markdown'
  | 'html'
  | 'json-ld'
  | 'data'
  | 'recording'
  | 'har'
  | 'unknown'

type Test = (has: (...keys: string[]) => boolean, root: Json) => boolean

const holds = (value: Json | undefined, ...keys: string[]): boolean =>
  keys.some((key) => member(value, key) !== undefined)

/** Whether a member, whatever its key, has one of these. It recognises a manifest whose own mark is misspelt. */
const anyHolds = (value: Json | undefined, ...keys: string[]): boolean =>
  isObject(value) && Object.values(value).some((inner) => holds(Array.isArray(inner) ? inner[0] : inner, ...keys))

/** The first that fits. Each takes any of several marks, so that a document which lacks one is still recognised. */
const JSON_KINDS: [Kind, Test][] = [
  // A Thunder plugin's interface has "methods" too. Only the rules of JSON apply to it.
  ['thunder-description', (has) => has('jsonrpc') && has('info') && !has('openrpc')],
  ['openrpc', (has) => has('openrpc', 'methods')],
  ['har', (_, root) => Array.isArray(valueAt(root, ['log', 'entries']))],
  ['schema', (has) => has('$id', 'definitions', '$defs')],
  [
    'bolt-config',
    (has) =>
      has('packageType', 'entryPoint', 'versionName') &&
      ['id', 'version', 'versionName', 'packageType', 'entryPoint'].filter((key) => has(key)).length >
        (has('packageType') ? 1 : 2),
  ],
  ['bolt-build', (has, root) => has('config') && (holds(member(root, 'direct'), 'empty') || has('bitbake'))],
  [
    'xconf-reply',
    // Other data has a firmwareVersion too, so that alone is no mark.
    (has) =>
      has('firmwareFilename', 'firmwareDownloadProtocol') ||
      (has('firmwareVersion') && has('rebootImmediately', 'firmwareLocation')),
  ],
  ['specification-manifest', (has, root) => has('apis') || anyHolds(member(root, 'capabilities'), 'level')],
  ['app-library', (has, root) => has('default_library') || anyHolds(root, 'boot_state')],
  ['extension-manifest', (has) => has('extns', 'required_contracts', 'default_extension')],
  [
    'app-manifest',
    (has, root) =>
      has('app_key', 'start_page') ||
      ['app', 'distributor'].some((key) => holds(member(root, key), 'info', 'capabilities')) ||
      (has('schemaVersion') && (has('app', 'distributor') || anyHolds(root, 'runtime'))),
  ],
  [
    'device-manifest',
    (has, root) =>
      has('providerPolicies') ||
      isObject(member(root, 'capabilities')) ||
      ['schemaVersion', 'configuration', 'capabilities', 'lifecycle', 'applications'].filter((key) => has(key)).length >
        1 ||
      anyHolds(root, 'grantPolicies', 'ws_configuration', 'appReadyTimeoutMs'),
  ],
  [
    'schema',
    (has, root) => has('type', 'properties') && /json-schema/.test(JSON.stringify(member(root, '$schema') ?? '')),
  ],
]

const isJsonLd = (value: Json | undefined): boolean =>
  holds(value, '@context', '@graph', '@type') && !holds(value, 'openrpc', '$schema', '$id')

export function kindOfJson(root: Json | undefined): Kind {
  if (Array.isArray(root) ? root.some(isJsonLd) : isJsonLd(root)) return 'json-ld'
  if (!isObject(root)) return 'unknown'
  const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(root, key))
  return JSON_KINDS.find(([, test]) => test(has, root))?.[0] ?? 'unknown'
}

export const isMarkdownPath = (path: string): boolean => /\.(md|markdown)$/i.test(path)

export const isTrafficPath = (path: string): boolean => /(\.har|recording[^\\/]*\.jsonl)$/i.test(path)

/** A recording has a JSON value on each line, and the first says what it is. */
export const isRecordingText = (text: string): boolean => /^\{[^\n]{0,200}"type": ?"recording"/.test(text)

/** What is taken from a folder. The others of a Node.js project's JSON files may have comments. */
export const isCandidatePath = (path: string): boolean =>
  (/\.json(ld)?$/i.test(path) || isMarkedPagePath(path) || isMarkdownPath(path) || isTrafficPath(path)) &&
  !/(^|[\\/])(package(-lock)?|[jt]sconfig[\w.-]*|firebolt-conformance)\.json$/.test(path)

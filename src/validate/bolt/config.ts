// A package config, on its own or inside a package (B1 to B4).
import { isObject } from '../../spec/json.js'
import { suggesting } from '../../support/nearest.js'
import type { Node } from '../node.js'
import { FILLED, fits, listOf, matching, OBJECT, oneOf, record, shown, TEXT, type Complain } from './forms.js'
import type { BoltReport } from './rules.js'
import { checkSections, meantBy } from './sections.js'
import { ID, isLocation, isRange, VERSION } from './versions.js'

const permission = (name: string): string => `urn:rdk:permission:${name}`

const PERMISSIONS = [
  'internet',
  'firebolt',
  'thunder',
  'rialto',
  'home-app',
  'compositor',
  'display-overlay',
  'game-controller',
  'timeshift-buffer',
  'external-storage::read',
  'external-storage::write',
].map(permission)
const AS_RALFPACK_WRITES = ['external-storage:read', 'external-storage:write'].map(permission)

const REQUIRED = {
  id: ID,
  version: VERSION,
  packageType: oneOf('base', 'runtime', 'application', 'service', 'resource'),
  entryPoint: FILLED,
}
const SPEC_VERSION = { specVersion: matching('a version 1.Y.Z, such as "1.1.0"', /^1\.\d+\.\d+(-[\da-z.-]+)?$/i) }
const OPTIONAL = {
  name: FILLED,
  versionName: FILLED,
  packageSpecifier: TEXT,
  entryArgs: listOf(TEXT),
  dependencies: OBJECT,
  permissions: listOf(TEXT),
  configuration: OBJECT,
}

export function checkConfig(
  root: Node,
  { isStrict, isPacked }: { isStrict: boolean; isPacked: boolean },
  report: BoltReport,
): void {
  const complain: Complain = (place, message) => report('bolt-config', place, message)
  // A later minor release may add fields, for which a validator must not refuse the package.
  const isClosed = isStrict && !(Number(root.get('specVersion').text?.split('.')[1]) > 1)
  const unknown: Complain = (place, message) =>
    report('bolt-unknown-key', place, message, isClosed ? undefined : 'warning')
  record({ ...REQUIRED, ...(isStrict && SPEC_VERSION) }, { ...OPTIONAL, ...SPEC_VERSION }, unknown)(root, complain)
  if (!isObject(root.value)) return

  const keys = Object.keys(root.value)
  const unnamed = ['name', 'versionName'].filter((key) => meantBy(key, keys) === undefined)
  if (!isStrict && !isPacked && unnamed.length > 0)
    report('bolt-config', root, `"bolt pack" refuses a config without "${unnamed.join('" and "')}".`, 'warning')

  for (const dependency of root.get('dependencies').members) checkDependency(dependency, report)
  checkPermissions(root.get('permissions'), isStrict, report)
  checkSections(root.get('configuration'), isStrict, report)
  checkType(root, report)
  checkWebApp(root, report)
}

function checkDependency(dependency: Node, report: BoltReport): void {
  const range = dependency.text
  TEXT(dependency, (place, message) => report('bolt-config', place, message))
  if (range === undefined || isLocation(range) || isRange(range)) return
  // The specification's schema mentions tags, and its prose does not.
  const mayBeTag = /^[a-z][\w.-]*$/i.test(range)
  report(
    'bolt-config',
    dependency,
    `${shown(range)} is no version, range, URL or path.`,
    mayBeTag ? 'warning' : undefined,
  )
}

function checkPermissions(permissions: Node, isStrict: boolean, report: BoltReport): void {
  const seen = new Set<string>()
  for (const item of permissions.items) {
    const { text } = item
    if (text === undefined) continue
    if (seen.has(text)) report('bolt-config', item, `${shown(text)} is in "permissions" a second time.`)
    else if (!PERMISSIONS.includes(text) && (isStrict || !AS_RALFPACK_WRITES.includes(text))) {
      const meant = meantBy(text, PERMISSIONS)
      const isVendors = meant === undefined && /^urn:(?!rdk:)/.test(text)
      const hint = suggesting(meant)
      report('bolt-permission', item, `${shown(text)} is no known permission.${hint}`, isVendors ? 'info' : undefined)
    }
    seen.add(text)
  }
}

function checkType(root: Node, report: BoltReport): void {
  const type = root.get('packageType').text ?? ''
  if (['base', 'runtime', 'resource'].includes(type) && root.get('permissions').items.length > 0)
    report(
      'bolt-package-type',
      root.get('permissions'),
      `A ${type} package asks for no permissions: only applications and services do.`,
    )
  if (type === 'base' && root.get('dependencies').members.length > 0)
    report(
      'bolt-package-type',
      root.get('dependencies'),
      'A base package is the lowest layer, and has no dependencies.',
    )
}

function checkWebApp(root: Node, report: BoltReport): void {
  const [entryPoint, dependencies, permissions] = [
    root.get('entryPoint'),
    root.get('dependencies'),
    root.get('permissions'),
  ]
  const command = [entryPoint, ...root.get('entryArgs').items]
    .map(({ text }) => text ?? '')
    .join(' ')
    .trim()
  const [url, host = ''] = /\bhttps?:\/\/(\[[^\]]*\]|[^\s/:?#]*)/i.exec(command) ?? []
  const specifier = root.get('packageSpecifier').text
  // A native program may take a URL too, but then its own path comes first.
  const looksLikePage = /^--url[= ]/.test(command) || (url !== undefined && /^(-|https?:)/i.test(command))
  if (
    root.get('packageType').text !== 'application' ||
    !(specifier === undefined ? looksLikePage : specifier === 'html')
  )
    return

  // A misspelt or malformed member has had its finding.
  const keys = root.members.map(({ key }) => key)
  const isClear = (node: Node, key: keyof typeof OPTIONAL): boolean =>
    node.exists ? fits(node, OPTIONAL[key]) : meantBy(key, keys) === undefined

  const runtimes = dependencies.members.map(({ key }) => key).filter((id) => !/\bbase\b/.test(id))
  if (isClear(dependencies, 'dependencies') && !runtimes.some((id) => /wpe|browser/i.test(id))) {
    const message = 'This is a web app, and depends on no WPE runtime, such as "com.rdkcentral.wpe".'
    report('bolt-web-runtime', dependencies, message, runtimes.length > 0 ? 'warning' : undefined)
  }

  const asked = permissions.items.map(({ text = '' }) => meantBy(text, PERMISSIONS))
  const need = (name: string, cause: string): void => {
    if (isClear(permissions, 'permissions') && !asked.includes(permission(name)))
      report(
        'bolt-web-permission',
        entryPoint,
        `The entry point ${cause}, and "permissions" lacks "${permission(name)}".`,
      )
  }
  if (url !== undefined && !/^(localhost|127(\.\d+){3}|\[::1\])$/i.test(host)) need('internet', 'is a remote URL')
  if (/firebolt[_-]?endpoint/i.test(command)) need('firebolt', 'names a Firebolt endpoint')
}

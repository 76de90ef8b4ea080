// The capabilities that a method names: that there are some, how they are spelt, and what the specification says of them.
import { capability, isWellFormedCapability, readCapabilities, shortCapability } from '../../spec/capabilities.js'
import { isObject } from '../../spec/json.js'
import { ROLE_EXTENSIONS } from '../../spec/model.js'
import { nearest, suggesting } from '../../support/nearest.js'
import { type Api } from '../api.js'
import type { Node } from '../node.js'
import type { Method } from './method.js'
import type { Scope } from './scope.js'
import { misspelt } from './vocabulary.js'

const RELEASED = new Set(readCapabilities(undefined).keys())
// Firebolt 8 spells these with hyphens.
const RESPELT = ['audio-descriptions', 'closed-captions', 'high-contrast-ui', 'voice-guidance'].map((name) =>
  capability(`accessibility:${name}`),
)
const manifests = new WeakMap<Api, Node | undefined>()

export function checkCapabilities(method: Method, scope: Scope): void {
  let count = 0
  for (const [role, extension] of Object.entries(ROLE_EXTENSIONS)) {
    const seen = new Set<string>()
    for (const node of method.capabilities(extension)) {
      const name = node.text ?? ''
      count++
      if (seen.has(name)) scope.report('capability-duplicate', node, `${extension} lists "${name}" twice.`)
      if (seen.has(name) || !isWellFormed(node, scope) || !isSpecified(node, role, method, scope))
        method.doubts.add('capabilities')
      seen.add(name)
    }
  }
  if (count > 0 || !method.trusts('tags')) return
  method.doubts.add('capabilities')
  const tag = method.tag('capabilities')
  // The extension that was meant is reported as unknown.
  if (tag?.members.some(({ key, value }) => key !== 'name' && JSON.stringify(value).includes('xrn:'))) return
  const message = tag
    ? `The "capabilities" tag of ${method.name} names no capability in x-uses, x-manages or x-provides.`
    : `${method.name} has no "capabilities" tag, so nothing says which apps may call it.`
  // Discovery is OpenRPC's own method, which need not be gated.
  if (tag ?? method.module !== 'rpc') scope.report('capability-missing', tag ?? method.node, message)
}

function isWellFormed(node: Node, { report }: Scope): boolean {
  const name = node.text ?? ''
  if (isWellFormedCapability(name)) return true
  const tail = name
    .trim()
    .replace(/^([^:]*:)?fire[^:]*:(cap[^:]*:)?/i, '')
    .replace(/\[\w*\]$/, '')
  const mended = capability(tail.toLowerCase().replace(/[_\s]+/g, '-'))
  const hint = misspelt(mended, RELEASED, 0) ?? (isWellFormedCapability(mended) ? mended : undefined)
  const reason = !name.startsWith(capability(''))
    ? `must start with "${capability('')}"`
    : 'must end in a category and a name, of lower-case letters, digits and hyphens'
  report('capability-syntax', node, `The capability "${name}" ${reason}.${suggesting(hint)}`)
  return false
}

function isSpecified(node: Node, role: string, { api, name: method }: Method, scope: Scope): boolean {
  const name = node.text ?? ''
  if (!manifests.has(api)) manifests.set(api, manifestFor(api, scope))
  const manifest = manifests.get(api)
  if (!manifest) {
    const intended =
      RELEASED.has(name) || RESPELT.includes(name)
        ? undefined
        : misspelt(name, RELEASED, name.length - name.lastIndexOf(':') - 1)
    if (intended)
      scope.report(
        'capability-unknown',
        node,
        `"${name}" is not a capability of Firebolt 1.7.${suggesting(intended)}`,
        'warning',
      )
    return !intended
  }
  const entry = manifest.get(name)
  if (!entry.exists) {
    const known = manifest.members.map(({ key }) => key)
    // A malformed key is the manifest's mistake.
    if (
      misspelt(
        name,
        known.filter((key) => !isWellFormedCapability(key)),
      ) ||
      !scope.isNew(api, name)
    )
      return false
    const near = nearest(shortCapability(name), known.map(shortCapability))
    const message = `The specification manifest ${manifest.file.path} does not list "${name}".`
    // A method that the manifest lacks too is a proposal, which may well bring a capability with it.
    const isProposed =
      !misspelt(name, known, 0) && !scope.workspace.apisIn(manifest.file).every((own) => own.find(method))
    scope.report(
      'capability-unknown',
      node,
      message + suggesting(near && capability(near)),
      isProposed ? 'warning' : undefined,
    )
    return false
  }
  if (entry.get(role, 'public').value === false && scope.isNew(api, `${name}[${role}]`)) {
    const message = `${method} needs the ${role} role of "${name}", which the specification manifest makes private, so no app can have it.`
    scope.report('capability-private-role', node, message)
  }
  return entry.get(role, 'public').value !== false
}

/** The capabilities of the nearest manifest that was named, unless that specifies another release of this document. */
function manifestFor(api: Api, { workspace }: Scope): Node | undefined {
  const named = workspace.of('specification-manifest')
  const info = ({ node }: Api, key: string): string | undefined => node.get('info', key).text
  for (const file of named.length > 0 ? workspace.around(api.node.file) : []) {
    if (!workspace.files.includes(file)) break
    if (!named.includes(file) || !isObject(file.root.get('capabilities').value)) continue
    const namesakes = workspace.apisIn(file).filter((own) => info(own, 'title') === info(api, 'title'))
    if (namesakes.length === 0 || namesakes.some((own) => info(own, 'version') === info(api, 'version'))) {
      return file.root.get('capabilities')
    }
  }
  return undefined
}

// A specification manifest: its roles, its policies and its APIs.
import { shortCapability } from '../../spec/capabilities.js'
import { isObject, sameJson } from '../../spec/json.js'
import { ROLES } from '../../spec/model.js'
import { lacks } from '../lacks.js'
import type { SourceFile } from '../source-file.js'
import { checkRole, checkSyntax, inKey } from './capabilities.js'
import { checkGrantPolicy } from './grant-policy.js'
import type { Manifest } from './manifest.js'

export function checkSpecification(manifest: Manifest): void {
  for (const entry of manifest.root.get('capabilities').members) {
    checkSyntax(manifest, inKey(entry))
    for (const role of ROLES) {
      const [negotiable, policy] = [entry.get(role, 'negotiable'), entry.get(role, 'grantPolicy')]
      const message = `The ${role} role of ${shortCapability(entry.key)} is private, so it cannot be negotiable.`
      if (entry.get(role, 'public').value === false && negotiable.value === true)
        manifest.report('manifest-role-negotiable', negotiable, message)
      else if (isObject(policy.value)) checkRole(manifest, { text: entry.key, place: policy }, role)
      checkGrantPolicy(manifest, policy)
    }
  }
  checkApis(manifest)
  checkRivals(manifest)
}

function checkApis({ root, report }: Manifest): void {
  const apis = root.get('apis')
  if (lacks(root, 'apis'))
    report(
      'manifest-apis',
      root,
      'The manifest has no "apis", with the OpenRPC document of each major version.',
      'warning',
    )
  if (sameJson(apis.value, {}))
    report('manifest-apis', apis, '"apis" is empty, and must hold the current OpenRPC document.')
  for (const api of apis.members) {
    const version = api.get('info', 'version').text ?? ''
    const [, major = api.key] = /^(\d+)\./.exec(version) ?? []
    if (!/^\d+$/.test(api.key))
      report('manifest-apis', { keyOf: api }, `"${api.key}" is not a major version, which is a whole number.`)
    else if (major !== api.key)
      report(
        'manifest-apis',
        { keyOf: api },
        `The document under "${api.key}" has the version ${version}, so it belongs under "${major}".`,
      )
  }
}

function checkRivals({ file, root, workspace, report }: Manifest): void {
  const version = versionOf(file)
  const all = workspace.of('specification-manifest')
  const first = all.find((other) => versionOf(other) === version)
  const capabilities = root.get('capabilities')
  if (!version || !first || sameJson(first.root.get('capabilities').value, capabilities.value)) return
  report(
    'manifest-rival',
    capabilities,
    `${first.path} is also the manifest of version ${version}, and its capabilities differ.`,
  )
}

function versionOf({ root }: SourceFile): string | undefined {
  const parts = ['major', 'minor', 'patch'].map((part) => root.get('version', part).value)
  return parts.every((part) => typeof part === 'number')
    ? parts.join('.')
    : root.get('apis').members.at(-1)?.get('info', 'version').text
}

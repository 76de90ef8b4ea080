// What apps ask for, in their own manifests or in Ripple's library.
import { shortCapability } from '../../spec/capabilities.js'
import { isObject } from '../../spec/json.js'
import type { Role } from '../../spec/model.js'
import type { Node } from '../node.js'
import {
  checkCapability,
  checkRole,
  checkSupport,
  inList,
  inValue,
  nameIn,
  roleIn,
  withoutRepeats,
  type Mention,
} from './capabilities.js'
import type { Manifest } from './manifest.js'

const ROLE_KEYS: [key: string, Role][] = [
  ['used', 'use'],
  ['managed', 'manage'],
  ['provided', 'provide'],
]

export function checkLibrary(manifest: Manifest): void {
  const entries = manifest.root.get('default_library').items
  withoutRepeats(
    manifest,
    entries.flatMap((entry) => inValue(entry.get('app_id'))),
    'the library',
  )
  for (const entry of entries) checkApp(manifest, entry.get('manifest', 'embedded'))
}

export function checkApp(manifest: Manifest, app: Node): void {
  const asked = (app.get('app').exists ? app.get('app') : app).get('capabilities')
  const given = app.get('distributor', 'capabilities')
  for (const [key, role] of ROLE_KEYS) {
    const soundOf = (mentions: Mention[], where: string): Mention[] =>
      withoutRepeats(manifest, mentions, where).filter(
        (mention) => checkCapability(manifest, mention) && checkRole(manifest, mention, role),
      )
    const required = inList(asked.get(key, 'required'))
    for (const mention of soundOf([...required, ...inList(asked.get(key, 'optional'))], `"${key}"`)) {
      if (required.includes(mention)) checkSupport(manifest, mention, 'the app cannot be installed')
    }
    soundOf(inList(given.get('granted', key)), `"granted.${key}"`)
  }
  // The published schema leaves the form of these open, so only those that are written as capabilities are read.
  for (const mention of inList(given.get('userGrants'), true)) {
    if (mention.text.startsWith('xrn:') && checkCapability(manifest, mention)) checkUserGrant(manifest, mention)
  }
}

function checkUserGrant({ device, specification, report }: Manifest, mention: Mention): void {
  const [name, role] = [nameIn(mention), roleIn(mention)]
  const policy = [
    device?.root.get('capabilities', 'grantPolicies', name, role),
    specification?.root.get('capabilities', name, role, 'grantPolicy'),
  ].find((each) => isObject(each?.value))
  if (!policy) return
  const refuse = (reason: string): void =>
    report(
      'grant-override',
      mention.place,
      `${shortCapability(name)} cannot be granted in advance: its policy in ${policy.file.path} ${reason}.`,
    )
  if (policy.get('overridable').value === false) refuse('is not overridable')
  else if (policy.get('scope').text === 'device') refuse('has the scope "device", and not "app"')
}

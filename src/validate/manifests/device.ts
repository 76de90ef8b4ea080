// What a device supports, and its policies.
import { isWellFormedCapability, shortCapability } from '../../spec/capabilities.js'
import { isObject, sameJson } from '../../spec/json.js'
import { ROLES } from '../../spec/model.js'
import {
  checkCapability,
  checkRole,
  checkSupport,
  inKey,
  inList,
  nameIn,
  supportedBy,
  withoutRepeats,
} from './capabilities.js'
import { checkForm } from './device-form.js'
import { checkGrantPolicy } from './grant-policy.js'
import type { Manifest } from './manifest.js'

export function checkDevice(manifest: Manifest): void {
  checkForm(manifest)
  checkSupported(manifest)
  checkGrantPolicies(manifest)
  checkDependencies(manifest)
  checkProviderPolicies(manifest)
}

function checkSupported(manifest: Manifest): void {
  const { known, root, report } = manifest
  const list = root.get('capabilities', 'supported')
  const mentions = withoutRepeats(manifest, inList(list, true), '"supported"')
  const written = new Set(mentions.map(nameIn))
  const unwritten = known.required.filter((name) => isWellFormedCapability(name) && !written.has(name))
  for (const mention of mentions) {
    const name = nameIn(mention)
    checkCapability(manifest, mention, !known.has(name) && unwritten.includes(known.meantBy(name) ?? ''))
  }

  const supported = supportedBy(manifest)
  const missing = unwritten.filter((name) => supported?.has(name) === false)
  if (missing.length === 0) return
  const count = missing.length === 1 ? 'a capability' : `${missing.length} capabilities`
  const names = missing.map(shortCapability).sort().join(', ')
  report(
    'manifest-capability-missing',
    list,
    `"supported" lacks ${count} that ${known.source} requires of every device: ${names}.`,
  )
}

function checkGrantPolicies(manifest: Manifest): void {
  const { root, specification, report } = manifest
  for (const byRole of root.get('capabilities', 'grantPolicies').members) {
    const mention = inKey(byRole)
    const isSound = checkCapability(manifest, mention)
    if (isSound) checkSupport(manifest, mention, 'its grant policy has no effect')
    for (const role of ROLES.filter((each) => isObject(byRole.get(each).value))) {
      const policy = byRole.get(role)
      checkGrantPolicy(manifest, policy)
      if (!isSound || !checkRole(manifest, { ...mention, place: policy }, role)) continue
      const original = specification?.root.get('capabilities', byRole.key, role, 'grantPolicy')
      if (original?.get('overridable').value !== false || sameJson(original.value, policy.value)) continue
      const message = `This replaces the grant policy for the ${role} role of ${shortCapability(byRole.key)}, which is not overridable in ${original.file.path}.`
      report('grant-override', policy, message)
    }
  }
}

function checkDependencies(manifest: Manifest): void {
  const capabilities = manifest.root.get('capabilities')
  for (const entry of capabilities.get('dependencies').members) {
    checkCapability(manifest, inKey(entry, true))
    for (const mention of withoutRepeats(manifest, inList(entry, true), 'this list')) checkCapability(manifest, mention)
  }
}

function checkProviderPolicies(manifest: Manifest): void {
  const { root, report } = manifest
  const seen = new Set<string>()
  // The draft does not say where in the manifest the list stands.
  for (const policy of [root, root.get('capabilities')].flatMap((holder) => holder.get('providerPolicies').items)) {
    for (const mention of withoutRepeats(manifest, inList(policy.get('capabilities')), 'this policy')) {
      if (seen.has(mention.text))
        report(
          'manifest-provider-policy',
          mention.place,
          `An earlier provider policy is also for ${shortCapability(mention.text)}.`,
        )
      else if (checkCapability(manifest, mention) && checkRole(manifest, mention, 'provide'))
        checkSupport(manifest, mention, 'its provider policy has no effect')
      seen.add(mention.text)
    }
  }
}

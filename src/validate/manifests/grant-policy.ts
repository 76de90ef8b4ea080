// One grant policy, of a device or of the specification.
import { isWellFormedCapability, capability, shortCapability } from '../../spec/capabilities.js'
import { isObject } from '../../spec/json.js'
import type { Schema } from '../../spec/schema.js'
import { lacks } from '../lacks.js'
import { mismatchesOf } from '../mismatches.js'
import type { Node } from '../node.js'
import { checkCapability, checkSupport, inValue } from './capabilities.js'
import type { Manifest } from './manifest.js'
import { checkPrivacySetting } from './privacy-setting.js'

const LOCAL_LIFESPANS = ['once', 'appActive', 'powerActive']
const PIN_CONFIGURATION: Schema = {
  required: ['pinSpace'],
  properties: { pinSpace: { enum: ['purchase', 'content'] } },
}

export function checkGrantPolicy(manifest: Manifest, policy: Node): void {
  const options = policy.get('options')
  if (Array.isArray(options.value) && options.value.length === 0) {
    const isDecided = policy.get('privacySetting', 'autoApplyPolicy').text === 'always'
    const message = 'The grant policy has no option, and needs at least one. Its steps may be empty.'
    manifest.report('grant-options', options, message, isDecided ? 'warning' : undefined)
  }
  for (const step of options.items.flatMap((option) => option.get('steps').items)) checkStep(manifest, step)
  checkLifespan(manifest, policy)
  checkPrivacySetting(manifest, policy)
}

function checkStep(manifest: Manifest, step: Node): void {
  const { known, workspace, report } = manifest
  const [mention] = inValue(step.get('capability'))
  if (!mention) return
  const { text, place } = mention
  const isGranting = (name = ''): boolean => name.startsWith(capability('usergrant:'))
  if (isWellFormedCapability(text) && !isGranting(text) && !isGranting(known.meantBy(text))) {
    report(
      'grant-step',
      place,
      `${shortCapability(text)} cannot ask the user: a step needs a capability of the category "usergrant".`,
    )
    return
  }
  if (!checkCapability(manifest, mention)) return
  checkSupport(manifest, mention, 'this option can never be taken')

  const configuration = step.get('configuration')
  if (text === capability('usergrant:acknowledgechallenge') && configuration.members.length > 0)
    report('grant-step', configuration, 'An acknowledgement takes no configuration, so this has no effect.', 'warning')
  if (text !== capability('usergrant:pinchallenge')) return
  if (isObject(configuration.value)) {
    for (const { path, isKey, text: problem } of mismatchesOf(
      workspace.schemas,
      PIN_CONFIGURATION,
      configuration.value,
    )) {
      const node = configuration.get(...path)
      report('grant-step', isKey ? { keyOf: node } : node, `The PIN challenge's "${node.key}" ${problem}`)
    }
  } else if (configuration.value === null || lacks(step, 'configuration')) {
    report(
      'grant-step',
      step,
      'The PIN challenge has no "configuration" with a "pinSpace" to say which PIN to ask for.',
      'warning',
    )
  }
}

function checkLifespan({ report }: Manifest, policy: Node): void {
  const [lifespan = '', lifetime] = [policy.get('lifespan').text, policy.get('lifespanTtl')]
  if (lifespan === 'seconds') {
    if (lifetime.value === null || lacks(policy, 'lifespanTtl', ['lifespan']))
      report('grant-lifespan', policy.get('lifespan'), 'The lifespan is "seconds", and no "lifespanTtl" says how many.')
    else if (Number.isInteger(lifetime.value) && Number(lifetime.value) <= 0)
      report('grant-lifespan', lifetime, `"lifespanTtl" is ${Number(lifetime.value)}, and must be above zero.`)
  } else if ([...LOCAL_LIFESPANS, 'forever'].includes(lifespan) && Number.isInteger(lifetime.value)) {
    report(
      'grant-lifespan',
      lifetime,
      `"lifespanTtl" has no effect, because the lifespan is "${lifespan}" and not "seconds".`,
      'warning',
    )
  }
  const persistence = policy.get('persistence')
  if (persistence.text === 'account' && LOCAL_LIFESPANS.includes(lifespan))
    report(
      'grant-lifespan',
      persistence,
      `A grant with the lifespan "${lifespan}" cannot be kept for an account. Only "forever" and "seconds" can.`,
    )
}

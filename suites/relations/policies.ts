// What apps are told of the user's privacy settings: two policies, and the opt-out flags.
import type { Check } from '../../src/engine/api.js'
import type { Json } from '../../src/spec/json.js'
import type { Specification } from '../../src/spec/model.js'
import { declares, settingNamed, withMethods } from '../common/defined.js'
import { announcedCheck, shownCheck } from './reflection.js'

const AD_TARGETING = 'Privacy.allowAppContentAdTargeting'
const PRIVACY = 'relations.privacy-in-policy'

const negated = (allowed: Json): Json => !allowed

const POLICIES = [
  {
    policy: 'Advertising.policy',
    source: 'Advertising.skipRestriction',
    members: ['skipRestriction'],
    clause: 'relations.skip-restriction',
  },
  {
    policy: 'Advertising.policy',
    source: AD_TARGETING,
    members: ['limitAdTracking'],
    clause: PRIVACY,
    shownAs: negated,
  },
  {
    policy: 'Discovery.policy',
    source: 'Privacy.allowPersonalization',
    members: ['enableRecommendations'],
    clause: PRIVACY,
  },
  {
    policy: 'Discovery.policy',
    source: 'Privacy.allowWatchHistory',
    members: ['rememberWatchedPrograms', 'shareWatchHistory'],
    clause: PRIVACY,
  },
]

const FLAGS: [method: string, member: string, shownAs: (allowed: Json) => Json][] = [
  ['Advertising.advertisingId', 'lmt', (allowed) => (allowed ? '0' : '1')],
  ['Advertising.config', 'adOptOut', negated],
  ['Parameters.initialization', 'lmt', (allowed) => (allowed ? 0 : 1)],
]

export function policyChecks(spec: Specification): Check[] {
  return [...POLICIES.flatMap((row) => checksOfPolicy(spec, row)), ...flagChecks(spec)]
}

function checksOfPolicy(
  spec: Specification,
  { policy, source, members, clause, shownAs }: (typeof POLICIES)[number],
): Check[] {
  const setting = settingNamed(spec, source)
  const { getter: view, subscriber } = spec.properties.get(policy) ?? {}
  const places = members.map((name) => [name]).filter((place) => view && declares(spec, view.result, place))
  if (!setting || !view || places.length === 0) return []

  const siblings = POLICIES.filter((row) => row.policy === policy).flatMap(
    (row) => settingNamed(spec, row.source) ?? [],
  )
  const reflection = { setting, places, shownAs, siblings }
  const naming = { method: setting.getter, noun: 'a policy' }
  const shown = shownCheck({ ...naming, name: 'in-policy', clause }, reflection, view)
  const announcing = { ...naming, name: 'policy-announced', clause: 'relations.policy-announced', after: [shown.id] }
  return subscriber ? [shown, announcedCheck(announcing, reflection, subscriber)] : [shown]
}

function flagChecks(spec: Specification): Check[] {
  const setting = settingNamed(spec, AD_TARGETING)
  if (!setting) return []
  const naming = { name: 'opt-out', clause: 'relations.opt-out', noun: 'an opt-out flag' }
  return FLAGS.flatMap(([name, member, shownAs]) =>
    withMethods(spec, [name], (method) =>
      shownCheck({ ...naming, method }, { setting, places: [[member]], shownAs }, method),
    ),
  )
}

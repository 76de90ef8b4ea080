// A grant policy, read from the form that a device manifest gives it.
import { isObject, member, type Json, type JsonObject } from '../../spec/json.js'
import type { Role } from '../../spec/model.js'
import { choiceParam } from '../part.js'
import { invalidParams } from '../rpc-error.js'

const SCOPES = ['app', 'device'] as const
const LIFESPANS = ['once', 'forever', 'appActive', 'powerActive', 'seconds'] as const
const AUTO_APPLY = ['always', 'allowed', 'disallowed', 'never'] as const

export interface Step {
  capability: string
  configuration: JsonObject
}

export interface Policy {
  capability: string
  role: Role
  options: Step[][]
  scope: (typeof SCOPES)[number]
  lifespan: (typeof LIFESPANS)[number]
  ttlMs?: number
  privacy?: { property: string; autoApply: (typeof AUTO_APPLY)[number]; revokes: boolean; updates: boolean }
}

export function readPolicy(capability: string, role: Role, given: JsonObject): Policy {
  const { options, lifespanTtl, privacySetting } = given
  const lifespan = choiceParam(LIFESPANS, given, 'lifespan')
  if (!Array.isArray(options) || options.length === 0) throw invalidParams('a policy needs at least one option')
  if (lifespan === 'seconds' && !(typeof lifespanTtl === 'number' && lifespanTtl > 0))
    throw invalidParams('lifespanTtl must be a positive number')
  return {
    capability,
    role,
    options: options.map(stepsOf),
    scope: choiceParam(SCOPES, given, 'scope'),
    lifespan,
    ttlMs: lifespan === 'seconds' ? Number(lifespanTtl) * 1000 : undefined,
    privacy: isObject(privacySetting)
      ? {
          property: privacySetting.property as string,
          autoApply: choiceParam(AUTO_APPLY, privacySetting, 'autoApplyPolicy'),
          revokes: privacySetting.revokeGrantsOnDisallow === true,
          updates: privacySetting.updateProperty === true,
        }
      : undefined,
  }
}

function stepsOf(option: Json): Step[] {
  const steps = member(option, 'steps')
  if (!Array.isArray(steps)) throw invalidParams('an option needs a list of steps')
  return steps.map((step) => {
    const [capability, configuration] = [member(step, 'capability'), member(step, 'configuration')]
    if (typeof capability !== 'string') throw invalidParams('a step needs a capability')
    return { capability, configuration: isObject(configuration) ? configuration : {} }
  })
}

// The draft's methods, its waits for an app, and what the checks of a played app declare.
import { check, type Check, type CheckContext, type CheckOptions, type Timeouts } from '../../src/engine/api.js'
import { capability } from '../../src/spec/capabilities.js'
import { capitalised } from '../../src/spec/derive.js'
import { isEvent, type Method, type Specification } from '../../src/spec/model.js'
import { permission } from '../../src/spec/permissions.js'
import { methodOf } from '../common/defined.js'
import { implemented, LAUNCHER } from '../common/state.js'

export const SUITE = 'lifecycle-draft'
export const REVISION = '55e6fc38'
export const MANAGEMENT = permission(capability('lifecycle:management'), 'provide')

export const STATES = [
  'initializing',
  'started',
  'foreground',
  'background',
  'suspended',
  'unloading',
  'terminated',
] as const
export type State = (typeof STATES)[number]

/** Whether the app provides `lifecycle:management`. */
export type Kind = 'plain' | 'provider'
export const KINDS: Kind[] = ['plain', 'provider']

export const TRANSITIONS = ['initialize', 'activate', 'deactivate', 'suspend', 'resume', 'unload'] as const
export type Transition = (typeof TRANSITIONS)[number]

/** The platform's wait for an app's answer. */
export interface Wait {
  request: string
  result: string
  error: string
  /** The timeout, or each of those that the draft names for it. */
  timeouts: [keyof Timeouts, ...(keyof Timeouts)[]]
}

function wait(name: Transition, timeouts: Wait['timeouts'], result = `${name}Result`): Wait {
  const request = `Lifecycle.onRequest${capitalised(name)}`
  return { request, result: `Lifecycle.${result}`, error: `Lifecycle.${name}Error`, timeouts }
}

export const WAITS: Record<Transition, Wait> = {
  initialize: wait('initialize', ['appReadyMs'], 'ready'),
  activate: wait('activate', ['appActivateMs']),
  deactivate: wait('deactivate', ['appDeactivateMs']),
  suspend: wait('suspend', ['appSuspendMs']),
  resume: wait('resume', ['appResumeMs']),
  unload: wait('unload', ['appUnloadMs', 'appFinishedMs'], 'finished'),
}

export const clause = (name: string): string => `${SUITE}.${name}`
export const id = (name: string): string => `${SUITE}/${name}`

export const eventOf = (state: State): string => `Lifecycle.on${capitalised(state)}`

export const STATE_EVENTS = STATES.slice(1, -1).map(eventOf)

/** The events that such an app listens to. */
export const eventsFor = (kind: Kind): string[] => [
  ...STATE_EVENTS,
  ...(kind === 'provider' ? TRANSITIONS.map((name) => WAITS[name].request) : []),
]

/** A platform that does not suspend apps may lack these, and a provider does without them. */
export const isDispensable = ({ name }: Method): boolean => [WAITS.suspend.request, WAITS.resume.request].includes(name)

export interface PlayedOptions extends Pick<CheckOptions, 'clauses' | 'dependsOn'> {
  kind: Kind
  /** Further methods that the check calls, by name. */
  uses?: string[]
  /** It brings an app to the foreground, where there is room for one. */
  foreground?: boolean
}

export function playedCheck(
  spec: Specification,
  name: string,
  options: PlayedOptions,
  run: (context: CheckContext) => Promise<string>,
): Check {
  const { kind, clauses, uses = [], dependsOn = [], foreground } = options
  const answers = kind === 'provider' ? [WAITS.activate.result, WAITS.deactivate.result] : []
  const calls = [...eventsFor(kind), WAITS.initialize.result, ...answers, ...uses].map((each) => methodOf(spec, each))
  return check(
    name,
    {
      clauses,
      calls,
      stage: 'actions',
      // Only an app that is known to lack the permission is sure not to count as a provider.
      needs: kind === 'plain' ? ['app-manager', 'permissions'] : ['app-manager'],
      dependsOn: [...implemented(...calls.filter((method) => !isDispensable(method))), ...dependsOn],
      touches: foreground ? [LAUNCHER] : [],
      // The generated checks send these events to every subscriber.
      watches: calls.filter(isEvent).map((event) => event.name),
    },
    run,
  )
}

// The ways to make an event happen: the driver's control, the property's setter, the device's menu, or registering a provider.
import { idOf, notRun, type CheckContext, type CheckOptions, type Control } from '../../src/engine/api.js'
import { distinct, isObject, member, sameJson, type Json, type JsonObject } from '../../src/spec/json.js'
import {
  capabilitiesOf,
  contextOf,
  contextParamsOf,
  eventsOf,
  isProviderSide,
  propertyOf,
  type Method,
  type Specification,
} from '../../src/spec/model.js'
import { differentSamples, sample, seedsAt } from '../../src/spec/samples.js'
import { wellFormed } from '../common/defined.js'
import { listen } from '../common/listening.js'
import { HIGH_CONTRAST, isPreference, Preference } from '../common/preferences.js'
import { announces, change, exampleContext, type Setting } from '../common/settings.js'
import { CHALLENGES, implemented, stateOf } from '../common/state.js'

export interface Occurrence {
  /** Whether a payload is the one for this occurrence. */
  matches: (payload: Json) => boolean
  /** False if the target may rightly have seen nothing to report. */
  certain: boolean
}

export interface Trigger {
  event: Method
  /** What a check that uses the trigger must declare. */
  options: Required<Pick<CheckOptions, 'calls' | 'needs' | 'dependsOn' | 'touches'>>
  /** What it needs besides to tell one context from another. */
  contextNeeds: Control[]
  /** The contexts for which the event can be caused, the usual one first. */
  contexts: (context: CheckContext) => Promise<JsonObject[]>
  fire: (context: CheckContext, which: JsonObject) => Promise<Occurrence>
}

export function triggerFor(spec: Specification, event: Method, controls: ReadonlySet<Control>): Trigger {
  if (!controls.has('events')) {
    const property = propertyOf(spec, event)
    if (property?.setter) return bySetter(event, { ...property, setter: property.setter })
    if (property && controls.has('preference') && isPreference(spec, property))
      return byPreference(event, property.getter)
    const providers = eventsOf(spec).filter((each) => isProviderSide(each) && each.name.includes('.onRequest'))
    if (event.name === 'Capabilities.onAvailable' && providers.length > 0) return byProvider(event, providers)
  }
  return byControl(spec, event)
}

function byControl({ schemas }: Specification, event: Method): Trigger {
  return {
    event,
    options: {
      calls: [event],
      needs: ['events'],
      dependsOn: implemented(event),
      touches: [isProviderSide(event) ? stateOf(event) : event.name],
    },
    contextNeeds: ['event-context'],
    contexts(): Promise<JsonObject[]> {
      const usual = exampleContext(event)
      const last = contextParamsOf(event).at(-1)
      const values = last ? differentSamples(schemas, last.schema, seedsAt(event.calls, last.name)) : []
      return Promise.resolve(distinct([usual, ...values.map((value) => ({ ...usual, [last?.name ?? '']: value }))]))
    },
    async fire({ emit }, which) {
      const seeds = event.examples.map(({ result }) => result).filter((result) => result !== undefined)
      const example = sample(schemas, event.result, seeds)
      if (example === undefined) throw notRun('no valid payload could be generated: give the event an example')
      // A payload that repeats its context must repeat this one.
      const repeated = isObject(example) && Object.entries(which).filter(([key]) => key in example)
      const payload = repeated ? { ...example, ...Object.fromEntries(repeated) } : example
      await emit(event, which, payload)
      return { matches: (received) => sameJson(received, payload), certain: true }
    },
  }
}

function bySetter(event: Method, setting: Setting): Trigger {
  const { getter, setter } = setting
  const usual = exampleContext(setter)
  return {
    event,
    options: {
      calls: [event, getter, setter],
      needs: [],
      dependsOn: [idOf('properties/announced', getter), idOf('properties/read-back', getter)],
      touches: [stateOf(setter)],
    },
    contextNeeds: [],
    async contexts({ spec, main }) {
      // Only the device knows which ports it has.
      const lister = 'port' in contextOf(event, usual) ? spec.methods.get(`${event.module}.ports`) : undefined
      const response = lister && (await main.call(lister))
      const ports =
        response?.kind === 'result' && Array.isArray(response.result) ? seedsAt(response.result, 'port') : []
      const all = [
        ...setter.calls.map((params) => contextOf(setter, params)),
        ...ports.map((port) => ({ ...usual, port })),
      ]
      return distinct(
        all.filter((each) => spec.schemas.accepts(getter.paramsSchema, each)).map((each) => contextOf(event, each)),
      )
    },
    async fire(context, which) {
      const full = { ...usual, ...which }
      const value = await change(context, context.main, setting, full)
      return { matches: (payload) => announces(setting, payload, full, value), certain: true }
    },
  }
}

function byPreference(event: Method, getter: Method): Trigger {
  const preferences = new WeakMap<CheckContext, Preference>()
  const ownCheck = getter.name === HIGH_CONTRAST ? ['accessibility/high-contrast'] : []
  return {
    event,
    options: {
      calls: [event, getter],
      needs: ['preference'],
      dependsOn: [...implemented(event), ...wellFormed(getter), ...ownCheck],
      touches: [event.name, stateOf(event)],
    },
    contextNeeds: [],
    contexts: () => Promise.resolve([{}]),
    async fire(context) {
      const preference = preferences.get(context) ?? new Preference(context, getter)
      preferences.set(context, preference)
      return { matches: (await preference.change()).shows, certain: true }
    },
  }
}

/** A capability that only apps provide becomes available when one registers. */
function byProvider(event: Method, providers: Method[]): Trigger {
  const challengesFirst = providers.toSorted(
    (a, b) => Number(b.name.includes('Challenge')) - Number(a.name.includes('Challenge')),
  )
  const chosen = challengesFirst
    .filter((each, index) => challengesFirst.findIndex(({ module }) => module === each.module) === index)
    .slice(0, 2)
  return {
    event,
    options: {
      calls: [event, ...chosen],
      needs: ['apps'],
      dependsOn: implemented(event, ...chosen),
      touches: [CHALLENGES, ...chosen.map(stateOf)],
    },
    contextNeeds: [],
    contexts: () => Promise.resolve(chosen.flatMap(capabilitiesOf).map((capability) => ({ capability }))),
    async fire({ spec, main, openApp }, { capability = null }) {
      const request = chosen.find((each) => capabilitiesOf(each).some((name) => name === capability))
      const query = spec.methods.get('Capabilities.available')
      if (!request || !query) throw notRun('the specification has no provider for that capability')
      const before = await main.call(query, { capability })
      const provider = await openApp({ calls: [request], other: true })
      await listen(provider, request, {})
      await provider.close()
      return {
        matches: (payload) => (member(payload, 'capability') ?? capability) === capability,
        certain: before.kind === 'result' && before.result === false,
      }
    },
  }
}

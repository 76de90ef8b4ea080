import {
  check,
  evidenceFrom,
  Finding,
  isAbsent,
  notApplicable,
  notRun,
  prerequisite,
  type Check,
  type CheckContext,
  type Suite,
} from '../../src/engine/api.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { excusing } from '../common/skips.js'
import { touchedBy } from '../common/state.js'
import { switchOf, TOPICS, type Topic } from './keys.js'
import { EVENTS, expectNothingHeard, expectNothingRead, GETTERS } from './privacy.js'

const KEYS = 'user-context.keys'

export const userContext: Suite = {
  name: 'user-context',
  summary: "The device's accessibility settings as W3C IndieUI keys, and who can learn of them. It never fails.",
  checks: (spec) => TOPICS.flatMap((topic) => checksOf(spec, topic)).map(neverFailing),
}

function checksOf(spec: Specification, topic: Topic): Check[] {
  return withMethods(spec, [topic.getter], (getter) => {
    const keys = check('user-context/keys', { method: getter, clauses: [KEYS] }, (context) =>
      showKeys(context, getter, topic),
    )
    const common = { method: getter, dependsOn: [keys.id] }
    const setter = spec.methods.get(topic.setter ?? '')
    const state = setter ? touchedBy(setter) : [topic.event]
    return [
      keys,
      check(
        'user-context/getters-private',
        { ...common, clauses: [GETTERS], needs: ['permissions'], watches: state },
        (context) => expectNothingRead(context, getter),
      ),
      ...withMethods(spec, [topic.event], (event) =>
        check(
          'user-context/events-private',
          {
            ...common,
            clauses: [EVENTS],
            calls: [getter, event, ...(setter ? [setter] : [])],
            needs: setter ? ['permissions'] : ['permissions', 'preference'],
            touches: [...new Set([...state, event.name])],
            stage: 'events',
          },
          (context) => expectNothingHeard(context, getter, event, setter),
        ),
      ),
    ]
  })
}

async function showKeys({ main }: CheckContext, getter: Method, { keys }: Topic): Promise<string> {
  const response = await main.call(getter)
  if (isAbsent(response)) throw notApplicable('the target does not have the setting')
  const value = prerequisite(response, getter.name)
  const isOn = switchOf(value)
  if (isOn === undefined) {
    const cause = 'a setting is neither on nor off, so it has no IndieUI value'
    throw new Finding(KEYS, { cause, expected: 'true or false', ...evidenceFrom(response) })
  }
  const pairs = Object.entries(keys(isOn, value)).map(([key, shown]) => `${key}: ${shown}`)
  return `${pairs.join('; ')}.`
}

/** The engine raises Firebolt's own clauses for a silent or garbled reply. Those are for the Firebolt suites to report. */
function neverFailing(original: Check): Check {
  return excusing({ ...original, onlyInforms: true }, ({ clause, message }) =>
    original.clauses.includes(clause) ? undefined : notRun('the target gave no usable answer', message),
  )
}

import {
  blockedBy,
  check,
  describeAnswer,
  evidenceFrom,
  Finding,
  NOTHING_CHANGED,
  notRun,
  prerequisite,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { sameJson, type Json } from '../../src/spec/json.js'
import type { Property, Specification } from '../../src/spec/model.js'
import { wellFormed } from '../common/defined.js'
import { eventually } from '../common/readings.js'
import { change, exampleContext, isNullable, mayHaveNoEffect, write, type Setting } from '../common/settings.js'
import { implemented, touchedBy } from '../common/state.js'

const READ_BACK = 'properties.read-back'

export function readBackChecks(spec: Specification, setting: Setting): Check[] {
  const { getter, setter } = setting
  const which = exampleContext(setter)
  const options = { method: getter, calls: [getter, setter], clauses: [READ_BACK], touches: touchedBy(setter) }

  const readBack = check(
    'properties/read-back',
    { ...options, dependsOn: implemented(getter, setter) },
    async (context) => {
      // Twice, so that a boolean is seen going both ways.
      await expectValue(context, setting, await change(context, context.main, setting, which))
      await expectValue(context, setting, await change(context, context.main, setting, which))
      return 'Two values were set and read back.'
    },
  )
  const readBackNull = check('properties/read-back-null', { ...options, dependsOn: [readBack.id] }, async (context) => {
    await expectValue(context, setting, await change(context, context.main, setting, which))
    await write(context.main, setting, which, null)
    await expectValue(context, setting, null)
    return 'Null was set and read back.'
  })
  return isNullable(spec, setting) ? [readBack, readBackNull] : [readBack]
}

async function expectValue(context: CheckContext, setting: Setting, value: Json): Promise<void> {
  const { main, lagMs } = context
  const { getter, setter } = setting
  const shows = (answer: Response): boolean => answer.kind === 'result' && sameJson(answer.result, value)
  const read = (): Promise<Response> => main.call(getter, exampleContext(setter))
  const response = await eventually(context, lagMs, read, (answer) => answer.kind === 'error' || shows(answer))
  if (!shows(response)) {
    throw (
      blockedBy(response) ??
      mayHaveNoEffect(setting) ??
      new Finding(READ_BACK, {
        cause: value === null ? 'null is not read back' : 'a value that was set is not read back',
        message: `${setter.name} succeeded, but ${getter.name} returns ${response.kind === 'result' ? 'another value' : describeAnswer(response)}.`,
        expected: JSON.stringify({ result: value }),
        actual: evidenceFrom(response).actual,
        frames: [...main.lastFramesOf(setter), ...response.frames],
      })
    )
  }
}

export function immutableCheck({ getter }: Property): Check {
  const options = { method: getter, clauses: ['properties.immutable'], dependsOn: wellFormed(getter) }
  // After the settings have changed, and before provisioning rightly can change an id.
  return check('properties/immutable', { ...options, stage: 'events' }, async ({ main }) => {
    const first = main.firstResponseTo(getter) ?? (await main.call(getter, exampleContext(getter)))
    await main.quiet()
    const response = await main.call(getter, exampleContext(getter))

    if (sameJson(prerequisite(response, getter.name), prerequisite(first, getter.name)))
      return 'It still has the value of its first read.'
    throw new Finding('properties.immutable', {
      cause: 'an immutable value changes',
      expected: 'the value of the first read',
      actual: evidenceFrom(response).actual,
      frames: [...first.frames, ...response.frames],
    })
  })
}

export const restoredCheck = check(
  'properties/restored',
  { clauses: [READ_BACK], hazards: ['settings'], stage: 'audit' },
  ({ audit }) => {
    const { changed, refused, unrestored } = audit.settings
    if (refused.length > 0) {
      throw new Finding(READ_BACK, {
        cause: 'a setting does not go back to its old value',
        message: `Setting the old value again did not restore ${refused.join(', ')}. The run's notices say how to do it by hand.`,
        expected: 'every setting as it was before the run',
        actual: `${refused.length} left changed`,
        rerunWith: refused,
      })
    }
    if (unrestored > 0)
      throw notRun('the target could not be asked to put every setting back', "See the run's notices.")
    if (changed === 0) throw notRun(NOTHING_CHANGED)
    return Promise.resolve(`All ${changed} changed settings hold their old values again.`)
  },
)

// What an app without the permission can find out.
import {
  evidenceFrom,
  Finding,
  notApplicable,
  notRun,
  prerequisite,
  type App,
  type CheckContext,
  type Subscription,
} from '../../src/engine/api.js'
import { sameJson, type Json } from '../../src/spec/json.js'
import { isEvent, type Method } from '../../src/spec/model.js'
import { isOpenToAll, permissionsFor } from '../../src/spec/permissions.js'
import { framesOf, listen } from '../common/listening.js'
import { keepPreference } from '../common/preferences.js'
import { readOnce } from '../common/readings.js'
import { exemptByManifest } from '../common/skips.js'
import { switchOf } from './keys.js'

export const GETTERS = 'user-context.getters-private'
export const EVENTS = 'user-context.events-private'

/** An app without the getter's permission, and the getters and events which that permission guards. */
async function outsider(context: CheckContext, getter: Method): Promise<{ app: App; guarded: Method[] }> {
  const { spec, deviceManifest } = context
  const lacks = permissionsFor(getter).filter((each) => !isOpenToAll(spec, each))
  if (lacks.length === 0) throw notApplicable('the specification lets every app read the setting')
  const app = await context.openApp({ lacks })
  if (deviceManifest?.exempts(app.id, getter.name)) throw exemptByManifest()
  const guarded = [...spec.methods.values()].filter(
    (method) =>
      !method.defect &&
      sameJson(permissionsFor(method), permissionsFor(getter)) &&
      method.params.every(({ name }) => name === 'listen'),
  )
  return { app, guarded }
}

/** Whether it holds more than "off" and "not set". */
function tellsSomething(value: Json): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).some(tellsSomething) : Boolean(value)
}

export async function expectNothingRead(context: CheckContext, getter: Method): Promise<string> {
  const { app, guarded } = await outsider(context, getter)
  const getters = guarded.filter((method) => !isEvent(method))
  let unclear: Method | undefined
  for (const method of getters) {
    const response = await app.call(method)
    if (response.kind === 'error') continue
    const truth = prerequisite(await context.main.call(method), method.name)
    if (!sameJson(response.result, truth)) {
      // Only "on" cannot be a default, whatever else differs.
      if (switchOf(truth) !== true || switchOf(response.result) !== true) continue
    } else if (!tellsSomething(truth)) {
      unclear = method
      continue
    }
    throw new Finding(GETTERS, {
      cause: 'an app without the permission can read an accessibility setting',
      message: `${method.name} gave the device's setting to an app without the permission.`,
      expected: 'an error, or the default',
      ...evidenceFrom(response),
    })
  }
  if (!unclear)
    return `An app without the permission learnt nothing from ${getters.length === 1 ? 'the getter' : `${getters.length} getters`}.`
  throw notRun(
    'the setting is off, so its true value cannot be told from a default: switch it on',
    `${unclear.name} answered an app without the permission.`,
  )
}

export async function expectNothingHeard(
  context: CheckContext,
  getter: Method,
  event: Method,
  setter?: Method,
): Promise<string> {
  const isOn = switchOf((await readOnce(context, getter)).value)
  if (isOn === undefined) throw notRun('the setting cannot be read, so it could not be put back')
  const witness = await listen(await context.openApp({ calls: [event] }), event, {})
  const { app, guarded } = await outsider(context, getter)
  const subscriptions: Subscription[] = []
  for (const each of guarded.filter(isEvent)) subscriptions.push(await app.subscribe(each))
  await context.settle(witness, ...subscriptions)
  const { frames } = context.service.transcript
  const earlier = frames.length

  if (setter) {
    prerequisite(await context.main.call(setter, { value: !isOn }), setter.name)
  } else {
    keepPreference(context, getter, isOn)
    await context.control('preference', { property: getter.name, value: !isOn })
  }
  const announced = await witness.wait()
  await app.quiet()

  // An event may also come for a subscription that was refused, and then belongs to none.
  const connection = subscriptions[0]?.response.frames[0]?.connection
  const unasked = frames
    .slice(earlier)
    .filter(
      (frame) => frame.connection === connection && frame.direction === 'received' && frame.method !== context.witness,
    )
    .filter(({ text }) => announced && text.includes(JSON.stringify(announced.payload)))
  const heard = subscriptions.find(({ events }) => events.length > 0)
  if (heard || unasked.length > 0) {
    throw new Finding(EVENTS, {
      cause: 'an app without the permission hears of a change to an accessibility setting',
      expected: 'no event',
      actual: heard ? `an event of ${heard.method.name}` : 'the frame shown',
      frames: heard ? framesOf(heard) : unasked,
    })
  }
  if (announced) return 'A permitted app heard of the change, and an app without the permission did not.'
  throw notRun('the change was not announced to a permitted app either, so the silence proves nothing')
}

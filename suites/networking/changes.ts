// A change of the connection is announced with what the getters say afterwards.
import { check, Finding, notRun, type Check, type CheckContext, type Subscription } from '../../src/engine/api.js'
import { member, sameJson, type Json, type JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import { declares } from '../common/defined.js'
import { framesOf, heardOn, listenInNewApp, payloadsOf, refuseGarbled } from '../common/listening.js'
import { eventually } from '../common/readings.js'
import { connect, FOLLOWS, keepConnection, possible, survey, surveying } from './connections.js'
import { expectShape, read, readInterfaces, shapeClause, type Network } from './network.js'
import { STATUS_OFFLINE, STATUS_ONLINE } from './status.js'

interface Topic {
  event: Method
  getter: Method
  /** The checks that the getter is right, since the event is held against it. */
  after: string[]
  /** What the event reports on: the status, or one entry for each interface. */
  entries: (context: CheckContext) => Promise<JsonObject[]>
}

export function changeChecks(network: Network): Check[] {
  const { status, interfaces, ip } = network
  const listed: Topic['entries'] = async (context) => (await readInterfaces(context, network)).value
  const topics: Topic[] = [
    {
      event: network.onStatus,
      getter: status,
      after: [STATUS_ONLINE, STATUS_OFFLINE],
      entries: async (context) => [(await read(context, status)).value],
    },
    { event: network.onInterface, getter: interfaces, after: [], entries: listed },
    {
      event: network.onIp,
      getter: ip,
      after: [],
      async entries(context) {
        const { value: all } = await readInterfaces(context, network)
        return Promise.all(all.map(async (each) => (await read(context, ip, each.interfaceName)).value))
      },
    },
  ]
  return topics.map((topic) => changeCheck(network, topic))
}

function changeCheck(network: Network, topic: Topic): Check {
  const { event, getter, after } = topic
  const options = surveying(network, [shapeClause(event)], [getter, event], [FOLLOWS, ...after])
  return check('networking/announced', { ...options, method: event, needs: ['network'] }, async (context) => {
    const found = await survey(context, network)
    await keepConnection(context, network, found)
    const subscription = await listenInNewApp(context, event)
    let changes = 0

    // A round trip that has a change of type, a loss and a return, from wherever it starts.
    for (const connection of possible(found, ['wireless', 'wired', 'offline', 'wired', 'wireless'])) {
      const before = await topic.entries(context)
      subscription.forget()
      await connect(context, network, connection)
      changes += await expectAnnounced(context, topic, subscription, before)
    }
    if (changes === 0) throw notRun('changing the connection changed nothing that the event reports')
    return `All ${changes} changes were announced with their new values.`
  })
}

/** Returns the number of entries that have changed. Real hardware passes through other states, so only the last event counts. */
async function expectAnnounced(
  context: CheckContext,
  topic: Topic,
  subscription: Subscription,
  before: JsonObject[],
): Promise<number> {
  const { event } = topic
  const agrees = (a: JsonObject, b: Json | undefined): boolean =>
    [...new Set([a, b].flatMap((each) => Object.keys(each ?? {})))]
      .filter((name) => declares(context.spec, event.result, [name]))
      .every((name) => sameJson(unordered(member(a, name)), unordered(member(b, name))))
  const lastFor = (entry: JsonObject, values: Json[]): Json | undefined =>
    values.findLast((each) => member(each, 'interfaceName') === entry.interfaceName)
  const isUnannounced = (entry: JsonObject): boolean => !agrees(entry, lastFor(entry, payloadsOf(subscription)))
  const changed = async (): Promise<JsonObject[]> => {
    for (const each of subscription.events) {
      refuseGarbled(each)
      expectShape(context, event, each.payload, { actual: { value: each.payload }, frames: [each.frame] })
    }
    return (await topic.entries(context)).filter((entry) => {
      const old = lastFor(entry, before)
      return old !== undefined && !agrees(entry, old)
    })
  }

  const entries = await eventually(context, context.timeoutMs, changed, (now) => !now.some(isUnannounced))
  const missed = entries.find(isUnannounced)
  if (!missed) return entries.length
  const isSilent = lastFor(missed, payloadsOf(subscription)) === undefined
  throw new Finding(shapeClause(event), {
    cause: `a change of the network ${isSilent ? 'is not announced' : 'is announced with other values'}`,
    expected: `${event.name} with what ${topic.getter.name} now returns`,
    actual: heardOn(subscription).actual,
    frames: [...framesOf(subscription), ...context.main.lastFramesOf(topic.getter)],
  })
}

const unordered = (value: Json | undefined): Json | undefined =>
  Array.isArray(value) ? value.map((each) => JSON.stringify(each)).sort() : value

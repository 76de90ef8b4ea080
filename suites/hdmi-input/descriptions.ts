// What ports() and port() say while nothing changes.
import { check, evidenceFrom, Finding, prerequisite, type Check, type Evidence } from '../../src/engine/api.js'
import { member, sameJson, without, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { wellFormed, withMethods } from '../common/defined.js'
import { readOnce } from '../common/readings.js'
import { implemented } from '../common/state.js'
import { absentPort, LISTED, PORT_ID, portsIn, readPorts, SIGNALS } from './ports.js'

const UNIQUE = 'hdmi-input.port-id'
const CORRESPONDS = 'hdmi-input.port-corresponds'
const EDID_KNOWN = 'hdmi-input.edid-known'

type Test = (value: Json | undefined) => boolean
const ofType =
  (type: string): Test =>
  (value) =>
    typeof value === type

const MEMBERS: [name: string, clause: string, expected: string, test: Test][] = [
  ['port', UNIQUE, 'a string', ofType('string')],
  ['port', 'hdmi-input.port-id-pattern', 'HDMI and a number', (id) => typeof id === 'string' && PORT_ID.test(id)],
  ['connected', 'hdmi-input.port-connected', 'a boolean', ofType('boolean')],
  ['signal', 'hdmi-input.port-signal', 'a string', ofType('string')],
  ['signal', 'hdmi-input.port-signal-values', 'one of the five states', (signal) => SIGNALS.includes(signal ?? null)],
  ['arcCapable', 'hdmi-input.port-arc-capable', 'a boolean', ofType('boolean')],
  ['arcConnected', 'hdmi-input.port-arc-connected', 'a boolean', ofType('boolean')],
  ['edidVersion', 'hdmi-input.port-edid', 'a string', ofType('string')],
  [
    'edidVersion',
    'hdmi-input.port-edid-values',
    '1.4, 2.0 or unknown',
    (edid) => edid === '1.4' || edid === '2.0' || edid === 'unknown',
  ],
  ['autoLowLatencyModeCapable', 'hdmi-input.port-allm-capable', 'a boolean', ofType('boolean')],
  ['autoLowLatencyModeSignalled', 'hdmi-input.port-allm-signalled', 'a boolean', ofType('boolean')],
]
const MEMBER_CLAUSES = MEMBERS.map(([, clause]) => clause)

export function descriptionChecks(spec: Specification, lister: Method): Check[] {
  return [
    listCheck(lister),
    edidKnownCheck(lister),
    ...withMethods(spec, ['HDMIInput.port'], (single) => singlePortCheck(lister, single)),
  ]
}

function listCheck(lister: Method): Check {
  const options = { calls: [lister], clauses: MEMBER_CLAUSES, dependsOn: wellFormed(lister) }
  return check(LISTED, options, async (context) => {
    const { value, evidence } = await readOnce(context, lister)
    for (const port of [value].flat()) expectMembers(port, evidence)
    const ids = portsIn(value).map(({ port }) => port)
    if (new Set(ids).size === ids.length) return `The ${ids.length} ports are complete, and each has an id of its own.`
    throw new Finding(UNIQUE, { ...evidence, cause: 'two ports have the same id', expected: 'an id for each port' })
  })
}

function edidKnownCheck(lister: Method): Check {
  return check(
    'hdmi-input/edid-known',
    { calls: [lister], clauses: [EDID_KNOWN], dependsOn: [LISTED] },
    async (context) => {
      const unknown = (await readPorts(context, lister)).find(({ edidVersion }) => edidVersion === 'unknown')
      if (!unknown) return 'Every port knows its EDID version.'
      throw new Finding(EDID_KNOWN, {
        cause: "a port's EDID version is unknown",
        expected: '1.4 or 2.0',
        actual: { value: unknown },
        frames: context.main.lastFramesOf(lister),
      })
    },
  )
}

function singlePortCheck(lister: Method, single: Method): Check {
  const options = {
    calls: [lister, single],
    clauses: [CORRESPONDS, ...MEMBER_CLAUSES],
    dependsOn: [LISTED, ...implemented(single), ...wellFormed(single)],
  }
  return check('hdmi-input/single-port', options, async (context) => {
    const ports = await readPorts(context, lister)
    for (const listed of ports) {
      const response = await context.main.call(single, { portId: listed.port })
      const seen = { ...evidenceFrom(response), frames: [...context.main.lastFramesOf(lister), ...response.frames] }
      const expected = 'the port as the list describes it'
      if (response.kind === 'error')
        throw new Finding(CORRESPONDS, { ...seen, expected, cause: 'a listed port cannot be asked for' })
      expectMembers(prerequisite(response, single.name), seen)
      // A live signal may change between two reads.
      if (
        Object.entries(without(listed, 'signal')).some(
          ([name, value]) => !sameJson(member(response.result, name), value),
        )
      )
        throw new Finding(CORRESPONDS, { ...seen, expected, cause: 'a port differs from its entry in the list' })
    }
    const response = await context.main.call(single, { portId: absentPort(ports) })
    if (response.kind === 'error' || portsIn(response.result).length === 0)
      return `The ${ports.length} ports agree with the list.`
    throw new Finding(CORRESPONDS, {
      ...evidenceFrom(response),
      cause: 'a port that is not listed is described',
      expected: 'an error',
    })
  })
}

function expectMembers(port: Json, seen: Pick<Evidence, 'actual' | 'frames'>): void {
  const broken = MEMBERS.find(([name, , , test]) => !test(member(port, name)))
  if (!broken) return
  const [name, clause, expected] = broken
  throw new Finding(clause, { ...seen, cause: `a port's ${name} is not ${expected}`, expected })
}

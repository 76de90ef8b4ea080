// Pairs of methods that describe the same picture, and so must agree.
import { check, Finding, type Check } from '../../src/engine/api.js'
import { member, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { eventually, readOnce, type Reading } from '../common/readings.js'
import { withDisplayId } from './display-values.js'
import { displayOptions, Displays } from './displays.js'

interface Agreement {
  /** Of the check and of its clause. */
  name: string
  methods: [string, string]
  holds: (first: Json, second: Json) => boolean
  cause: string
  expected: string
}

const CLASSES = [
  ['sd', 576],
  ['hd', 720],
  ['fhd', 1080],
  ['uhd', 2160],
] as const

/** Between two classes the draft is silent, so both will do, and so will "unknown". */
function namesFor(resolution: Json): Json[] {
  // The shorter side, for a panel that stands upright.
  const lines = Math.min(Number(member(resolution, 0)), Number(member(resolution, 1)))
  const [below] = CLASSES.findLast(([, limit]) => limit <= lines) ?? ['sd']
  const [above] = CLASSES.find(([, limit]) => limit >= lines) ?? ['uhd']
  return below === above ? [below] : [below, above, 'unknown']
}

const isListed = (value: Json, list: Json): boolean => value === 'unknown' || [list].flat().includes(value)
// The draft's own examples leave sdr out of lists that have anything better.
const isListedHdr = (profile: Json, list: Json): boolean => profile === 'sdr' || isListed(profile, list)

const AGREEMENTS: Agreement[] = [
  {
    name: 'resolution-named',
    methods: ['Display.resolutionName', 'Display.resolution'],
    holds: (name, resolution) => namesFor(resolution).includes(name),
    cause: "the display's resolution has the wrong name",
    expected: 'sd up to 576 lines, hd for 720, fhd for 1080 and uhd from 2160',
  },
  {
    name: 'mode-supported',
    methods: ['Device.videoMode', 'Device.videoModesSupported'],
    holds: isListed,
    cause: 'the current video mode is not among the supported ones',
    expected: 'a list that has the current mode',
  },
  {
    name: 'mode-resolution',
    methods: ['Device.videoMode', 'Device.videoResolution'],
    holds: (mode, resolution) => mode === 'unknown' || parseInt(mode as string) === member(resolution, 1),
    cause: 'the video mode and the video resolution disagree',
    expected: 'a height of as many lines as the mode has',
  },
  {
    name: 'hdr-supported',
    methods: ['Device.hdrProfile', 'Device.hdrProfilesSupported'],
    holds: isListedHdr,
    cause: "the current HDR profile is not among the device's",
    expected: 'a list that has the current profile',
  },
  {
    name: 'hdr-displayable',
    methods: ['Device.hdrProfile', 'Display.hdrProfilesSupported'],
    holds: isListedHdr,
    cause: "the current HDR profile is not among the display's",
    expected: 'a list that has the current profile',
  },
]

export const agreementChecks = (spec: Specification): Check[] =>
  AGREEMENTS.flatMap((each) =>
    withMethods(spec, each.methods, (first, second) => agreementCheck(spec, each, first, second)),
  )

function agreementCheck(
  spec: Specification,
  { name, holds, cause, expected }: Agreement,
  first: Method,
  second: Method,
): Check {
  const clause = `media-info.${name}`
  const options = {
    ...displayOptions(spec, first, second),
    clauses: [clause],
    dependsOn: [first, second].map(withDisplayId),
  }
  return check(`media-info/${name}`, options, async (context) => {
    const readBoth = (): Promise<[Reading, Reading]> =>
      Promise.all([readOnce(context, first), readOnce(context, second)])
    const displays = await Displays.of(context)
    const judged = await displays.each(async (withinMs) => {
      // The output may change between two reads.
      const [a, b] = await eventually(context, withinMs, readBoth, ([one, other]) => holds(one.value, other.value))
      if (holds(a.value, b.value)) return
      const actual = { value: { [first.name]: a.value, [second.name]: b.value } }
      throw new Finding(clause, { cause, expected, actual, frames: [...a.evidence.frames, ...b.evidence.frames] })
    })
    return `${first.name} and ${second.name} agree, with ${judged}.`
  })
}

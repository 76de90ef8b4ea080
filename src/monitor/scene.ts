// What the connections of one device share while they are judged.
import { clip } from '../report/text.js'
import { sameJson, type Json } from '../spec/json.js'
import { capabilitiesOf, eventsOf, type Method, type Specification } from '../spec/model.js'
import type { Problem } from '../spec/problems.js'
import { didYouMean } from '../support/nearest.js'
import type { TrafficRuleId } from '../validate/traffic/rules.js'
import { callKey } from './calls.js'
import type { SchemaVerdict } from './entries.js'
import { Recent } from './recent.js'

/** A rule that was kept or broken. A `Place` is whatever the caller knows a frame by. */
export interface Observation<Place> {
  rule: TrafficRuleId
  method: string | undefined
  /** What is wrong, if anything. It quotes no value. */
  message?: string
  /** The frame that it is about comes last. */
  places: Place[]
}

/** One message of a frame, while it is judged. */
export class Moment<Place> {
  /** The method that it calls or answers, which decides what in it is secret. Several, if that is unclear. */
  subject = ''
  /** The names of its parameters, for those given by position. */
  paramNames: string[] = []
  verdict: SchemaVerdict = { problems: [] }

  constructor(
    readonly place: Place,
    readonly atMs: number,
    private readonly recorded?: SchemaVerdict,
  ) {}

  /** A masked value says nothing of the real one, so a recording's verdict on it stands. */
  check(problemsOf: () => Problem[]): string | undefined {
    const found = this.recorded ? [] : problemsOf()
    this.verdict = this.recorded ?? {
      problems: found.slice(0, MAX_PROBLEMS).map(({ text }) => clip(text, MAX_PROBLEM_LENGTH)),
      onlyFormats: (found.length > 0 && found.every(({ keyword }) => keyword === 'format')) || undefined,
    }
    return this.verdict.problems.join('; ') || undefined
  }
}

/** A request to a provider, by its correlation id. */
export interface Asked<Place> {
  event: Method
  connection: number
  place: Place
  atMs: number
  isSettled: boolean
  /** The answer was invalid, so the device may still wait for another. */
  mayBeRetried?: boolean
}

const MAX_PROBLEMS = 3
const MAX_PROBLEM_LENGTH = 300

export class Scene<Place> {
  readonly asked = new Recent<string, Asked<Place>>(1000)
  /** Invalid values that apps have set or provided, and that the device has not refused. */
  readonly planted = new Recent<object, { method: Method; value: Json }>(100)
  /** When the user was last seen to be asked for a grant, or to answer. */
  challengedAtMs = -1
  /** The search takes a millisecond, and an app may poll. */
  readonly #suggestions = new Recent<string, string>(200)
  readonly #methods: Map<string, Method>
  readonly #notified: Map<string, Method>

  constructor(
    readonly spec: Specification,
    readonly timeoutMs: number,
    private readonly observe: (observation: Observation<Place>) => void,
  ) {
    const methods = [...spec.methods.values()]
    this.#methods = new Map(methods.map((method) => [callKey(method.name), method]))
    const named = [
      ...methods.flatMap(({ enables = [] }) => enables.map((method) => [method.name, method] as const)),
      ...eventsOf(spec).flatMap((event) =>
        [event.notifier ?? event.name, event.name].map((name) => [name, event] as const),
      ),
    ]
    // Gateways change the case of the module, and some of the whole name.
    this.#notified = new Map(named.map(([name, method]) => [name.toLowerCase(), method]))
  }

  methodCalled(name: string): Method | undefined {
    return this.#methods.get(callKey(name))
  }

  /** The event, or the method of a provider interface, that a device means by this name. */
  methodNotified(name: string): Method | undefined {
    return this.#notified.get(name.toLowerCase())
  }

  suggestionFor(name: string): string {
    const suggestion = this.#suggestions.get(name) ?? didYouMean(name, this.spec.methods.keys())
    this.#suggestions.set(name, suggestion)
    return suggestion
  }

  /** With no message, the rule was kept. */
  note(rule: TrafficRuleId, method: string | undefined, places: Place[], message?: string | false): void {
    this.observe({ rule, method, places, message: message || undefined })
  }

  /** Whether a value from the device holds one that an app gave it under the same capability. */
  echoesMistake(method: Method, value: Json): boolean {
    const holds = (outer: Json, inner: Json): boolean =>
      sameJson(outer, inner) ||
      (typeof outer === 'object' && outer !== null && Object.values(outer).some((each) => holds(each, inner)))
    const capabilities = capabilitiesOf(method)
    return [...this.planted.values()].some(
      (planted) =>
        capabilitiesOf(planted.method).some((name) => capabilities.includes(name)) && holds(value, planted.value),
    )
  }
}

// What most checks here start from: a policy, a foreground app whose grant is undecided, and a user to ask.
import {
  check,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  isAbsent,
  notRun,
  sentence,
  setupFailed,
  type App,
  type AppOptions,
  type Check,
  type CheckContext,
  type CheckOptions,
} from '../../src/engine/api.js'
import { factsOf, type AppState } from '../../src/spec/method-facts.js'
import type { Specification } from '../../src/spec/model.js'
import { eventually } from '../common/readings.js'
import { sideBySide } from '../common/side-by-side.js'
import { CHALLENGES, implemented, LAUNCHER } from '../common/state.js'
import { Ledger, LEDGER_METHODS } from './ledger.js'
import { ACKNOWLEDGE, findGate, grantingOf, install, type Gate, type Need } from './policies.js'
import { CHALLENGE_EVENTS, User, type Attempt, type Choice } from './user.js'

/** Touched by a check that may prompt or change any grant, and watched by one that keeps to one permission. */
export const GRANTS = 'grants'

const BASIC = 'user-grants/blocks-and-resumes'

const COMMON_METHODS = [...LEDGER_METHODS, 'Capabilities.available', CHALLENGE_EVENTS[ACKNOWLEDGE] ?? '']

/** Makes its checks, or none, once the specification is known. */
export type Builder = (spec: Specification) => Check[]

type Options = Pick<CheckOptions, 'clauses' | 'needs' | 'hazards' | 'dependsOn'> & { uses?: string[] }

/** A check, if the specification has the methods that it uses. By default it depends on the basic flow. */
export function grantCheck(name: string, options: Options, body: Check['run']): Builder {
  const { uses = [], needs = [], hazards = [], dependsOn = [BASIC], clauses } = options
  return (spec) => {
    const names = [...COMMON_METHODS, ...uses]
    const calls = names.flatMap((each) => spec.methods.get(each) ?? [])
    if (calls.length < names.length) return []
    // The probe of a method with hazards runs in a later stage, and would drag this check there.
    const probes = implemented(...calls.filter((method) => factsOf(method).hazards.length === 0))
    const settings: CheckOptions = {
      clauses,
      calls,
      hazards: ['prompts', ...hazards],
      needs: ['permissions', 'lifecycle', ...needs],
      dependsOn: [...probes, ...dependsOn],
      touches: [GRANTS, CHALLENGES, LAUNCHER],
      stage: 'grants',
    }
    return [check(`user-grants/${name}`, settings, body)]
  }
}

export interface Setup {
  /** The granting capabilities that the tool provides. By default, all that the policy names. */
  provide?: (gate: Gate) => string[] | Promise<string[]>
  app?: (gate: Gate) => AppOptions
}

export async function startTrial(context: CheckContext, need: Need, { provide, app }: Setup = {}): Promise<Trial> {
  const gate = findGate(context, need)
  const user = new User(context)
  const provided = (await provide?.(gate)) ?? grantingOf(gate)
  const providing = provided.length > 0 ? user.provide(provided) : Promise.resolve()
  const [, trial] = await sideBySide(providing, Trial.at(context, gate, user, app?.(gate)))
  return trial
}

/** What becomes of a call: whether the user is asked, and whether it is then served. */
const OUTCOMES = {
  served: 'the call is served without a prompt',
  refused: 'the call is refused without a prompt',
  'asked, served': 'the user is asked, and the call is served',
  'asked, refused': 'the user is asked, and the call is refused',
}
export type Outcome = keyof typeof OUTCOMES

const REFUSALS: (number | undefined)[] = [
  Errors.unpermitted,
  Errors.unavailable,
  Errors.providerTimeout,
  Errors.noGrantProvider,
]

export class Trial {
  private constructor(
    private readonly context: CheckContext,
    readonly gate: Gate,
    readonly user: User,
    readonly ledger: Ledger,
    readonly app: App,
  ) {}

  static async at(context: CheckContext, gate: Gate, user: User, options: AppOptions = {}): Promise<Trial> {
    if (gate.isOurs) await install(context, gate)
    const ledger = new Ledger(context, gate)
    // Before the launch, so that it is put back after the app's end, which may end a grant too.
    if (gate.policy.scope === 'device') await ledger.borrow(undefined)
    return new Trial(context, gate, user, ledger, await openCaller(context, gate, ledger, options))
  }

  /** The same policy and user, with another app in the foreground. */
  async withOtherApp(options: AppOptions = {}): Promise<Trial> {
    const { context, gate, user, ledger } = this
    await this.move('background')
    return new Trial(context, gate, user, ledger, await openCaller(context, gate, ledger, options))
  }

  async move(...states: AppState[]): Promise<void> {
    for (const state of states) await this.app.launch?.moveTo(state)
  }

  set(verb: 'grant' | 'deny' | 'clear'): Promise<void> {
    return this.ledger.set(verb, this.app.id)
  }

  attempt(choice: Choice): Promise<Attempt> {
    return this.user.attempt(this.app, this.gate.method, {}, choice)
  }

  /** Calls again for as long as the grant serves the call without a prompt, up to `withinMs`. */
  attemptUntilEnded(choice: Choice, withinMs = this.context.lagMs): Promise<Attempt> {
    return eventually(
      this.context,
      withinMs,
      () => this.attempt(choice),
      (attempt) => outcomeOf(attempt) !== 'served',
    )
  }

  /** Calls the method. Where a prompt is expected the user answers to suit, and any other is dismissed. */
  async expect(outcome: Outcome, clause: string, cause: string): Promise<Attempt> {
    const attempt = await this.attempt(outcome.startsWith('asked') ? outcome === 'asked, served' : null)
    expectOutcome(attempt, outcome, clause, cause)
    return attempt
  }

  /** Has the user decide, as a step towards something else. */
  async decide(granted: boolean): Promise<Attempt> {
    const attempt = await this.attempt(granted)
    if (outcomeOf(attempt) === (granted ? 'asked, served' : 'asked, refused')) return attempt
    throw setupFailed(`Instead of the user's decision, ${describe(attempt)}.`)
  }
}

async function openCaller(context: CheckContext, gate: Gate, ledger: Ledger, options: AppOptions): Promise<App> {
  const app = await context.openApp({
    calls: [gate.method],
    lacks: [],
    distinct: true,
    state: 'foreground',
    ...options,
  })
  if (gate.policy.scope === 'app') await ledger.borrow(app.id)
  return app
}

export function outcomeOf({ isServed, prompts }: Attempt): Outcome {
  const ending = isServed ? 'served' : 'refused'
  return prompts.length > 0 ? `asked, ${ending}` : ending
}

const describe = ({ response, prompts }: Attempt): string =>
  `the user was ${prompts.length > 0 ? '' : 'not '}asked, and the call gave ${describeAnswer(response)}`

export function expectOutcome(attempt: Attempt, expected: Outcome, clause: string, cause: string): void {
  const { response, isServed, prompts, frames } = attempt
  if (outcomeOf(attempt) === expected) return
  const isAskedRightly = prompts.length > 0 === expected.startsWith('asked')
  const isOddError = !isServed && !REFUSALS.includes(errorCodeOf(response))
  if (isOddError && (isAskedRightly || isAbsent(response)))
    throw notRun('the guarded method fails for a reason of its own', `It gave ${describeAnswer(response)}.`)
  throw new Finding(clause, {
    cause,
    message: sentence(`${cause}: ${describe(attempt)}`),
    expected: OUTCOMES[expected],
    actual: evidenceFrom(response).actual,
    frames,
  })
}

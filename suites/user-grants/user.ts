// The tool as the app that provides the challenges, and as the person who answers them.
import {
  errorCodeOf,
  Errors,
  Finding,
  notRun,
  prerequisite,
  type App,
  type CheckContext,
  type Frame,
  type Response,
  type Subscription,
} from '../../src/engine/api.js'
import { member, type Json, type JsonObject } from '../../src/spec/json.js'
import { answerTo, type Method } from '../../src/spec/model.js'
import { methodOf } from '../common/defined.js'
import { listen } from '../common/listening.js'
import { ACKNOWLEDGE, PIN } from './policies.js'

export const CHALLENGE_EVENTS: Record<string, string> = {
  [ACKNOWLEDGE]: 'AcknowledgeChallenge.onRequestChallenge',
  [PIN]: 'PinChallenge.onRequestChallenge',
}

export interface Prompt {
  /** The granting capability. */
  via: string
  payload: Json
  frame: Frame
  /** Whether the call had been answered before the user was done. */
  wasOvertaken: boolean
}

/** Null dismisses the prompt. A function is given the number of prompts before this one. */
export type Choice = boolean | null | ((index: number) => boolean | Promise<boolean>)

export interface Attempt {
  response: Response
  /** Whether the call got past the grant. */
  isServed: boolean
  prompts: Prompt[]
  frames: Frame[]
}

/** More than any policy has steps: a target that asks without end is left unanswered. */
const MAX_PROMPTS = 8

export async function isAvailable({ main, spec }: CheckContext, capability: string): Promise<boolean> {
  const response = await main.call(methodOf(spec, 'Capabilities.available'), { capability })
  return prerequisite(response, 'Capabilities.available') === true
}

/** Call it before the tool provides them. */
export async function requireNoProvider(context: CheckContext, capabilities: string[]): Promise<void> {
  for (const capability of capabilities) {
    if (await isAvailable(context, capability))
      throw notRun('the target says that it has a challenge provider of its own', `It is for ${capability}.`)
  }
}

export class User {
  readonly #subscriptions = new Map<string, Subscription>()
  readonly #prompting = new Set<Method>()
  #provider: App | undefined
  #hasRival = false

  constructor(private readonly context: CheckContext) {}

  async provide(capabilities: string[]): Promise<void> {
    const { context } = this
    const events = new Map(capabilities.map((name) => [name, context.spec.methods.get(CHALLENGE_EVENTS[name] ?? '')]))
    const calls = [...events.values()].filter((event) => event !== undefined)
    if (calls.length < events.size) throw notRun('the specification lacks a challenge that the policy names')
    this.#provider = await context.openApp({ calls, lacks: [], distinct: true })
    for (const [name, event] of events) {
      this.#hasRival ||= await isAvailable(context, name)
      if (event) this.#subscriptions.set(name, await listen(this.#provider, event, {}))
    }
    await context.settle(...this.#subscriptions.values())
  }

  async leave(): Promise<void> {
    await this.#provider?.close()
  }

  /** Makes a call, and answers every prompt until the call is answered. */
  async attempt(app: App, method: Method, params: JsonObject, choice: Choice): Promise<Attempt> {
    const prompts: Prompt[] = []
    let isAnswered = false
    const call = app.call(method, params, { priority: 'held', timeoutMs: 2 * this.context.timeoutMs })
    const ended = call.catch(() => {}).then(() => void (isAnswered = true))

    while (prompts.length < MAX_PROMPTS) {
      const prompt = this.#next(prompts)
      if (prompt) {
        const granted = typeof choice === 'function' ? await choice(prompts.length) : choice
        prompts.push({ ...prompt, wasOvertaken: isAnswered })
        await this.#answer(prompt, granted)
      } else if (isAnswered) break
      else {
        const [any] = this.#subscriptions.values()
        const until = (): boolean => isAnswered || this.#next(prompts) !== undefined
        await Promise.race([ended, ...(any ? [any.wait({ until })] : [])])
      }
    }
    for (const subscription of this.#subscriptions.values()) subscription.forget()

    const response = await call.catch((error: unknown) => {
      const mayBeElsewhere = error instanceof Finding && this.#hasRival && prompts.length === 0
      throw mayBeElsewhere ? notRun("the prompt may have gone to the device's own challenge provider") : error
    })
    if (prompts.length > 0) this.#prompting.add(method)
    const frames = [...response.frames, ...prompts.map(({ frame }) => frame)]
    return { response, isServed: this.#isServed(method, response), prompts, frames }
  }

  // A gateway that prompts for a method that it lacks says so only once the grant has let the call through.
  #isServed(method: Method, response: Response): boolean {
    if (errorCodeOf(response) !== Errors.methodNotFound) return response.kind === 'result'
    if (this.#prompting.has(method)) return true
    throw notRun('the method is absent', `It is ${method.name}.`)
  }

  /** The prompts that have come, after a grace, although no call is waiting. */
  async strayPrompts(): Promise<Frame[]> {
    await this.#provider?.quiet()
    const strays = this.#waiting()
    for (const prompt of strays) await this.#answer(prompt, null)
    return strays.map(({ frame }) => frame)
  }

  #waiting(): Omit<Prompt, 'wasOvertaken'>[] {
    return [...this.#subscriptions].flatMap(([via, { events }]) =>
      events.map(({ payload, frame }) => ({ via, payload, frame })),
    )
  }

  #next(answered: Prompt[]): Omit<Prompt, 'wasOvertaken'> | undefined {
    return this.#waiting().find(({ frame }) => !answered.some((prompt) => prompt.frame === frame))
  }

  async #answer({ via, payload }: Pick<Prompt, 'via' | 'payload'>, granted: boolean | null): Promise<void> {
    const method = answerTo(this.context.spec, CHALLENGE_EVENTS[via] ?? '', 'result')
    const correlationId = member(payload, 'correlationId')
    if (!method || !this.#provider || typeof correlationId !== 'string')
      throw notRun('a challenge cannot be answered', 'It has no correlation id, or no method takes the answer.')
    const reason = granted === null ? 'cancelled' : granted ? 'correctPin' : 'exceededPinFailures'
    const response = { correlationId, result: { granted, ...(via === PIN && { reason }) } }
    // The first releases describe the answer as one parameter.
    const params: JsonObject = method.params[0]?.name === 'response' ? { response } : response
    if (!this.context.spec.schemas.accepts(method.paramsSchema, params))
      throw notRun('the loaded release cannot express that answer to a challenge')
    prerequisite(await this.#provider.call(method, params, { priority: 'urgent' }), method.name)
  }
}

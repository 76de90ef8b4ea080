// Playing the app that answers a provider event.
import {
  blockedBy,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  isAbsent,
  notRun,
  prerequisite,
  type App,
  type AppOptions,
  type CheckContext,
  type Frame,
  type Response,
  type Skip,
  type Subscription,
} from '../../src/engine/api.js'
import { member, type Json, type JsonObject } from '../../src/spec/json.js'
import { answerTo, type Method, type Specification } from '../../src/spec/model.js'

/** A provider event, and the methods that answer it. */
export interface ProviderRole {
  request: Method
  answer: Method
  error?: Method
  focus?: Method
}

export interface Request {
  correlationId: string
  parameters: Json | undefined
  payload: Json
  frame: Frame
}

/** A call that is under way, and what the provider was asked because of it. */
export interface Exchange {
  response: Promise<Response>
  request?: Request
}

export function providerRole(spec: Specification, event: string | undefined): ProviderRole | undefined {
  const request = spec.methods.get(event ?? '')
  const answer = request && answerTo(spec, request.name, 'result')
  // Release 1.0 puts the correlation id and the result inside one parameter.
  if (!request || !answer?.params.some(({ name }) => name === 'result')) return undefined
  return { request, answer, error: answerTo(spec, request.name, 'error'), focus: answerTo(spec, request.name, 'focus') }
}

export class Provider {
  constructor(
    readonly role: ProviderRole,
    readonly app: App,
    readonly requests: Subscription,
  ) {}

  /** The requests since the last `watch`. */
  get received(): Request[] {
    return this.requests.events.flatMap(({ payload, frame }) => {
      const correlationId = member(payload, 'correlationId')
      return typeof correlationId === 'string'
        ? { correlationId, parameters: member(payload, 'parameters'), payload, frame }
        : []
    })
  }

  /** Waits until a call that has just been made, with the priority `held`, reaches this provider or ends. */
  async watch(response: Promise<Response>, timeoutMs?: number): Promise<Exchange> {
    this.requests.forget()
    await Promise.race([response, this.requests.wait({ timeoutMs })])
    return { response, request: this.received[0] }
  }

  /** Like `watch`, for a check that can tell nothing unless this provider is asked. */
  async take(response: Promise<Response>): Promise<Required<Exchange>> {
    const { request } = await this.watch(response)
    if (request) return { response, request }
    prerequisite(await response, 'The call')
    throw servedElsewhere()
  }

  send(method: Method, { correlationId }: Request, params: JsonObject = {}): Promise<Response> {
    return this.app.call(method, { ...params, correlationId }, { priority: 'urgent' })
  }

  /** Answers, by default with the first example's result, whether or not the platform takes it. */
  offer(request: Request, result?: Json): Promise<Response> {
    const { answer } = this.role
    return this.send(answer, request, result === undefined ? answer.calls[0] : { result })
  }

  /** Like `offer`, for an answer that the platform must take. */
  async answer(request: Request, result?: Json): Promise<void> {
    requireAccepted(this.role.answer, await this.offer(request, result))
  }
}

/** Registers at once, even while calls wait for a provider. Requests that had queued are kept. */
export async function register(role: ProviderRole, app: App): Promise<Provider> {
  const requests = await app.subscribe(role.request, {}, { priority: 'urgent' })
  prerequisite(requests.response, `Subscribing to ${role.request.name}`)
  return new Provider(role, app, requests)
}

export async function openProvider(context: CheckContext, role: ProviderRole, options?: AppOptions): Promise<Provider> {
  const provider = await register(role, await context.openApp({ calls: [role.request], other: true, ...options }))
  await context.settle(provider.requests)
  return provider
}

export function requireAccepted(method: Method, response: Response): void {
  if (response.kind === 'result') return
  throw (
    blockedBy(response) ??
    new Finding('methods.valid-call', {
      cause: `a valid call gets ${describeAnswer(response)}`,
      message: `A provider's valid call to ${method.name}, for an open request, was refused.`,
      expected: 'a result',
      ...evidenceFrom(response),
    })
  )
}

/** A call that is absent or unpermitted never gets as far as a provider, and so says nothing of them. */
export function requireAdmitted(method: Method, response: Response): void {
  if (isAbsent(response) || errorCodeOf(response) === Errors.unpermitted) prerequisite(response, method.name)
}

/** The response, unless it takes longer than `ms`. The call stays open, so that a provider can still end it. */
export function within(
  context: CheckContext,
  response: Promise<Response>,
  ms = context.timeoutMs,
): Promise<Response | undefined> {
  return Promise.race([response, context.pause(ms).then(() => undefined)])
}

/** The caller's response once the provider has had its say. None breaks `clause`. */
export async function outcomeOf(
  context: CheckContext,
  { response, request }: Required<Exchange>,
  clause: string,
): Promise<Response> {
  const outcome = await within(context, response)
  if (outcome) return outcome
  throw new Finding(clause, {
    cause: "the provider's answer does not reach the caller",
    expected: 'a reply to the call',
    actual: `nothing within ${context.timeoutMs} ms of the answer`,
    frames: [request.frame],
  })
}

export const servedElsewhere = (): Skip =>
  notRun('the device seems to have a provider of its own, which took the call: stop that app to check this')

/** Answers a call with an error, and returns the error that its caller gets. */
export async function relayError(
  context: CheckContext,
  provider: Provider,
  call: Promise<Response>,
  errorMethod: Method,
  error: JsonObject,
): Promise<Response & { kind: 'error' }> {
  const clause = 'pass-through.error-relayed'
  const { request } = await provider.take(call)
  const sent = await provider.send(errorMethod, request, { error })
  const response = sent.kind === 'result' ? await within(context, call) : undefined
  if (response?.kind === 'error') return response
  if (response)
    throw new Finding(clause, {
      cause: "a provider's error becomes a result",
      expected: 'an error',
      ...evidenceFrom(response),
    })

  // The call is still open.
  await provider.offer(request)
  await within(context, call)
  throw sent.kind === 'error'
    ? new Finding(clause, {
        cause: `a provider's error call gets ${describeAnswer(sent)}`,
        expected: 'a result',
        ...evidenceFrom(sent),
      })
    : new Finding(clause, {
        cause: "a provider's error does not reach the caller",
        expected: 'an error in reply to the call',
        actual: `nothing within ${context.timeoutMs} ms`,
        frames: sent.frames,
      })
}

/** Whether the code is one that gateways refuse with. Any other may be a provider's own, passed on. */
export function isGatewayRefusal(response: Response): boolean {
  if (response.kind !== 'error') return false
  const { code } = response
  if (code === undefined || code === 32001) return true
  return (code >= -32768 && code <= -32000) || (code <= -50000 && code > -51000 && code !== Errors.providerTimeout)
}

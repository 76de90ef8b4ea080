// Follows the requests that a device makes of one app, and that app's answers.
import { member, type Json, type JsonObject } from '../spec/json.js'
import { answerTo, isProviderSide, type Method } from '../spec/model.js'
import type { Message } from '../wire/messages.js'
import { namedParams, paramProblems } from './calls.js'
import { Recent } from './recent.js'
import type { Moment, Scene } from './scene.js'

interface DuplexRequest<Place> {
  name: string
  method: Method | undefined
  place: Place
  atMs: number
  isSettled: boolean
}

export class Providing<Place> {
  /** By id, in the duplex protocol. */
  readonly #requests = new Recent<string, DuplexRequest<Place>>(1000)

  constructor(
    private readonly scene: Scene<Place>,
    private readonly connection: number,
  ) {}

  /** An event has come, which may be a request. */
  hear(event: Method, content: Json | undefined, payload: Json, { place, atMs }: Moment<Place>): void {
    const id = member(payload, 'correlationId') ?? member(content, 'correlationId')
    if (id === undefined || !(isProviderSide(event) || event.tags.has('polymorphic-pull-event'))) return
    const { scene, connection } = this
    scene.asked.set(JSON.stringify(id), { event, connection, place, atMs, isSettled: false })
    if (isChallenge(event)) scene.challengedAtMs = atMs
  }

  /** Judges a call that may answer such a request. Returns whether it is a mistake. */
  judgeCall(method: Method, { correlationId: id }: JsonObject, { place, atMs, verdict }: Moment<Place>): boolean {
    // A null id pushes what nobody asked for, and a missing one is a matter of parameters.
    if (!(method.answers || method.tags.has('polymorphic-pull')) || id === undefined || id === null) return false
    const { scene } = this
    const asked = scene.asked.get(JSON.stringify(id))
    if (!asked && scene.asked.hasForgotten) return false
    const isFinal = method.answers?.with !== 'focus'
    const problem = !asked
      ? 'that no request had'
      : method.answers && method.answers.event !== asked.event.name
        ? `of a request from ${asked.event.name}`
        : isFinal && asked.isSettled && !asked.mayBeRetried && 'that it has answered already'
    const message = problem && `The app calls ${method.name} with a correlationId ${problem}.`
    scene.note('app-answer', method.name, asked ? [asked.place, place] : [place], message)
    if (asked && isFinal) Object.assign(asked, { isSettled: true, mayBeRetried: verdict.problems.length > 0 })
    if (asked && isChallenge(asked.event)) scene.challengedAtMs = atMs
    return problem !== false
  }

  /** The device has sent a request with an id, which the app may answer even if it should not have come. */
  expect(id: Json, name: string, method: Method | undefined, { place, atMs }: Moment<Place>): void {
    this.#requests.set(JSON.stringify(id), { name, method, place, atMs, isSettled: false })
  }

  judgeRequest(method: Method, params: Json | undefined, id: Json | undefined, moment: Moment<Place>): void {
    const { scene } = this
    moment.paramNames = Object.keys(namedParams(method, params))
    const problems = moment.check(() => paramProblems(scene.spec, method, params))
    const message =
      id === undefined && method.hasResult
        ? `The device calls ${method.name} without an id, so the app cannot answer.`
        : problems && `The device calls ${method.name} with invalid parameters: ${problems}.`
    scene.note('device-event', method.name, [moment.place], message)
  }

  awaits(id: Json | undefined): boolean {
    return this.#requests.get(JSON.stringify(id))?.isSettled === false
  }

  judgeResponse({ id, answer, problems }: Message & { kind: 'response' }, moment: Moment<Place>): void {
    const { scene } = this
    const request = this.#requests.get(JSON.stringify(id))
    if (!request) {
      moment.subject = [...new Set([...this.#requests.values()].map(({ name }) => name))].join(' ')
      if (this.#requests.hasForgotten) return
      return scene.note('app-answer', undefined, [moment.place], 'The app answers a request that it never got.')
    }
    const { method, isSettled } = request
    moment.subject = request.name
    request.isSettled = true
    if (!method) return
    const invalid =
      answer.kind === 'result' && !method.defect
        ? moment.check(() => scene.spec.schemas.problems(method.result, answer.result, 'result'))
        : undefined
    if (invalid && answer.kind === 'result') scene.planted.set({}, { method, value: answer.result })
    const problem = problems.join('; ') || invalid
    const message = isSettled
      ? `The app answers ${method.name} twice.`
      : problem && `The app's answer to ${method.name} is invalid: ${problem}.`
    scene.note('app-answer', method.name, [request.place, moment.place], message)
  }

  end(atMs: number): void {
    const { scene } = this
    const conclude = (method: Method, request: { place: Place; atMs: number }, needsPerson: boolean): void => {
      const isOverdue = !needsPerson && atMs - request.atMs >= scene.timeoutMs
      const message = isOverdue
        ? `The app never answered a request from ${method.name}.`
        : `The traffic ended before the app answered a request from ${method.name}.`
      scene.note(isOverdue ? 'app-no-answer' : 'traffic-undecided', method.name, [request.place], message)
    }
    for (const asked of scene.asked.values()) {
      if (asked.connection !== this.connection || asked.isSettled) continue
      conclude(asked.event, asked, answerTo(scene.spec, asked.event.name, 'focus') !== undefined)
    }
    // Nothing in an interface says whether its methods ask a person.
    for (const request of this.#requests.values())
      if (request.method && !request.isSettled) conclude(request.method, request, true)
  }
}

const isChallenge = ({ name }: Method): boolean => name.endsWith('.onRequestChallenge')

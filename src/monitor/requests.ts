// One request of an app: what is wrong with it, and with its answer or the lack of one.
import { Errors } from '../engine/replies.js'
import type { Json } from '../spec/json.js'
import { isEvent, type Dialect, type Method } from '../spec/model.js'
import type { Answer } from '../wire/messages.js'
import { acknowledgementProblem, isSdkCall, judgeRefusal, mayWaitForPerson } from './calls.js'
import type { Moment, Scene } from './scene.js'
import type { Subscription } from './subscriptions.js'

export interface Request<Place> {
  /** As the specification spells it, or else as the app did. */
  name: string
  method: Method | undefined
  place: Place
  atMs: number
  /** After `invalid` the device must refuse. After `other` it may do as it likes. */
  mistake?: 'invalid' | 'other'
  isLoose?: boolean
  isBulk?: boolean
  /** What a gateway may refuse without naming the id, although JSON-RPC allows it. */
  rareForm?: 'a batch' | 'an id that is not a whole number above zero'
  listen?: Json
  subscription?: Subscription<Place>
  cancels?: Subscription<Place>[]
  /** A result that passed for an event, while the acknowledgement has not come. */
  earlyEvent?: Place
}

export function judgeAnswer<Place>(
  scene: Scene<Place>,
  dialect: Dialect,
  request: Request<Place>,
  answer: Answer,
  moment: Moment<Place>,
): void {
  const { name, method, mistake } = request
  const places = [request.place, moment.place]
  if (answer.kind === 'error') scene.planted.delete(request)
  if (mistake === 'other') return
  if (!method) return judgeUnknown(scene, request, answer.kind === 'error' && answer.code === Errors.methodNotFound)
  if (mistake === 'invalid') {
    if (answer.kind === 'error' && answer.code !== Errors.invalidParams) return
    const message = answer.kind === 'result' && `The device serves a call to ${name} whose parameters are invalid.`
    return scene.note('device-serves-invalid', name, places, message)
  }

  if (moment.atMs - request.atMs > scene.timeoutMs && !waitsForPerson(scene, request))
    scene.note('device-slow-reply', name, places, `The device took more than ${scene.timeoutMs} ms to answer ${name}.`)
  if (answer.kind === 'error') {
    const [rule, message] = judgeRefusal(scene.spec, method, { ...answer, frames: [] }, request.isLoose ?? false)
    return scene.note(rule, name, places, message)
  }
  if (isEvent(method)) {
    const isEmpty = dialect === 'bidirectional' && answer.result === null
    const problem = !isEmpty && acknowledgementProblem(method, answer.result, request.listen)
    return scene.note('device-acknowledgement', name, places, problem && `The device answers ${name} ${problem}.`)
  }
  if (method.defect) return scene.note('traffic-undecided', name, places, `${name} cannot be judged: ${method.defect}.`)
  const results = request.isBulk && Array.isArray(answer.result) ? answer.result : [answer.result]
  const problems = moment.check(() =>
    results.flatMap((each) => scene.spec.schemas.problems(method.result, each, 'result')),
  )
  if (problems && scene.echoesMistake(method, answer.result))
    return scene.note('traffic-undecided', name, places, `${name} hands on an invalid value that an app gave.`)
  scene.note('device-result', name, places, problems && `The device's result for ${name} is invalid: ${problems}.`)
}

/** Only the device's answer tells a misspelt name from a vendor's method. */
export function judgeUnknown<Place>(scene: Scene<Place>, { name, place }: Request<Place>, isDenied: boolean): void {
  if (isSdkCall(name)) return
  const lacks = isDenied ? 'neither the specification nor the device has' : 'the specification does not declare'
  const message = `The app calls ${name}, which ${lacks}.${isDenied ? scene.suggestionFor(name) : ''}`
  scene.note(isDenied ? 'app-unknown-method' : 'app-extension', name, [place], message)
}

/** `excuse` is why the device may be silent on this connection, if it may. */
export function judgeSilence<Place>(scene: Scene<Place>, request: Request<Place>, atMs: number, excuse?: string): void {
  const { name, method, place, mistake, earlyEvent } = request
  if (mistake) return
  if (!method) return judgeUnknown(scene, request, false)
  const why = waitsForPerson(scene, request)
    ? 'it may wait for a person or another app'
    : (excuse ?? (atMs - request.atMs < scene.timeoutMs ? `the traffic ended within ${scene.timeoutMs} ms` : undefined))
  if (why !== undefined) return scene.note('traffic-undecided', name, [place], `${name} has no reply yet, but ${why}.`)
  if (earlyEvent === undefined)
    return scene.note('device-no-reply', name, [place], `The device never answered ${name}.`)
  const message = `The device answers ${name} with something other than an acknowledgement.`
  scene.note('device-acknowledgement', name, [place, earlyEvent], message)
}

export function waitsForPerson<Place>(scene: Scene<Place>, { method, atMs }: Request<Place>): boolean {
  return method === undefined || mayWaitForPerson(method) || scene.challengedAtMs >= atMs
}

// Asking whether a format would play, in words that both halves of the draft understand.
import {
  blockedBy,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  prerequisite,
  type CheckContext,
  type Frame,
  type Response,
} from '../../src/engine/api.js'
import { sameJson, type JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'

export const VIDEO_QUERY = 'Device.videoFormatSupported'
export const AUDIO_QUERY = 'Device.audioFormatSupported'

/** A codec, and any options beside it. */
export type Query = JsonObject & { codec: string }

export interface Answer {
  query: Query
  isSupported: boolean
  frames: Frame[]
}

/** The OpenRPC's name for an option of the prose. */
const IN_OPENRPC: Record<string, string> = {
  level: 'codecLevel',
  profile: 'codecProfile',
  codecProfile: 'codecprofile',
}

/** A target may ignore the names that it does not know, so it gets both. If it refuses them, it gets each alone. */
export async function send({ main }: CheckContext, method: Method, { codec, ...inProse }: Query): Promise<Response> {
  const call = (options: JsonObject): Promise<Response> =>
    main.call(method, sameJson(options, {}) ? { codec } : { codec, options })
  const inOpenRpc = Object.fromEntries(
    Object.entries(inProse).map(([name, value]) => [IN_OPENRPC[name] ?? name, value]),
  )
  let response = await call({ ...inProse, ...inOpenRpc })
  for (const options of sameJson(inProse, inOpenRpc) ? [] : [inProse, inOpenRpc])
    if (errorCodeOf(response) === Errors.invalidParams) response = await call(options)
  return response
}

/** An error breaks `clause`. Without one, it is another check's finding. */
export function askAll(context: CheckContext, method: Method, queries: Query[], clause?: string): Promise<Answer[]> {
  const ask = async (query: Query): Promise<Answer> => {
    const response = await send(context, method, query)
    if (clause !== undefined && response.kind === 'error' && !blockedBy(response)) {
      const expected = `true or false for ${JSON.stringify(query)}`
      throw new Finding(clause, {
        cause: `a valid query gets ${describeAnswer(response)}`,
        expected,
        ...evidenceFrom(response),
      })
    }
    return { query, isSupported: prerequisite(response, method.name) === true, frames: response.frames }
  }
  return Promise.all(queries.map(ask))
}

/** The evidence of a finding about these answers. */
export function shown(...answers: Answer[]): { actual: { value: JsonObject[] }; frames: Frame[] } {
  return {
    actual: { value: answers.map(({ query, isSupported }) => ({ asked: query, answer: isSupported })) },
    frames: answers.flatMap(({ frames }) => frames),
  }
}

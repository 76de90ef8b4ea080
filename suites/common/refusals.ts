import { describeAnswer, notRun, type Response, type Skip } from '../../src/engine/api.js'

/** For a refusal with the same error as `usual`, the answer to a valid call. */
export function provesNothing(usual: Response): Skip {
  return notRun(
    'a valid call gets the same error, so the refusal proves nothing',
    `Both gave ${describeAnswer(usual)}.`,
  )
}

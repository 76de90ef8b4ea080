// Reading a value that may take a moment to follow its cause.
import { prerequisite, type App, type CheckContext, type Evidence, type Response } from '../../src/engine/api.js'
import type { Json, JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'

export const resultOf = (response: Response | undefined): Json | undefined =>
  response?.kind === 'result' ? response.result : undefined

export interface Reading {
  value: Json
  holds: boolean
  evidence: Required<Pick<Evidence, 'actual' | 'frames'>>
}

export interface Source {
  app: App
  method: Method
  params?: JsonObject
  /** How long the value may take. By default, as long as a setting may. */
  withinMs?: number
}

/** Reads until `test` holds. The last read begins after the deadline, so a stall of our own cannot fail it. */
export async function readUntil(
  { lagMs }: CheckContext,
  { app, method, params = {}, withinMs = lagMs }: Source,
  test: (value: Json) => boolean,
): Promise<Reading> {
  const giveUpAt = performance.now() + withinMs
  for (;;) {
    const isLast = performance.now() >= giveUpAt
    const response = await app.call(method, params)
    const value = prerequisite(response, method.name)
    const holds = test(value)
    if (holds || isLast) return { value, holds, evidence: { actual: { value }, frames: response.frames } }
    await app.quiet()
  }
}

export function readOnce(context: CheckContext, method: Method, params?: JsonObject): Promise<Reading> {
  return readUntil(context, { app: context.main, method, params }, () => true)
}

/** Asks again until `holds`, or the time is up, and returns the last answer. */
export async function eventually<T>(
  { pause, graceMs }: CheckContext,
  withinMs: number,
  ask: () => Promise<T>,
  holds: (answer: T) => boolean,
): Promise<T> {
  const giveUpAt = performance.now() + withinMs
  for (;;) {
    // Looked at before asking, so that a stall cannot make an early answer the last.
    const isLast = performance.now() > giveUpAt
    const answer = await ask()
    if (isLast || holds(answer)) return answer
    await pause(graceMs)
  }
}

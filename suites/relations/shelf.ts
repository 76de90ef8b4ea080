// One app's secure storage in one scope, as a check uses it.
import { Finding, prerequisite, type App, type CheckContext, type Frame } from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import { readUntil } from '../common/readings.js'

export type StorageMethods = Record<'get' | 'set' | 'remove', Method>

export class Shelf {
  #lastChange: readonly Frame[] = []

  /** Keys begin with `prefix`, so that checks stay out of each other's way and the app's own. */
  constructor(
    private readonly context: CheckContext,
    private readonly methods: StorageMethods,
    private readonly prefix: string,
    private readonly app: App,
    private readonly scope: string,
  ) {}

  place(key: string): JsonObject {
    return { scope: this.scope, key: `${this.prefix}.${key}` }
  }

  async put(key: string, value: string, ttl?: number): Promise<void> {
    this.app.afterwards(this.methods.remove, this.place(key))
    await this.change(this.app, this.methods.set, {
      ...this.place(key),
      value,
      ...(ttl !== undefined && { options: { ttl } }),
    })
  }

  /** Makes a call that may change the shelf, and keeps it as evidence. */
  async change(caller: App, method: Method, params: JsonObject): Promise<void> {
    const response = await caller.call(method, params)
    prerequisite(response, method.name)
    this.#lastChange = response.frames
  }

  async holds(key: string, value: string | null): Promise<boolean> {
    return prerequisite(await this.app.call(this.methods.get, this.place(key)), this.methods.get.name) === value
  }

  async expect(key: string, value: string | null, clause: string, cause: string, withinMs?: number): Promise<void> {
    const source = { app: this.app, method: this.methods.get, params: this.place(key), withinMs }
    const { holds, evidence } = await readUntil(this.context, source, (stored) => stored === value)
    const frames = [...this.#lastChange, ...evidence.frames]
    if (!holds) throw new Finding(clause, { ...evidence, frames, cause, expected: JSON.stringify(value) })
  }
}

// Finding out whether the device has a display, and giving it another for the length of a check.
import { ControlFailed, Finding, notRun, type CheckContext, type CheckOptions } from '../../src/engine/api.js'
import { sameJson, type Json } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { eventually } from '../common/readings.js'

const KINDS = ['external', 'built-in', 'none'] as const
type Kind = (typeof KINDS)[number]

/** What these methods give when there is no display. */
export const NO_DISPLAY: Record<string, Json> = {
  'Display.colorDepthSupported': 0,
  'Display.size': [0, 0],
  'Display.resolution': [0, 0],
  'Display.resolutionName': 'unknown',
  'Display.refreshRate': 0,
  'Device.videoMode': 'unknown',
}

export const DISPLAY = 'display'

/** The methods that `hasDisplay` calls. */
export const displaySigns = (spec: Specification): Method[] =>
  Object.keys(NO_DISPLAY).flatMap((name) => spec.methods.get(name) ?? [])

/** The options of a check that calls these methods, and may change the display. */
export function displayOptions(spec: Specification, ...calls: Method[]): Omit<CheckOptions, 'clauses'> {
  return { calls: [...calls, ...displaySigns(spec)], touches: [DISPLAY], stage: 'actions' }
}

/**
 * No method says so outright, and any one of the signs may be the defect, so most of them decide.
 * Nothing if too few answer.
 */
export async function hasDisplay({ spec, main }: CheckContext): Promise<boolean | undefined> {
  const asked = displaySigns(spec).map(async (method) => {
    // A sign's own defects are for its own checks.
    const response = await main
      .call(method)
      .catch((error: Error) => (error instanceof Finding ? undefined : Promise.reject(error)))
    return response?.kind === 'result' ? [sameJson(response.result, NO_DISPLAY[method.name])] : []
  })
  const saysNone = (await Promise.all(asked)).flat()
  if (saysNone.length === 1 && saysNone[0]) return undefined
  return saysNone.length === 0 ? undefined : 2 * saysNone.filter(Boolean).length <= saysNone.length
}

export class Displays {
  #original: Kind | undefined
  #isRestoring = false

  private constructor(
    private readonly context: CheckContext,
    /** Whether there was a display when the check began. */
    readonly found: boolean | undefined,
  ) {}

  static async of(context: CheckContext): Promise<Displays> {
    return new Displays(context, await hasDisplay(context))
  }

  get canChange(): boolean {
    return this.context.can('display') && this.context.allows('disruptive')
  }

  /** Changes the display until the check ends. */
  async change(kind: Kind): Promise<void> {
    const { control, defer, ifKilled } = this.context
    const likely = this.found === false ? 'none' : 'external'
    if (!this.#isRestoring) defer(() => control('display', { kind: this.#original ?? likely }))
    this.#isRestoring = true
    const dropGuess = ifKilled('display', { kind: this.#original ?? likely })
    const previous = await control('display', { kind })
    this.#original ??= KINDS.find((each) => each === previous) ?? likely
    ifKilled('display', { kind: this.#original })
    dropGuess()
  }

  /** For a check that expects no change, which a device that has not noticed yet would pass. */
  async changeAndWait(kind: Kind): Promise<void> {
    const { context } = this
    await this.change(kind)
    const isStale = (has: boolean | undefined): boolean => has === (kind === 'none')
    const ask = (): Promise<boolean | undefined> => hasDisplay(context)
    if (isStale(await eventually(context, context.timeoutMs, ask, (has) => !isStale(has))))
      throw notRun('the device does not show the change of display')
  }

  /** Judges each kind of display that the device can be given, or else the one that it has. Says which. */
  async each(judge: (withinMs: number) => Promise<void>): Promise<string> {
    const { lagMs, timeoutMs } = this.context
    const judged: string[] = []
    for (const kind of this.canChange ? (['external', 'built-in'] as const) : []) {
      if (!(await this.#tryTo(kind))) continue
      await judge(timeoutMs)
      judged.push(kind)
    }
    if (judged.length > 0) return `the ${judged.join(' and the ')} display`
    if (!this.found)
      throw notRun('needs a display: connect one, or use "hooks.display" in a profile with --allow disruptive')
    await judge(lagMs)
    return 'the display that was found'
  }

  // A real device is a TV or a box, and so refuses one of the kinds.
  async #tryTo(kind: Kind): Promise<boolean> {
    try {
      await this.change(kind)
      return true
    } catch (error) {
      if (error instanceof ControlFailed) return false
      throw error
    }
  }
}

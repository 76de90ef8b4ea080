import type { Specification } from '../spec/model.js'
import { didYouMean } from '../support/nearest.js'
import { UserError } from '../support/user-error.js'
import { FAULTS, QUIRKS, type FaultOrQuirk } from './faults/index.js'

/** The faults and quirks that are switched on. `NAME:Module.method` confines one to a method. */
export class Behaviour {
  readonly #switches: ReadonlySet<string>

  constructor(spec: Specification, faults: readonly string[], quirks: readonly string[]) {
    for (const name of faults) checkSwitch(spec, 'fault', name, Object.keys(FAULTS))
    for (const name of quirks) checkSwitch(spec, 'quirk', name, Object.keys(QUIRKS))
    this.#switches = new Set([...faults, ...quirks])
  }

  has(name: FaultOrQuirk, method?: string): boolean {
    return this.#switches.size > 0 && (this.#switches.has(name) || this.#switches.has(`${name}:${method}`))
  }
}

function checkSwitch(spec: Specification, kind: string, text: string, known: string[]): void {
  const [name = '', method] = text.split(':')
  if (!known.includes(name)) {
    throw new UserError(
      `There is no ${kind} "${name}".${didYouMean(name, known)} "serve --list-${kind}s" shows them all.`,
    )
  }
  if (method !== undefined && !spec.methods.has(method)) {
    throw new UserError(`--${kind} ${text}: there is no method "${method}".${didYouMean(method, spec.methods.keys())}`)
  }
}

// Tells a target that leaves some calls unanswered, and must get its verdicts, from one that answers next to nothing.

const FIRST_DOUBT = 4
const LAST_DOUBT = 32
const PANEL_SIZE = 8
const ANSWERS_AS_PROOF = 2

export const MAX_SILENCES = 500

export class Silences {
  /** How many requests have waited a whole timeout in vain. */
  total = 0
  /** By how many the recent silences outnumber the recent answers. */
  #excess = 0
  #doubtAt = FIRST_DOUBT
  #panel: string[] = []

  /** Spread over the specification, so that it speaks for the target whichever checks are selected. */
  choosePanel(getters: readonly string[]): void {
    const step = getters.length / PANEL_SIZE
    this.#panel = step < 1 ? [] : Array.from({ length: PANEL_SIZE }, (_, at) => getters[Math.floor(at * step)] ?? '')
  }

  noteAnswer(): void {
    if (this.#excess > 0) this.#excess--
  }

  noteSilence(isFullWait: boolean): void {
    this.#excess++
    if (isFullWait) this.total++
  }

  /** If silence has become the rule, calls the panel's getters, and says whether hardly anything was answered. */
  async isHopeless(isAnswered: (getter: string) => Promise<boolean>): Promise<boolean> {
    if (this.#excess < this.#doubtAt || this.#panel.length === 0) return false
    let answers = 0
    await new Promise<unknown>((resolve, reject) => {
      const ask = async (getter: string): Promise<void> => {
        if ((await isAnswered(getter)) && ++answers === ANSWERS_AS_PROOF) resolve(undefined)
      }
      Promise.all(this.#panel.map(ask)).then(resolve, reject)
    })
    this.#excess = 0
    this.#doubtAt = Math.min(2 * this.#doubtAt, LAST_DOUBT)
    return answers < ANSWERS_AS_PROOF
  }
}

// How much a whole run takes from its target. Limits for one frame or one check multiply, and this one does not.
import type { Bulk } from './bulk.js'

// Amounts are roughly the bytes of memory that a frame may come to hold.
const ALLOWANCE = 64 * 2 ** 20
const CLEAN_UP_ALLOWANCE = 16 * 2 ** 20
const EARNED_BY_REQUEST = 4096
const COST_OF_FRAME = 1024
const COST_OF_VALUE = 128
const UNASKED_FRAMES = 10_000

export class Intake {
  /** Called each time that the allowance runs out. After the first there is a little more, to clean up with. */
  onSpent: (isFinal: boolean) => void = () => {}
  #left = ALLOWANCE
  #hasRunOut = false
  #unaskedLeft = UNASKED_FRAMES

  /** A larger specification means more requests, and so more replies. */
  noteRequest(): void {
    this.#left += EARNED_BY_REQUEST
    this.#unaskedLeft++
  }

  /** Whether the frame may be read. */
  admits({ length, values }: Bulk): boolean {
    this.#left -= COST_OF_FRAME + length + values * COST_OF_VALUE
    if (this.#left >= 0) return true
    const isFinal = this.#hasRunOut
    this.#hasRunOut = true
    this.#left = isFinal ? 0 : CLEAN_UP_ALLOWANCE
    this.onSpent(isFinal)
    return false
  }

  /** Whether a transcript may keep one more frame that is not the answer to a request. */
  keepsUnasked(): boolean {
    if (this.#unaskedLeft === 0) return false
    this.#unaskedLeft--
    return true
  }
}

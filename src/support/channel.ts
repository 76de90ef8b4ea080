// A two-way stream of frames: a WebSocket, or a pair of ends inside this process.

/** Text, or the bytes of a frame that may not be text. */
export type FrameData = string | { bytes: Buffer; isBinary: boolean }

export interface Channel {
  readonly isOpen: boolean
  /** Frames are held back until this is called. */
  listen: (onFrame: (data: FrameData) => void, onClose: (reason: string) => void) => void
  send: (text: string) => void
  close: () => void
  /** Closes without waiting for the other side. */
  terminate: () => void
}

class End implements Channel {
  isOpen = true
  peer: End | undefined
  /** `null` marks the end. */
  readonly #inbox: (string | null)[] = []
  #receiver: ((text: string | null) => void) | undefined

  listen(onFrame: (data: FrameData) => void, onClose: (reason: string) => void): void {
    this.#receiver = (text) => (text === null ? onClose('closed') : onFrame(text))
    setImmediate(() => this.#deliver())
  }

  send(text: string): void {
    if (this.isOpen && this.peer) this.peer.#accept(text)
  }

  close(): void {
    for (const end of this.isOpen && this.peer ? [this, this.peer] : []) {
      end.isOpen = false
      end.#accept(null)
    }
  }

  terminate(): void {
    this.close()
  }

  #accept(text: string | null): void {
    if (this.#inbox.push(text) === 1) setImmediate(() => this.#deliver())
  }

  #deliver(): void {
    if (this.#receiver) for (const text of this.#inbox.splice(0)) this.#receiver(text)
  }
}

export function channelPair(): [Channel, Channel] {
  const [a, b] = [new End(), new End()]
  a.peer = b
  b.peer = a
  return [a, b]
}

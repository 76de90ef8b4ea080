import type { Writable } from 'node:stream'

/** Call before writing: whatever is written to the stream in this turn of the event loop leaves in one system call. */
export function coalesceWrites(stream: Writable): void {
  if (stream.writableCorked > 0) return
  stream.cork()
  setImmediate(() => stream.uncork())
}

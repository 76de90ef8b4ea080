// The parts that serve the media-info draft.
import type { Part } from '../part.js'
import type { Platform } from '../platform.js'
import { formatHandlers } from './formats.js'
import { Output } from './output.js'
import { Playback } from './playback.js'

export function mediaParts(platform: Platform): Part[] {
  const output = new Output(platform)
  return [output, { handlers: formatHandlers(platform.behaviour, output) }, new Playback(platform)]
}

import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { ours, theirs, timeInTurns, timesAsLong } from '../support/timing.js'

export const title = "validate on a specification's source"

const lastLineOf = ({ output }) => stripVTControlCharacters(output).trim().split('\n').at(-1)

export async function measure(options) {
  const { source, validator } = options
  if (!source) return ['Not measured: it needs --source.']
  const command = ours('validate', join(source, 'openrpc'), join(source, 'schemas'))
  const [own, peer] = await timeInTurns([command, ...(validator ? [theirs(validator)] : [])], options)
  return [
    `${own.text}; ${lastLineOf(own)}`,
    ...(peer ? [`peer: ${peer.text}; ${lastLineOf(peer)}`, `${timesAsLong(peer, own)} times as fast`] : []),
  ]
}

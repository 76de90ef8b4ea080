import { ours, timeInTurns } from '../support/timing.js'

export const title = '--help, and a bare node'

export async function measure({ folder, runs = 5 }) {
  // These are short, and so noisy.
  const [help, bare] = await timeInTurns([ours('--help'), [process.execPath, '-e', '0']], { folder, runs: runs * 5 })
  return [`--help: ${help.text}`, `node: ${bare.text}`, `${Math.round(1000 * (help.seconds - bare.seconds))} ms more`]
}

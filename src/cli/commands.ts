import { PACKAGE } from '../support/package.js'

const SELECTING = ['--suite', '--only', '--skip']

/** The command line as typed, and the same without the options that select checks. */
export function commandsOf(args: readonly string[]): { full: string[]; rerun: string[] } {
  let dropping = false
  // A rerun is to show one check's failure, not the gate.
  const ungated = args.filter((word, index) => word.split('=')[0] !== '--baseline' && args[index - 1] !== '--baseline')
  const kept = ungated.filter((word) => {
    if (!word.startsWith('--')) return !dropping
    dropping = SELECTING.includes(word)
    return word !== '--' && !SELECTING.includes(word.split('=')[0] ?? '')
  })
  return { full: [PACKAGE.name, ...args], rerun: [PACKAGE.name, ...kept] }
}

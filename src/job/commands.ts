import { PACKAGE } from '../support/package.js'

// A rerun is to show one check's failure, so it has no gate either.
const SELECTING = ['--baseline', '--suite', '--only', '--skip', '--shard', '--rerun-failed', '--resume']
/** The others take a list. After these, the next word may be the URL. */
const VALUE_COUNTS: Record<string, number> = { '--baseline': 1, '--shard': 1, '--rerun-failed': 1, '--resume': 0 }

/** The command line as typed, and the same without the options that select checks. */
export function commandsOf(args: readonly string[]): { full: string[]; rerun: string[] } {
  let dropping = 0
  const kept = args.filter((word) => {
    if (!word.startsWith('--')) return dropping-- <= 0
    dropping = SELECTING.includes(word) ? (VALUE_COUNTS[word] ?? Infinity) : 0
    return word !== '--' && !SELECTING.includes(word.split('=')[0] ?? '')
  })
  return { full: [PACKAGE.name, ...args], rerun: [PACKAGE.name, ...kept] }
}

// Whether the version rose as semantic versioning asks.
import type { ApiChange } from './api.js'

const VERSION = /^v?(\d+)\.(\d+)\.(\d+)(-[^+]+)?(\+.+)?$/
const [MAJOR, MINOR, PATCH] = [0, 1, 2]

/** Neither verdict is breaking in itself: a number breaks no app. */
export function judgeVersion(old: string, next: string, changes: readonly ApiChange[]): ApiChange[] {
  const [before, after] = [VERSION.exec(old), VERSION.exec(next)]
  if (!before || !after) return []
  const [was, is] = [before.slice(1, 4).map(Number), after.slice(1, 4).map(Number)]
  const verdict = (rule: ApiChange['rule'], message: string): ApiChange[] => [
    { rule, breaking: false, subject: 'version', message },
  ]

  const raised = was.findIndex((number, place) => number !== is[place])
  if ((is[raised] ?? 0) < (was[raised] ?? 0))
    return verdict('version-decreased', `The version went down from ${old} to ${next}.`)

  const isBreaking = changes.some(({ breaking }) => breaking)
  const isPrerelease = before[4] !== undefined
  if (changes.every(({ rule }) => rule === 'schema-undecided') || (isPrerelease && raised < 0)) return []
  // Before 1.0.0, each kind of change asks for one place less.
  const needed = Math.min((isBreaking ? MAJOR : MINOR) + Number(was[MAJOR] === 0), PATCH)
  if (raised >= 0 && raised <= needed) return []

  const fitting = was.map((number, place) => (place < needed ? number : place === needed ? number + 1 : 0)).join('.')
  const step = old === next ? `is still ${old}` : `went from ${old} to ${next}`
  return verdict(
    'version-too-low',
    `The version ${step}, but ${isBreaking ? 'breaking changes' : 'changes to the API'} call for ${fitting}.`,
  )
}

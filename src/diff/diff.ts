import { UserError } from '../support/user-error.js'
import { orGiveUp, PATIENCE_MS } from '../validate/time-limit.js'
import { diffApis } from './api/index.js'
import type { Change } from './change.js'
import { readSide, type Side } from './sides.js'

const kindOf = ({ api }: Side): string => (api ? 'an OpenRPC API' : 'requirement Markdown')

/** Every change from one revision to the next, the breaking ones first. */
export async function diffPaths(oldName: string, nextName: string, patienceMs = PATIENCE_MS): Promise<Change[]> {
  const [old, next] = orGiveUp(patienceMs, () => [readSide(oldName, 'OLD'), readSide(nextName, 'NEW')] as const)
  if (kindOf(old) !== kindOf(next))
    throw new UserError(`${oldName} holds ${kindOf(old)} and ${nextName} ${kindOf(next)}. Name two of one kind.`)

  const changes = orGiveUp(patienceMs, () => (old.api && next.api ? diffApis(old.api, next.api) : []))
  if (old.requirements.length > 0 && next.requirements.length > 0) {
    // The Markdown parser is loaded only when it is needed.
    const { diffRequirements } = await import('./requirements.js')
    changes.push(...orGiveUp(patienceMs, () => diffRequirements(old.requirements, next.requirements)))
  }
  return changes.sort((a, b) => Number(b.breaking) - Number(a.breaking))
}

import { UserError } from '../support/user-error.js'
import { diffApis } from './api/index.js'
import type { Change } from './change.js'
import { readSide, type Side } from './sides.js'

const kindOf = ({ api }: Side): string => (api ? 'an OpenRPC API' : 'requirement Markdown')

/** Every change from one revision to the next, the breaking ones first. */
export async function diffPaths(oldName: string, nextName: string): Promise<Change[]> {
  const [old, next] = [readSide(oldName, 'OLD'), readSide(nextName, 'NEW')]
  if (kindOf(old) !== kindOf(next))
    throw new UserError(`${oldName} holds ${kindOf(old)} and ${nextName} ${kindOf(next)}. Name two of one kind.`)

  const changes = old.api && next.api ? diffApis(old.api, next.api) : []
  if (old.requirements.length > 0 && next.requirements.length > 0) {
    // The Markdown parser is loaded only when it is needed.
    const { diffRequirements } = await import('./requirements.js')
    changes.push(...diffRequirements(old.requirements, next.requirements))
  }
  return changes.sort((a, b) => Number(b.breaking) - Number(a.breaking))
}

// What `init` has found, in the words that both the terminal and the profile's comments use.
import { CONTROLS } from '../drivers/controls.js'
import { versionNotices } from '../engine/api-version.js'
import { sentence } from '../engine/findings.js'
import { countOf } from '../report/text.js'
import type { Specification } from '../spec/model.js'
import type { Probe } from './probe.js'
import type { Unlocks } from './unlocks.js'

export function describeProbe({ implementation, dialect, apiVersion }: Probe, spec: Specification): string[] {
  return [
    `Implementation: ${implementation}`,
    `Dialect:        ${dialect}`,
    `API version:    ${apiVersion?.version ?? 'not reported'} (the specification loaded is ${spec.version})`,
  ]
}

export function warningsOf({ apiVersion, servesFirebolt8, oneConnection }: Probe, spec: Specification): string[] {
  return [
    ...versionNotices(apiVersion, spec),
    ...(servesFirebolt8 ? ['It also serves Firebolt 8. To check that, give its documents to --openrpc.'] : []),
    ...(oneConnection ? [sentence(oneConnection)] : []),
  ]
}

export function describeUnlocks({ total, now, withAllHazards, hazards, controls }: Unlocks): string[] {
  const row = (clauses: number, text: string): string => `  ${`+${clauses}`.padStart(4)}  ${text}`
  const hazardLines = [
    'Hazards that would unlock more clauses:',
    ...hazards.map(({ hazard, clauses }) => row(clauses, `--allow ${hazard}`)),
    row(withAllHazards - now, '--allow all'),
  ]
  const controlLines = [
    `Controls that would unlock ${total - withAllHazards} more, once their hazards are allowed:`,
    ...controls.map(({ control, clauses, together }) =>
      row(
        clauses,
        `${control}${together > clauses ? ` (${together} with the other controls)` : ''}: ${CONTROLS[control]}`,
      ),
    ),
  ]
  return [
    `A run with this profile reaches up to ${now} of ${countOf(total, 'clause')}.`,
    ...(withAllHazards > now ? hazardLines : []),
    ...(controls.length > 0 ? controlLines : []),
  ]
}

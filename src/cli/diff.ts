import { diffPaths } from '../diff/diff.js'
import { RENDERERS, summaryOf } from '../diff/formats.js'
import { EXIT } from '../job/exit-code.js'
import { wantsColor } from '../report/color.js'
import { deliver } from './output.js'
import { print } from './print.js'

export interface DiffFlags {
  format: keyof typeof RENDERERS
  out?: string
}

export async function diffCommand(old: string, next: string, { format, out }: DiffFlags): Promise<number> {
  const changes = await diffPaths(old, next)
  await deliver(RENDERERS[format](changes, out === undefined && wantsColor(process.stdout)), out)
  if (out !== undefined) print(`${summaryOf(changes)} Report: ${out}`)
  return changes.some(({ breaking }) => breaking) ? EXIT.findings : EXIT.ok
}

import { draftProfile, requireWritable, type InitSettings } from '../init/init-profile.js'
import { shellCommand } from '../report/shell.js'
import { PACKAGE } from '../support/package.js'
import { deliver } from './output.js'
import { print } from './print.js'

export interface InitFlags extends Omit<InitSettings, 'url'> {
  force?: boolean
}

export async function initCommand(url: string, { force = false, ...flags }: InitFlags): Promise<void> {
  requireWritable(flags.out, force)
  const { text, summary, variables } = await draftProfile({ ...flags, url })
  // The probe takes a while, and a file may have appeared meanwhile.
  requireWritable(flags.out, force)
  await deliver(text, flags.out)

  const next = [
    ...[...variables].map(([name, part]) => `export ${name}=...   # the ${part}, as it is written in the URL`),
    shellCommand([PACKAGE.name, 'run', '--profile', flags.out]),
    shellCommand([PACKAGE.name, 'report', 'reports/results.json', '--write-baseline', 'baseline.yaml']),
    shellCommand([PACKAGE.name, 'run', '--profile', flags.out, '--baseline', 'baseline.yaml']),
  ]
  const paragraphs = [...summary, [`Wrote ${flags.out}. Next:`, ...next.map((command) => `  ${command}`)]]
  print(paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n'))
}

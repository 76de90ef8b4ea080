// The summary that GitHub Actions shows on a workflow run's page.
import { appendFile, stat } from 'node:fs/promises'
import { describeFileError } from '../report/files.js'
import { printNote } from './print.js'

// GitHub drops the whole summary of a step that writes more than 1 MiB, and a step may run several commands.
const MAX_FILE_BYTES = 1_000_000
const MAX_SUMMARY_BYTES = 250_000
const CUT_SHORT = '\n\n_Cut short. The report files have the rest._\n'

export async function appendJobSummary(render: () => string): Promise<void> {
  const path = process.env.GITHUB_STEP_SUMMARY
  if (!path) return
  try {
    const used = (await stat(path).catch(() => undefined))?.size ?? 0
    const room = Math.min(MAX_SUMMARY_BYTES, MAX_FILE_BYTES - used) - CUT_SHORT.length
    if (room <= 0) throw new Error('it is full')
    const bytes = Buffer.from(`\n${render()}`)
    const fitting = bytes.length > room ? bytes.toString('utf8', 0, bytes.lastIndexOf('\n', room)) + CUT_SHORT : bytes
    await appendFile(path, fitting)
  } catch (error) {
    printNote(`note: Cannot write the job summary to ${path}: ${describeFileError(error)}.`)
  }
}

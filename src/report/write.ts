import { randomUUID } from 'node:crypto'
import { readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { Results } from '../engine/results.js'
import { UserError } from '../support/user-error.js'
import { createFolder, describeFileError, writeAtomically } from './files.js'
import { renderHtml } from './html.js'
import { renderJUnit } from './junit.js'
import { renderMochawesomeOnThread } from './mochawesome-thread.js'

// results.json comes first, because the others can be rendered again from it.
const FILE_NAMES = ['results.json', 'report.html', 'junit.xml', 'mochawesome.html', 'mochawesome.json'] as const
type FileName = (typeof FILE_NAMES)[number]

/** Creates the folder and proves that it takes the reports, so that a long run is not lost at its end. */
export async function prepareReportFolder(folder: string): Promise<void> {
  try {
    await createFolder(folder)
    const probe = join(folder, `.probe-${randomUUID()}`)
    await writeAtomically(probe, 'probe')
    await rm(probe)
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      const isInTheWay = entry.isDirectory() && FILE_NAMES.some((name) => name === entry.name)
      if (isInTheWay) throw new Error(`${entry.name} is a folder`)
    }
  } catch (error) {
    const cause = describeFileError(error)
    throw new UserError(`Cannot write reports into ${folder}: ${cause}. Choose another folder with --out.`, {
      cause: error,
    })
  }
}

function renderers(results: Results, folder: string): Record<FileName, () => string | Promise<string>> {
  const mochawesome = createFolder(folder).then(() => renderMochawesomeOnThread(results, folder))
  // Its failure is reported when its files' turn comes.
  mochawesome.catch(() => {})
  return {
    'results.json': () => `${JSON.stringify(results, null, 2)}\n`,
    'report.html': () => renderHtml(results),
    'junit.xml': () => renderJUnit(results),
    'mochawesome.html': async () => (await mochawesome).html,
    'mochawesome.json': async () => (await mochawesome).json,
  }
}

/** Writes every report and returns their paths. One that cannot be written does not stop the others. */
export async function writeReports(results: Results, folder: string): Promise<string[]> {
  const render = renderers(results, folder)
  const problems: string[] = []
  for (const name of FILE_NAMES) {
    try {
      await createFolder(folder)
      await writeAtomically(join(folder, name), await render[name]())
    } catch (error) {
      problems.push(`Cannot write ${join(folder, name)}: ${describeFileError(error)}.`)
    }
  }
  if (problems.length > 0) throw new UserError(problems.join('\n'))
  return FILE_NAMES.map((name) => join(folder, name))
}

import { dirname } from 'node:path'
import { UserError } from '../support/user-error.js'

/** Writes a command's report, which is already escaped, to a file or else to standard output. */
export async function deliver(report: string, path: string | undefined): Promise<void> {
  if (path === undefined) return void process.stdout.write(report)
  const { createFolder, describeFileError, writeAtomically } = await import('../report/files.js')
  try {
    await createFolder(dirname(path))
    await writeAtomically(path, report)
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${describeFileError(error)}.`)
  }
}

import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Call inside `describe`. Returns a function that makes an empty folder, removed when the suite ends. */
export function scratchFolders() {
  let root
  before(() => (root = mkdtempSync(join(tmpdir(), 'conformance-test-'))))
  after(() => rmSync(root, { recursive: true, force: true }))
  return () => mkdtempSync(join(root, 'out-'))
}

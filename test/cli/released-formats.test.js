// Files that earlier releases wrote, kept as they were.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cli, readResults } from '../support/cli.js'
import { fixture } from '../support/fixtures.js'
import { scratchFolders } from '../support/scratch.js'

describe('results of the first release', () => {
  const scratch = scratchFolders()
  const path = fixture('released/results-1.json')

  it('open whole, and can be made a baseline and compared', async () => {
    const out = scratch()
    const baseline = join(out, 'baseline.yaml')
    assert.equal((await cli(['report', path, '--write-baseline', baseline, '--out', out])).code, 0)
    assert.deepEqual(readResults(out), JSON.parse(readFileSync(path, 'utf8')))
    assert.equal((await cli(['report', path, '--baseline', baseline, '--out', scratch()])).code, 0)
    assert.equal((await cli(['report', path, out, '--out', scratch()])).code, 0)
  })
})

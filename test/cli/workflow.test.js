// A lab's first days with an imperfect device, through the executable.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cli, readResults } from '../support/cli.js'
import { closedPort } from '../support/proxy.js'
import { withPlatform } from '../support/platform.js'
import { scratchFolders } from '../support/scratch.js'

const KNOWN = 'methods/examples/Device.id'
const NEW = 'methods/examples/Device.model'

describe('the daily workflow', () => {
  const scratch = scratchFolders()

  it('goes from init to a baseline, a red gate for a new fault, and a comparison', async () => {
    const [cwd, port] = [scratch(), await closedPort()]
    const tool = (...args) => cli(args, { cwd })
    const read = (...path) => readFileSync(join(cwd, ...path), 'utf8')
    const run = (out, ...args) =>
      tool('run', '--profile', 'profile.yaml', '--only', 'methods/examples/Device.*', '--out', out, ...args)
    const gate = (out) => run(out, '--baseline', 'baseline.yaml')
    const build = (faults, work) => withPlatform({ port, faults }, work)

    await build(['wrong-result-type:Device.id'], async ({ url }) => {
      assert.equal((await tool('init', url)).code, 0)
      assert.equal((await run('first')).code, 1)
      assert.equal((await tool('report', 'first/results.json', '--write-baseline', 'baseline.yaml')).code, 0)
      assert.ok(read('baseline.yaml').includes(KNOWN))
      assert.equal((await gate('old')).code, 0)
      assert.equal(readResults(join(cwd, 'old')).outcome, 'not-conformant')
    })

    await build(['wrong-result-type:Device.id', 'internal-error:Device.model'], async () => {
      const { code, stdout } = await gate('new')
      assert.equal(code, 1)
      assert.ok(stdout.includes(NEW))
    })

    assert.equal((await tool('report', 'old', 'new', '--out', 'compared')).code, 0)
    const regressions = /### Regressions([^]*?)\n#/.exec(read('compared', 'comparison.md'))[1]
    assert.deepEqual([regressions.includes('model'), regressions.includes('Device.id')], [true, false])
    assert.ok(read('compared', 'comparison.html').includes('methods.valid-call'))
  })
})

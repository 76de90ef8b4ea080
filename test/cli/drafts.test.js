import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DRAFTS } from '#suites/index.js'
import { cli, readResults } from '../support/cli.js'
import { idsWith } from '../support/platform.js'
import { scratchFolders } from '../support/scratch.js'

describe('draft suites', () => {
  const scratch = scratchFolders()
  async function run(...args) {
    const out = scratch()
    return { ...(await cli(['run', ...args, '--out', out])), out, results: readResults(out) }
  }
  const draftsIn = ({ checks }) => [...new Set(checks.filter(({ draft }) => draft).map(({ suite }) => suite))]

  it('all pass on the built-in platform with --drafts', async () => {
    const { code, results } = await run('--drafts', '--strict')
    assert.deepEqual(idsWith(results, 'fail', 'warn', 'not-run', 'error'), [])
    assert.deepEqual([code, draftsIn(results)], [0, Object.keys(DRAFTS)])
  })

  it('have no part in a run that does not ask for them', async () => {
    const { code, results } = await run('--fault', 'duplex-ignores-method-case', '--only', '*case*')
    assert.deepEqual([code, draftsIn(results)], [0, []])
  })

  it('run one at a time with --suite, and all beside a named suite with --drafts', async () => {
    assert.deepEqual(draftsIn((await run('--suite', 'rpc', '--only', '*case*')).results), ['rpc'])
    const { results } = await run('--suite', 'json-rpc', '--drafts', '--only', '*case*')
    assert.ok(['json-rpc/lower-case-module', 'rpc/method-case'].every((id) => idsWith(results, 'pass').includes(id)))
  })

  it('are marked with their revision in every report, and can be rerun by id', async () => {
    const { code, stdout, out, results } = await run(
      '--fault',
      'duplex-ignores-method-case',
      '--only',
      'rpc/method-case',
    )
    const read = (name) => readFileSync(join(out, name), 'utf8')
    assert.deepEqual([code, results.checks.map(({ id, draft }) => [id, draft])], [1, [['rpc/method-case', 'cc260cc4']]])
    for (const text of [stdout, read('report.html'), read('mochawesome.json'), read('mochawesome.html')])
      assert.ok(text.includes('rpc (draft cc260cc4)'))
    assert.match(
      read('junit.xml'),
      /<testsuite name="rpc"[^>]*>\s*<properties><property name="draft" value="cc260cc4"\/>/,
    )
  })

  it('are listed, with their revision', async () => {
    const { clauses, checks } = JSON.parse((await cli(['list', '--format', 'json'])).stdout)
    assert.equal(checks.find(({ id }) => id === 'rpc/method-case').draft, 'cc260cc4')
    assert.deepEqual(clauses.find(({ id }) => id === 'rpc.one-response').checks, ['json-rpc/one-reply-per-request'])
  })
})

import assert from 'node:assert/strict'
import { ESLint } from 'eslint'

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId.startsWith('no-restricted') })
const isRefused = async (filePath, code) => (await eslint.lintText(code, { filePath }))[0].errorCount > 0

describe('the import rules', () => {
  it('let suites use the check API and the specification, and nothing else', async () => {
    const file = 'suites/methods/probe.js'
    assert.equal(await isRefused(file, "import '../../src/engine/api.js'\nimport '../../src/spec/json.js'"), false)
    assert.equal(await isRefused(file, "import '../../src/reference/faults.js'"), true)
    assert.equal(await isRefused(file, "await import('../../src/wire/line.js')"), true)
  })

  it('keep the suites out of the built-in platform', async () => {
    assert.equal(await isRefused('src/reference/probe.js', "import '../spec/json.js'"), false)
    assert.equal(await isRefused('src/reference/probe.js', "import '../../suites/index.js'"), true)
  })
})

import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { packagePath } from '#src/support/package.js'
import { control, withPlatform } from '../support/platform.js'

const node = (args, env = {}) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      args,
      { cwd: packagePath('.'), env: { ...process.env, ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout: stdout + stderr }),
    ),
  )
const faults = ['wrong-result-type:Device.id']

describe("the library's examples", () => {
  it('run checks', () =>
    withPlatform({ faults }, async ({ url }) => {
      const { stdout } = await node(['examples/run.js', url])
      assert.match(stdout, /^methods\/examples\/Device\.id: .*is number, not string.*\nnot-conformant\n$/)
    }))

  it('validate', async () => {
    const { code, stdout } = await node(['examples/validate.js', 'fixtures/data/entity-info-with-mistakes.json'])
    assert.equal(code, 1)
    assert.match(stdout, /^fixtures\/data\/entity-info-with-mistakes\.json:\d+ data-/)
  })

  it("run a team's own check", () =>
    withPlatform({}, async ({ url }) => {
      assert.match((await node(['examples/own-suite.js', url])).stdout, /^pass acme\/short-name\/Device\.name/)
      await control(url, 'preference', { property: 'Device.name', value: 'The television in the attic' })
      assert.equal(
        (await node(['examples/own-suite.js', url])).stdout,
        'fail acme/short-name/Device.name: The name is too long.\n',
      )
    }))

  it("use a team's own driver", async () => {
    const outputWith = (options) =>
      withPlatform(options, async ({ url }) => (await node(['examples/own-driver.js', url])).stdout)
    assert.match(await outputWith({}), /^pass events\/delivery\/Device\.onHdrChanged/)
    assert.match(await outputWith({ faults: ['wrong-payload'] }), /^fail events\/delivery\/Device\.onHdrChanged/)
  })

  it("run inside a team's Mocha", () =>
    withPlatform({ faults }, async ({ url }) => {
      const mocha = [
        'node_modules/mocha/bin/mocha.js',
        '--no-config',
        '--reporter',
        'json',
        'examples/conformance.spec.js',
      ]
      const { code, stdout } = await node(mocha, { DEVICE_URL: url })
      const { failures, passes, pending } = JSON.parse(stdout)
      assert.deepEqual(
        [code, failures.map(({ fullTitle }) => fullTitle)],
        [1, ['the device methods methods/examples/Device.id']],
      )
      assert.match(failures[0].err.message, /clause: methods\.result \(MUST\)[^]*actual: \{"result":12345\}/)
      assert.ok(passes.some(({ title }) => title === 'methods/examples/Device.name'))
      assert.ok(pending.some(({ title }) => title === 'methods/examples/Device.setName'))
    }))

  it("agree with the package's types", async () => {
    assert.deepEqual(await node(['node_modules/typescript/bin/tsc', '--project', 'examples']), { code: 0, stdout: '' })
  })
})

// An operator's own requirement, checked like the specification's: node examples/own-suite.js URL
import { check, defineSuite, evidenceFrom, Finding, methodOf, prerequisite, run } from 'firebolt-conformance'

const acme = defineSuite({
  name: 'acme',
  clauses: [{ id: 'acme.short-name', level: 'MUST', summary: "The device's name fits our remote's display." }],
  checks(spec) {
    const method = methodOf(spec, 'Device.name')
    return [
      check('acme/short-name', { method, clauses: ['acme.short-name'] }, async ({ main }) => {
        const response = await main.call(method)
        const name = String(prerequisite(response, method.name))
        if (name.length <= 16) return 'The name has at most 16 characters.'
        throw new Finding('acme.short-name', {
          cause: 'the name is too long',
          expected: 'at most 16 characters',
          ...evidenceFrom(response),
        })
      }),
    ]
  },
})

const { checks } = await run({ url: process.argv[2], suites: [acme], suite: ['acme'] })
for (const { id, verdict, message } of checks) console.log(`${verdict} ${id}: ${message}`)

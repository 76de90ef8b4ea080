// Validates entities before they are published: node examples/validate.js FILE...
import { validate } from 'firebolt-conformance'

const findings = await validate(process.argv.slice(2), { as: 'EntityInfo' })

for (const { file, line, rule, message } of findings) console.log(`${file}:${line} ${rule}: ${message}`)
process.exitCode = findings.some(({ severity }) => severity === 'error') ? 1 : 0

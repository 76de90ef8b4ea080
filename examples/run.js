// Checks a target, and lists what failed: node examples/run.js URL
import { run } from 'firebolt-conformance'

const results = await run({ url: process.argv[2], only: ['Device.*'], allow: ['settings'] })

for (const { id, verdict, message } of results.checks) if (verdict === 'fail') console.log(`${id}: ${message}`)
console.log(results.outcome)

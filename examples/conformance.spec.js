// The suites among a team's own tests: DEVICE_URL=URL npx mocha examples/conformance.spec.js
import { describeConformance } from 'firebolt-conformance'

await describeConformance('the device', { url: process.env.DEVICE_URL, suite: ['methods'], only: ['Device.*'] })

// Part of the build: saves which generated checks each method of the SDKs has. Finding out means generating every
// call, which a run of a few checks should not wait for.
import { writeFileSync } from 'node:fs'
import { DEFAULT_PACKAGES } from '#src/spec/documents.js'
import { loadSpecification } from '#src/spec/load.js'
import { methods } from '#suites/methods/index.js'

// Documents that are named are read without the saved file.
const spec = await loadSpecification(DEFAULT_PACKAGES)
const kinds = {}
for (const { id, method } of methods.checks(spec, new Set())) (kinds[method.name] ??= []).push(id.split('/')[1])
writeFileSync(new URL('../dist/case-kinds.json', import.meta.url), JSON.stringify(kinds))

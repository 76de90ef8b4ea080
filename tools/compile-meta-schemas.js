// Part of the build: saves the meta-schemas of @open-rpc/schema-utils-js, which takes 200 ms to load and compile.
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const metaSchemaFor = createRequire(import.meta.url)('@open-rpc/schema-utils-js/build/get-extended-metaschema').default
const withoutProse = (key, value) =>
  ['title', 'description'].includes(key) && typeof value === 'string' ? undefined : value

const dist = new URL('../dist/', import.meta.url)
mkdirSync(dist, { recursive: true })
writeFileSync(
  new URL('meta-schemas.json', dist),
  JSON.stringify({ 1.3: metaSchemaFor('1.3'), 1.4: metaSchemaFor('1.4') }, withoutProse),
)

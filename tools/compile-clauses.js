// Part of the build: turns each suite's clauses.yaml into JSON, which loads many times faster.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { parse } from 'yaml'

const root = new URL('../', import.meta.url)
const suites = readdirSync(new URL('suites/', root)).filter((name) =>
  existsSync(new URL(`suites/${name}/clauses.yaml`, root)),
)
const clauses = suites.flatMap((suite) =>
  parse(readFileSync(new URL(`suites/${suite}/clauses.yaml`, root), 'utf8'), { merge: true, maxAliasCount: -1 }).map(
    ({ id, ...row }) => ({ id, suite, ...row }),
  ),
)
mkdirSync(new URL('dist/', root), { recursive: true })
writeFileSync(new URL('dist/clauses.json', root), JSON.stringify(clauses))

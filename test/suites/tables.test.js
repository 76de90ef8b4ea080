import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { FAULTS, QUIRKS } from '#src/reference/faults/index.js'

import { ALL_SUITES, spec } from '../support/platform.js'

const folder = new URL('tables/', import.meta.url)
const tables = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder))))
const rows = (name) => tables.flatMap((table) => table[name] ?? [])
const untested = (all, tested) => Object.keys(all).filter((name) => !tested.some((each) => each.split(':')[0] === name))
// A draft's generated check runs the code of the released one that it is named after.
const released = (id) => id.replace(/^[^/]+\/(methods|properties|events|capabilities)-(?=[^/]+\/)/, '$1/')
const familyOf = (id) => released(id).split('/').slice(0, 2).join('/')

describe('the tables of faults and quirks', () => {
  it('hold every fault', () => {
    assert.deepEqual(untested(FAULTS, [...rows('FAULTS').map(([fault]) => fault), ...rows('OTHER_FAULTS')]), [])
  })

  it('use no name twice', async () => {
    const home = new URL('.', import.meta.resolve('#src/reference/faults/index.js'))
    const files = readdirSync(home).filter((name) => name.endsWith('.js') && name !== 'index.js')
    const modules = await Promise.all(files.map((name) => import(new URL(name, home))))
    const names = modules.flatMap(Object.values).flatMap(Object.keys)
    assert.deepEqual(names.sort(), Object.keys({ ...FAULTS, ...QUIRKS }).sort())
  })

  it('hold every quirk', () => {
    const tested = [...rows('PASSING_QUIRKS'), ...rows('SKIPPING_QUIRKS')].map(([quirk]) => quirk)
    assert.deepEqual(untested(QUIRKS, [...tested, ...rows('OTHER_QUIRKS')]), [])
  })

  it('make every check, or family of generated checks, find something', () => {
    const caught = new Set(rows('FAULTS').flatMap(([, ids]) => ids.map(familyOf)))
    const families = new Set(ALL_SUITES.flatMap((suite) => suite.checks(spec, new Set())).map(({ id }) => familyOf(id)))
    assert.deepEqual(
      [...families].filter((family) => !caught.has(family)),
      [],
    )
  })
})

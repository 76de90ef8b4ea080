// Generated calls, and both judges of values, against oracles that share nothing with them.
import assert from 'node:assert/strict'
import { Ajv } from 'ajv'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { casesOf, INVALID_KINDS, VALID_KINDS } from '#src/spec/cases.js'
import { readDefaultDocuments } from '#src/spec/documents.js'
import { assemble } from '#src/spec/load.js'
import { differentSamples } from '#src/spec/samples.js'
import { slotsOf } from '#src/spec/slots.js'
import { compiler } from '#src/spec/validators.js'
import { interpreter } from '#src/validate/interpreter.js'
import { INHERITED, mutatedJson } from './arbitraries.js'
import { holds } from './holds.js'
import { documentWith, parameters } from './schemas.js'

const JUDGES = { compiler, interpreter }
const show = JSON.stringify

// Ajv itself stumbles over inherited names, so it meets them under others of the same length and form.
const inherited = new RegExp(`"(${INHERITED.join('|')})"`, 'g')
const renamed = (value) => JSON.parse(show(value).replace(inherited, (name) => name.replace(/[a-z]/, 'q')))

/** Judges the parameters of a document's methods, as the document wrote them. */
function oracleFor(root) {
  const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, meta: false, logger: false }))
  const document = renamed(root)
  ajv.addSchema(document, 'api')
  return (name) => {
    const index = document.methods.findIndex((method) => method.name === name)
    const { params } = document.methods[index]
    const fits = (at, value) => ajv.getSchema(`api#/methods/${index}/params/${at}/schema`)(value)
    return (given) => {
      const call = renamed(given)
      if (call?.constructor !== Object) return false
      return params.every(({ name: key, required }, at) => (key in call ? fits(at, call[key]) : !required))
    }
  }
}

function load(root, judges) {
  const { schemas, methods } = assemble({ apis: [{ path: 'lab.json', root }], shared: [] }, judges).specification
  return { schemas, method: methods.get('Lab.try') }
}

/** Returns the kinds of which there are calls. */
function assertCallsAreAsLabelled(schemas, method, isValid) {
  const slots = method.params.length > 0 ? slotsOf(schemas, method.paramsSchema, method.calls) : []
  const samples = differentSamples(schemas, method.paramsSchema, [])
  assert.notEqual(method.calls.length, 0, `${method.name} has no call`)
  for (const call of [...method.calls, ...samples, ...slots.map(({ put, value }) => put(value))])
    assert.ok(isValid(call), `${method.name} ${show(call)}`)
  return [...VALID_KINDS, ...INVALID_KINDS].filter((kind) => {
    const cases = casesOf(schemas, method, kind)
    for (const { params } of cases)
      assert.equal(isValid(params), VALID_KINDS.includes(kind), `${method.name}, ${kind}: ${show(params)}`)
    return cases.length > 0
  })
}

function assertJudges({ schemas }, schema, value, expected, judge) {
  const verdicts = {
    accepts: schemas.accepts(schema, value),
    problems: schemas.problems(schema, value, 'value').length === 0,
  }
  assert.deepEqual(
    verdicts,
    { accepts: expected, problems: expected },
    `${judge}: ${show(verdicts)} for ${show(value)}`,
  )
}

describe('for any schema', () => {
  it('both judges, and the oracle, tell the values that were made valid from those that were not', () =>
    holds(50, parameters, (made) => {
      const root = documentWith(made)
      const isValid = oracleFor(root)('Lab.try')
      const values = [...made.valid.map((value) => [value, true]), ...made.invalid.map((value) => [value, false])]
      for (const [value, expected] of values) assert.equal(isValid(value), expected, `the oracle: ${show(value)}`)
      for (const [judge, judges] of Object.entries(JUDGES)) {
        const lab = load(root, judges)
        for (const schema of [lab.method.paramsSchema, lab.method.result])
          for (const [value, expected] of values) assertJudges(lab, schema, value, expected, judge)
      }
    }))

  it('both judges agree with the oracle on a valid value that has been damaged', () =>
    holds(
      30,
      parameters.chain((made) =>
        fc.tuple(fc.constant(documentWith(made)), fc.array(mutatedJson(made.valid[0]), { minLength: 5 })),
      ),
      ([root, values]) => {
        const isValid = oracleFor(root)('Lab.try')
        for (const [judge, judges] of Object.entries(JUDGES)) {
          const lab = load(root, judges)
          for (const value of values) assertJudges(lab, lab.method.result, value, isValid(value), judge)
        }
      },
    ))

  it('valid calls are valid, invalid ones are not, and each constraint has its calls', () =>
    holds(80, parameters, (made) => {
      const root = documentWith(made)
      const { schemas, method } = load(root, compiler)
      const generated = assertCallsAreAsLabelled(schemas, method, oracleFor(root)(method.name))
      assert.deepEqual(
        made.kinds.filter((kind) => !generated.includes(kind)),
        [],
      )
    }))
})

describe('for the methods of Firebolt 1.7', () => {
  const documents = readDefaultDocuments()
  const loaded = Object.entries(JUDGES).map(([judge, judges]) => [judge, assemble(documents, judges).specification])
  const [[, spec]] = loaded
  const oracles = documents.apis.map(({ root }) => [root, oracleFor(root)])
  const methods = [...spec.methods.values()]
    .filter(({ params }) => params.length > 0)
    .map((method) => {
      const [root, oracle] = oracles.find(([{ methods: all }]) => all.some(({ name }) => name === method.name))
      return { method, isValid: oracle(method.name), written: root.methods.find(({ name }) => name === method.name) }
    })

  it('valid calls are valid, invalid ones are not, and each constraint on a parameter has its calls', () => {
    assert.ok(methods.length > 200)
    for (const { method, isValid, written } of methods) {
      const generated = assertCallsAreAsLabelled(spec.schemas, method, isValid)
      const has = (keyword) => written.params.some(({ schema }) => keyword in schema)
      const wanted = {
        'missing-param': written.params.some(({ required }) => required),
        'wrong-type': has('type'),
        'outside-enum': has('enum'),
        'outside-range': has('minimum') || has('maximum'),
        'wrong-pattern': has('pattern'),
        'wrong-format': has('format'),
      }
      const lacking = Object.keys(wanted).filter((kind) => wanted[kind] && !generated.includes(kind))
      assert.deepEqual(lacking, [], `${method.name} lacks ${lacking}`)
    }
  })

  it('both judges agree with the oracle on an example that has been damaged', () => {
    const damaged = methods.flatMap(({ method }, index) =>
      method.calls
        .filter((call) => Object.keys(call).some((key) => key !== 'listen'))
        .map((call) => fc.constant(0).chain(() => fc.tuple(fc.constant(index), mutatedJson(call)))),
    )
    return holds(500, fc.oneof(...damaged), ([index, value]) => {
      const { method, isValid } = methods[index]
      for (const [judge, each] of loaded)
        assertJudges(
          each,
          each.methods.get(method.name).paramsSchema,
          value,
          isValid(value),
          `${method.name}, ${judge}`,
        )
    })
  })
})

import assert from 'node:assert/strict'
import { validateOpenRPCDocument } from '@open-rpc/schema-utils-js'
import { change, MODULE, sound } from '../support/lamp-files.js'
import { findingsIn } from '../support/validation.js'

const META_RULES = [
  'openrpc-missing-field',
  'openrpc-unknown-field',
  'openrpc-field-value',
  'schema-keyword-value',
  'schema-unknown-type',
]
const EXTENSION = {
  name: 'x-watts',
  version: '1.0.0',
  openrpcExtension: '0.0.0-development',
  restricted: ['methodObject'],
  schema: { type: 'integer' },
}

// Each sets the value at a path, or without a value removes it.
const EDITS = [
  ['x-note', 1],
  ['note', 1],
  ['$schema', 'https://meta.open-rpc.org/'],
  ['openrpc'],
  ['openrpc', '1.3.2'],
  ['openrpc', '1.4.1'],
  ['openrpc', '1.4'],
  ['openrpc', '1.2.9'],
  ['info'],
  ['info', []],
  ['info/title'],
  ['info/version', 1],
  ['info/version', ''],
  ['info/license', { name: 'MIT' }],
  ['info/license', 'MIT'],
  ['info/termsOfService', 'not an address'],
  ['servers', [{ url: 'ws://lamp.example' }]],
  ['servers', [{}]],
  ['externalDocs', {}],
  ['methods'],
  ['methods', {}],
  ['methods', []],
  ['methods/0', null],
  ['methods/0/name', ''],
  ['methods/0/params'],
  ['methods/0/result'],
  ['methods/0/result/name'],
  ['methods/0/deprecated', 'yes'],
  ['methods/0/paramStructure', 'by-name'],
  ['methods/0/paramStructure', 'named'],
  ['methods/0/tags/0', 'event'],
  ['methods/0/tags/0/name'],
  ['methods/0/tags/0/uses', []],
  ['methods/0/params/0/schema'],
  ['methods/0/params/0/schema', true],
  ['methods/0/params/0/schema', 'string'],
  ['methods/0/params/0/schema/type', 'text'],
  ['methods/0/params/0/schema/minLength', -1],
  ['methods/0/params/0/$ref', '#/components/contentDescriptors/Room'],
  ['methods/0/params/1', { $ref: 1 }],
  ['methods/0/errors', [{ code: 1, message: 'Off' }]],
  ['methods/0/errors', [{ code: 1.5, message: 'Off' }]],
  ['methods/0/links', [{ name: 'next', params: {} }]],
  ['methods/0/links', [{ name: '' }]],
  ['methods/0/examples/0/name'],
  ['methods/0/examples/0/note', 1],
  ['methods/0/examples/0/params/0/value'],
  ['components', []],
  ['components/other', {}],
  ['components/tags', { Bare: {} }],
  ['components/schemas/LampState/required', 'colour'],
  ['components/schemas/LampState/required', ['colour', 'colour']],
]

async function assertAgreement(edit) {
  const files = sound()
  change(edit)(files)
  const findings = await findingsIn(files)
  const ours = findings.filter(({ rule, severity }) => META_RULES.includes(rule) && severity === 'error')
  assert.equal(
    ours.length,
    validateOpenRPCDocument(files[MODULE]) === true ? 0 : 1,
    JSON.stringify(ours.map(({ message }) => message)),
  )
}

describe('the meta-schema rules, beside validateOpenRPCDocument', () => {
  for (const [path, value] of EDITS) {
    const steps = path.split('/')
    it(`agree on ${path} ${value === undefined ? 'removed' : `= ${JSON.stringify(value)}`}`, () =>
      assertAgreement(({ module }) => {
        const parent = steps.slice(0, -1).reduce((object, step) => object[step], module)
        if (value === undefined) delete parent[steps.at(-1)]
        else parent[steps.at(-1)] = value
      }))
  }
  for (const watts of [9, 'nine'])
    it(`agree on a declared extension with ${watts}`, () =>
      assertAgreement(({ module, method }) => {
        module['x-extensions'] = [EXTENSION]
        method['x-watts'] = watts
      }))
})

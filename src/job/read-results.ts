// Reads a results.json that this or an earlier release wrote.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { Ajv } from 'ajv'
import { RESULTS_FORMAT_VERSION, type Results } from '../engine/results.js'
import { member } from '../spec/json.js'
import { describeErrors } from '../spec/problems.js'
import { packagePath } from '../support/package.js'
import { readJson } from '../support/read-json.js'
import { UserError } from '../support/user-error.js'

export interface SavedResults {
  path: string
  results: Results
}

/** `given` is the file, or the folder that a run wrote it to. */
export function readResults(given: string): SavedResults {
  const path = statSync(given, { throwIfNoEntry: false })?.isDirectory() ? join(given, 'results.json') : given
  const data = readJson(path, 'results file')
  const version = member(data, 'formatVersion')
  if (typeof version === 'number' && version > RESULTS_FORMAT_VERSION)
    throw new UserError(`${path} has format version ${version}, from a newer release. Upgrade firebolt-conformance.`)

  const schema = readJson(packagePath('schemas/results.schema.json'), 'schema') as object
  const validate = new Ajv({ validateFormats: false }).compile(schema)
  if (validate(data)) return { path, results: data as unknown as Results }
  const [problem] = describeErrors(validate.errors ?? [], data, 'it')
  throw new UserError(`${path} is damaged, or is not the results.json of a run: ${problem?.text.replace(/^it\./, '')}.`)
}

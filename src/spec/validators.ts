import type * as AjvPackage from 'ajv'
import type { Ajv, ValidateFunction } from 'ajv'
import type * as Formats from 'ajv-formats'
import type * as FormatTests from 'ajv-formats/dist/formats.js'
import { requirePackage } from '../support/require-package.js'
import { messageOf, UserError } from '../support/user-error.js'
import { withOwnEquality, withProtoAsPattern } from './own-members.js'
import { describeErrors } from './problems.js'
import { quickJudge } from './quick-judge.js'
import type { Judges } from './schema-set.js'
import type { Schema } from './schema.js'
import { testOfValue, type TestMaker } from './value-tests.js'

export const compiler: Judges = (definitions) => {
  const [quick, explaining] = [new Validators(definitions, false), new Validators(definitions, true)]
  return {
    accepts: quickJudge(definitions, (schema, value) => quick.for(schema)(value), testOfValueOrText),
    problems(schema, value, name, firstOnly) {
      const validate = (firstOnly ? quick : explaining).for(schema)
      return validate(value) ? [] : describeErrors(validate.errors ?? [], value, name)
    },
  }
}

/** With these, a target that breaks no schema of the SDKs' does not even need Ajv loaded. */
const testOfValueOrText: TestMaker = (keyword, given) => {
  if (typeof given !== 'string' || (keyword !== 'pattern' && keyword !== 'format')) return testOfValue(keyword, given)
  const fits = keyword === 'pattern' ? RegExp.prototype.test.bind(new RegExp(given)) : testOfFormat(given)
  return fits && ((value) => typeof value !== 'string' || fits(value))
}

function testOfFormat(name: string): ((text: string) => boolean) | undefined {
  if (name !== 'uri' && name !== 'date-time') return undefined
  const format = (requirePackage('ajv-formats/dist/formats.js') as typeof FormatTests).fullFormats[name]
  const test = typeof format === 'object' && 'validate' in format ? format.validate : format
  return typeof test === 'function' ? (test as (text: string) => boolean) : undefined
}

/** Compiles each distinct schema once, on first use. */
class Validators {
  readonly #bySchema = new WeakMap<Schema, ValidateFunction>()
  readonly #byText = new Map<string, ValidateFunction>()
  #ajv: Ajv | undefined
  #known = 0

  /** With `explains`, validators collect every error with its message, which takes several times as long. */
  constructor(
    private readonly definitions: ReadonlyMap<string, Schema>,
    private readonly explains: boolean,
  ) {}

  for(schema: Schema): ValidateFunction {
    let validate = this.#bySchema.get(schema)
    if (!validate) {
      const text = JSON.stringify(schema)
      validate = this.#byText.get(text) ?? this.#compile(schema)
      this.#byText.set(text, validate)
      this.#bySchema.set(schema, validate)
    }
    return validate
  }

  #compile(schema: Schema): ValidateFunction {
    const ajv = (this.#ajv ??= this.#createAjv())
    try {
      const added = this.definitions.size > this.#known ? [...this.definitions].slice(this.#known) : []
      for (const [key, definition] of added) ajv.addSchema(withProtoAsPattern(definition), key)
      this.#known = this.definitions.size
      return (
        (schema.$ref !== undefined && (ajv.getSchema(schema.$ref) as ValidateFunction)) ||
        ajv.compile(withProtoAsPattern(schema))
      )
    } catch (error) {
      throw new UserError(`A schema in the specification cannot be used: ${messageOf(error)}.`)
    }
  }

  #createAjv(): Ajv {
    const library = requirePackage('ajv') as typeof AjvPackage
    const ajv = new library.Ajv({
      strict: false,
      allErrors: this.explains,
      messages: this.explains,
      validateSchema: false,
      meta: false,
      inlineRefs: false,
      ownProperties: true,
      unicodeRegExp: false,
      logger: false,
      code: { optimize: false },
    })
    return withOwnEquality((requirePackage('ajv-formats') as typeof Formats.default).default(ajv), library._)
  }
}

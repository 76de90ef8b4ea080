import { Ajv, type ValidateFunction } from 'ajv'
import formats from 'ajv-formats'
import { messageOf, UserError } from '../support/user-error.js'
import { withOwnEquality, withProtoAsPattern } from './own-members.js'
import { describeErrors } from './problems.js'
import { quickJudge } from './quick-judge.js'
import type { Judges } from './schema-set.js'
import type { Schema } from './schema.js'

export const compiler: Judges = (definitions) => {
  const [quick, explaining] = [new Validators(definitions, false), new Validators(definitions, true)]
  return {
    accepts: quickJudge(definitions, (schema, value) => quick.for(schema)(value)),
    problems(schema, value, name, firstOnly) {
      const validate = (firstOnly ? quick : explaining).for(schema)
      return validate(value) ? [] : describeErrors(validate.errors ?? [], value, name)
    },
  }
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
    const ajv = new Ajv({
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
    return withOwnEquality(formats.default(ajv))
  }
}

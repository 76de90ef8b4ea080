import type { Rules } from '../rule.js'

export const SCHEMA_RULES = {
  'schema-unknown-keyword': {
    severity: 'error',
    summary: 'Each keyword of a schema is one of JSON Schema draft-07, or starts with "x-".',
    advice:
      'Validators pass over a keyword that they do not know, so it constrains nothing. One that resembles no keyword is a warning.',
  },
  'schema-misplaced-keyword': {
    severity: 'error',
    summary: 'Keywords and properties stand at their own level.',
    advice:
      'A property belongs under "properties", and keywords beside it. Only parameters and results wrap their schema in "schema". At the wrong level, neither constrains anything.',
  },
  'schema-ignored-keyword': {
    severity: 'warning',
    summary: 'Each keyword can have an effect where it stands.',
    advice:
      'Draft-07 ignores constraints beside a $ref (put both in an allOf), those for another type, "then" without "if", and "additionalItems" without a list of "items".',
  },
  'schema-keyword-value': {
    severity: 'error',
    summary:
      'A schema is an object or a boolean, and the value of each keyword has the form that JSON Schema gives it.',
    advice: 'Validators refuse the schema, or pass over the keyword.',
  },
  'schema-unknown-type': {
    severity: 'error',
    summary: 'A type is string, number, integer, boolean, object, array or null.',
    advice: 'Use a $ref for a type of your own, and leave "type" out to allow anything.',
  },
  'schema-unknown-format': {
    severity: 'warning',
    summary: 'A format is not a misspelling of a standard one.',
    advice: 'Validators pass over a format that they do not know. Formats of your own are not reported.',
  },
  'schema-bad-pattern': {
    severity: 'error',
    summary: 'A pattern is an ECMAScript regular expression.',
    advice: 'Write it without slashes around it, and with each backslash doubled for JSON.',
  },
  'schema-required-undeclared': {
    severity: 'error',
    summary: 'Each name in "required" is a declared property.',
    advice:
      'It may be declared in any schema that applies to the same value through allOf, anyOf, oneOf or if. It is a warning where the object takes undeclared members and no property resembles the name.',
  },
  'schema-enum-duplicate': {
    severity: 'error',
    summary: 'An enum lists each value once.',
    advice: 'Validators and code generators refuse a repeat, which often stands where another value was meant.',
  },
  'schema-enum-mismatch': {
    severity: 'error',
    summary: 'The values of "enum" and "const" fit the rest of their schema.',
    advice: 'A value of another type, or outside the limits, can never be used. Correct the value or the type.',
  },
  'schema-oneof-overlap': {
    severity: 'warning',
    summary: 'No value fits two forms of a oneOf.',
    advice:
      'Such a value is refused. Use anyOf, or tell the forms apart with a required constant. An overlap is reported only with a value that shows it.',
  },
  'schema-unsatisfiable': {
    severity: 'error',
    summary: 'The constraints of a schema leave some value possible.',
    advice:
      'Limits are compared within a schema and across its allOf, as are types, constants and closed sets of properties.',
  },
  'schema-bad-default': {
    severity: 'error',
    summary: 'A default fits its schema.',
    advice: 'Generated code and documentation offer the default as a valid value.',
  },
} satisfies Rules

export type SchemaRule = keyof typeof SCHEMA_RULES

import type { Rules } from '../rule.js'

export const EXAMPLE_RULES = {
  'example-invalid': {
    severity: 'error',
    summary: 'Each value of an example fits its schema.',
    advice:
      'Examples become documentation, mock answers and tests. Correct the example, or the schema if that is what is wrong.',
  },
  'example-missing-parameter': {
    severity: 'error',
    summary: 'An example gives each required parameter.',
    advice: 'A platform would refuse the call. Add the parameter, or make it optional.',
  },
  'example-unknown-parameter': {
    severity: 'error',
    summary: 'An example gives only parameters that its method declares, each once.',
    advice:
      "The Firebolt tooling matches them by name, and drops the others. In a notifier, or a document without Firebolt's tags, a value at the right position under another name is a warning. Such a document may also use labels throughout.",
  },
  'example-result': {
    severity: 'warning',
    summary: 'An example has a result if, and only if, its method has one.',
    advice: 'Without a result, an example shows a notification, and mocks have nothing to answer with.',
  },
  'example-undeclared-property': {
    severity: 'warning',
    summary: 'An example has only properties that its schema declares.',
    advice:
      'An open schema lets a misspelt or renamed property through. Correct it, declare it, or say "additionalProperties": true.',
  },
  'example-whitespace': {
    severity: 'warning',
    summary: 'No string of an example starts or ends with white space.',
    advice: 'It cannot be seen in the documentation, and an identifier that is copied with it matches nothing.',
  },
  'example-none': {
    severity: 'warning',
    summary: 'Each method has an example.',
    advice:
      "The Firebolt tooling builds documentation and mock answers from them. In a document without Firebolt's tags this is only advice.",
  },
} satisfies Rules

export type ExampleRule = keyof typeof EXAMPLE_RULES

import type { Rules } from '../rule.js'

export const MAX_FILE_MIB = 32
export const MAX_DEPTH = 200

export const FILE_RULES = {
  'file-unreadable': {
    severity: 'error',
    summary: 'A file can be opened, and is UTF-8 or UTF-16 text.',
    advice: 'Other encodings cannot be told apart safely. Save the file as UTF-8.',
  },
  'file-too-large': {
    severity: 'error',
    summary: `A file has at most ${MAX_FILE_MIB} MiB, and JSON at most ${MAX_DEPTH} levels.`,
    advice:
      'The largest published document has 0.5 MiB and 20 levels. Markdown may have 1 MiB, 100 levels, and 600 marks of emphasis, code and links in a paragraph. A file past the limits is not read.',
  },
  'file-kind': {
    severity: 'error',
    summary: 'A file is of a kind that is known.',
    advice:
      'For an entity, an intent or other data, name its schema with --as. A file that was only found in a folder is passed over, with a note.',
  },
  'json-syntax': {
    severity: 'error',
    summary: 'A JSON file parses.',
    advice:
      'Only the first mistake is shown, because it puts the rest out of step. No other rule is applied to the file.',
  },
  'json-comment': {
    severity: 'error',
    summary: 'JSON has no comments.',
    advice: 'Editors tolerate them, and the Firebolt tooling and gateways do not. Move the text to a "description".',
  },
  'json-trailing-comma': {
    severity: 'error',
    summary: 'No comma follows the last member of an object or array.',
    advice: 'Editors tolerate it, and the Firebolt tooling and gateways do not. Remove it.',
  },
  'json-duplicate-key': {
    severity: 'error',
    summary: 'An object has each key once.',
    advice: 'Most parsers keep the last value without a word, so the other is lost. Remove or rename one.',
  },
} satisfies Rules

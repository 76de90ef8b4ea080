import type { Report, Rules } from '../rule.js'

export const MARKDOWN_RULES = {
  'prose-method': {
    severity: 'error',
    summary: 'A method or event that the prose names is in its module, with the tag that the prose gives it.',
    advice:
      'Setters, subscribers and provider answers that the tooling derives count. Rename it on one side, or add it. Outside a MUST, this is a warning.',
  },
  'prose-schema': {
    severity: 'error',
    summary: 'A type or enumeration that the prose names is defined.',
    advice: 'The SDKs take their type names from the schemas. Rename it on one side, or add it.',
  },
  'prose-parameter': {
    severity: 'error',
    summary: 'A parameter that the prose demands is declared, and is required or optional as the prose says.',
    advice: 'Parameters are sent by name, so a platform built from the prose would refuse the calls of an SDK.',
  },
  'prose-property': {
    severity: 'error',
    summary: 'A property that the prose demands is declared, and is required or optional as the prose says.',
    advice: 'Rename it on one side, or add it. A difference only in whether it is required is a warning.',
  },
  'prose-type': {
    severity: 'error',
    summary: 'A result, parameter or property has the type and the limits that the prose gives it.',
    advice: 'Correct one side. Where one type is only wider, as a number is than an integer, this is a warning.',
  },
  'prose-enum': {
    severity: 'error',
    summary: 'The prose and the schema list the same values.',
    advice: 'A value that the schema lacks can never be sent. One that only the schema has is a warning.',
  },
  'prose-capability': {
    severity: 'error',
    summary: 'A method has the capability and the role that the prose gives it.',
    advice:
      'Gateways enforce the capabilities tag, whatever the prose says. A capability that the prose only mentions, and that no method has, is a warning.',
  },
  'prose-module-absent': {
    severity: 'info',
    summary: 'The modules that a document specifies are among the files.',
    advice: 'What the prose demands of a module is compared only if its OpenRPC document is validated with it.',
  },
  'requirements-status': {
    severity: 'warning',
    summary: 'A requirements document names its stage of approval.',
    advice:
      'Write "Document Status:" under the title, and then Draft, Working Draft, Candidate Specification, Candidate Specification Draft, Proposed Specification or Specification.',
  },
  'keyword-case': {
    severity: 'warning',
    summary: 'A keyword is in capitals.',
    advice: 'BCP 14 gives "Must" and "must" no force. An ordinary "must" that is not set off in bold is left alone.',
  },
  'keyword-not-bold': {
    severity: 'warning',
    summary: 'A keyword is in bold.',
    advice: 'Readers skim for the bold keywords, and miss the others.',
  },
  'keyword-split': {
    severity: 'warning',
    summary: 'A negative keyword is written as one: MUST NOT, SHALL NOT or SHOULD NOT.',
    advice: 'Whoever skims for keywords reads "MUST not" as its opposite. BCP 14 has no MAY NOT.',
  },
  'keyword-paragraph': {
    severity: 'warning',
    summary: 'A document that uses keywords has the paragraph that defines them.',
    advice: 'Copy the paragraph that starts with "The key words" from the style guide to the end of the overview.',
  },
  'heading-number': {
    severity: 'error',
    summary: "Every heading but the title has a number of its own, which extends its parent's.",
    advice: 'Clauses are cited by these numbers. Correct the number or the level. A repeated number is a warning.',
  },
  'contents-incomplete': {
    severity: 'warning',
    summary: 'A table of contents links to every heading.',
    advice: 'Generate it again. A document with fewer than three sections needs none.',
  },
  'link-dead-anchor': {
    severity: 'error',
    summary: "A link's anchor exists, in its own document or in another that is validated with it.",
    advice: "GitHub makes an anchor from a heading's number and words, so renumbering a heading breaks its links.",
  },
  'clause-missing': {
    severity: 'warning',
    summary: 'The catalogue has a clause for each normative sentence.',
    advice:
      "No run checks a sentence without one. Add a clause with this hash to the suite's clauses.yaml. In a document that the catalogue does not know, this is a note.",
  },
  'clause-changed': {
    severity: 'warning',
    summary: 'A catalogued sentence still has the words that its clause was written for.',
    advice:
      'See whether the clause and its checks still hold, and then give it the new hash. Emphasis and line breaks do not count.',
  },
  'clause-gone': {
    severity: 'warning',
    summary: 'Each catalogued sentence is still in its document.',
    advice: 'Runs may be checking what is no longer required. Restore the sentence, or retire its clause.',
  },
} satisfies Rules

export type MarkdownReport = Report<keyof typeof MARKDOWN_RULES>

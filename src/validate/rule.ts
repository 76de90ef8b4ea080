// What a rule is, and what it finds.
import type { Node } from './node.js'
import type { SourceFile } from './source-file.js'
import type { Workspace } from './workspace.js'

export const SEVERITIES = ['error', 'warning', 'info'] as const
export type Severity = (typeof SEVERITIES)[number]

export interface Rule {
  severity: Severity
  /** One line that says what must hold. */
  summary: string
  /** Why it matters and how to mend a breach, for `explain`. */
  advice: string
  /** The catalogue's clauses that it decides. */
  clauses?: string[]
}

/** By id. Ids are permanent, because users' configurations name them. */
export type Rules = Record<string, Rule>

/** A JSON value, the key that holds one, or a stretch of a file's text. */
export type Place = Node | { keyOf: Node } | { file: SourceFile; offset: number; length?: number }

export function spanOf(place: Place): { offset: number; length?: number } {
  if ('offset' in place) return place
  const node = 'keyOf' in place ? place.keyOf : place
  return node.file.spanOf(node.path, node !== place)
}

/** `severity` lowers the rule's own, for a breach that is less certain than the others. */
export type Report<Id extends string = string> = (rule: Id, place: Place, message: string, severity?: Severity) => void

/** Applies some rules to the files that the user named. */
export type Checker = (workspace: Workspace, report: Report) => void | Promise<void>

export interface Finding {
  rule: string
  severity: Severity
  file: string
  line: number
  column: number
  /** A JSON Pointer, which is empty for the whole document and outside JSON. */
  pointer: string
  message: string
  /** How many characters of the line it is about. */
  length: number
  /** The numbered lines around it. */
  frame: [line: number, text: string][]
  /** The column at which those lines start, if they are cut. */
  frameColumn?: number
}

export const FINDINGS_FORMAT_VERSION = 1

export type PublishedFinding = Omit<Finding, 'length' | 'frame' | 'frameColumn'>

/** What programs are given of a finding. */
export function published({ rule, severity, file, line, column, pointer, message }: Finding): PublishedFinding {
  return { rule, severity, file, line, column, pointer, message }
}

export interface Validation {
  files: string[]
  findings: Finding[]
}

export const isAtLeast = (severity: Severity, threshold: Severity): boolean =>
  SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold)

/** One difference between two revisions. `subject` and `message` may hold the files' text. */
export interface Change {
  rule: string
  breaking: boolean
  /** The method, schema, capability or clause that changed. */
  subject: string
  message: string
}

/** An error that is an answer and not a mishap. A run throws thousands, and their stack traces would go unread. */
export class ExpectedError extends Error {
  constructor(message: string) {
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = 0
    super(message)
    Error.stackTraceLimit = stackTraceLimit
  }
}

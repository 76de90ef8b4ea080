/** A map that forgets its oldest entries, so that hours of traffic take no more memory than minutes. */
export class Recent<Key, Value> extends Map<Key, Value> {
  /** Once set, a key that is missing may still have been there. */
  hasForgotten = false

  constructor(
    private readonly limit: number,
    private readonly onForget?: (value: Value) => void,
  ) {
    super()
  }

  override set(key: Key, value: Value): this {
    this.delete(key)
    super.set(key, value)
    if (this.size <= this.limit) return this
    for (const [oldest, forgotten] of this) {
      this.delete(oldest)
      this.hasForgotten = true
      this.onForget?.(forgotten)
      break
    }
    return this
  }
}

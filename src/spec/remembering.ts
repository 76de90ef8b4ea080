/** Computes once for each object, which must not change afterwards. */
export function remembering<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    let value = known.get(key)
    if (!value) known.set(key, (value = compute(key)))
    return value
  }
}

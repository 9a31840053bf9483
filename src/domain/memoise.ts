/** Computes once for each object, and keeps the result for as long as that object lives. */
export const memoise = <Key extends object, Value extends NonNullable<unknown>>(
  compute: (key: Key) => Value
): ((key: Key) => Value) => {
  const results = new WeakMap<Key, Value>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) results.set(key, (result = compute(key)))
    return result
  }
}

/** How many characters or lines two texts have in common at the start, and how many more at the end. */
export const sharedEndsOf = (
  before: ArrayLike<string>,
  after: ArrayLike<string>
): { readonly head: number; readonly tail: number } => {
  const shorter = Math.min(before.length, after.length)
  let head = 0
  while (head < shorter && before[head] === after[head]) head++
  let tail = 0
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++
  return { head, tail }
}

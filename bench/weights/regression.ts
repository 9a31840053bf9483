/** Signs of which at least one tells history, or of which none does. Each sign is a list of trait numbers. */
export interface Bag {
  readonly signs: ReadonlyArray<Int32Array>
  readonly isHistory: boolean
  readonly importance: number
}

const epochs = 6
const rate = 0.07
const lasso = 0.6
const ridge = 2

const sumOf = (weights: Float64Array, sign: Int32Array) => {
  let sum = 0
  for (let at = 0; at < sign.length; at++) sum += weights[sign[at]!]!
  return sum
}

const shuffled = <A>(items: ReadonlyArray<A>, seed: number) =>
  items
    .map((item) => ({ item, key: (seed = (seed * 48271) % 2147483647) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item)

/** Logistic regression by FTRL-Proximal, where a bag is history unless all its signs are innocent. */
const regress = (bags: ReadonlyArray<Bag>, size: number) => {
  const [weights, pull, information] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)]
  const update = (sign: Int32Array, gradient: number, epoch: number) => {
    for (const trait of sign) {
      const before = Math.sqrt(information[trait]!)
      const after = Math.sqrt((information[trait]! += gradient ** 2))
      const total = (pull[trait]! += gradient - ((after - before) / rate) * weights[trait]!)
      const excess = Math.max(0, Math.abs(total) - lasso * epoch)
      weights[trait] = (-Math.sign(total) * excess) / ((1 + after) / rate + ridge * epoch)
    }
  }
  for (let epoch = 1; epoch <= epochs; epoch++)
    for (const { importance, isHistory, signs } of shuffled(bags, epoch)) {
      const chances = signs.map((sign) => 1 / (1 + Math.exp(-sumOf(weights, sign))))
      const innocent = chances.reduce((product, chance) => product * (1 - chance), 1)
      const slope = importance * (isHistory ? -innocent / Math.max(1e-9, 1 - innocent) : 1)
      signs.forEach((sign, at) => {
        const gradient = slope * chances[at]!
        if (Math.abs(gradient) > 0.002) update(sign, gradient, epoch)
      })
    }
  return { weights, information }
}

/** Fits the allowed traits, then fits again with fewer and fewer of those that matter most, down to `kept`. */
export const fit = (bags: ReadonlyArray<Bag>, allowed: ReadonlyArray<boolean>, kept: number) => {
  const fitWith = (isIn: (trait: number) => boolean) =>
    regress(
      bags.map((bag) => ({ ...bag, signs: bag.signs.map((sign) => sign.filter(isIn)) })),
      allowed.length
    )
  let fitted = fitWith((trait) => allowed[trait]!)
  for (const count of [kept * 2, kept]) {
    const { information, weights } = fitted
    const worth = weights.map((weight, trait) => weight ** 2 * information[trait]!)
    const floor = worth.toSorted().at(-count - 1) ?? 0
    fitted = fitWith((trait) => worth[trait]! > floor)
  }
  return fitted.weights
}

import { phrase } from "../../rules/wording.ts"

const firm = phrase`never|must|always|forbidden|banned|prohibited|required|mandatory|do not|don'?t|no|nunca|sempre`
const soft = phrase`
  prefer\w*|avoid\w*|favou?r|should(n't)?|recommended|discouraged?|consider|minimi[sz]e|limit|sparingly|aim|encouraged
  over|evit\w+|prefira|선호|지양|권장|推奨|避免
`
const hedge = phrase`
  (where|when|wherever|whenever|if|as) (\w+ )?(possible|practical|feasible|reasonable|appropriate|necessary|needed)
  try (not )?to|ideally|generally|usually|typically|in general|last resort|unless|unnecessary|excessive|unsafe|unchecked
  without (\w+ ){0,3}(justification|reason|comments?|explanation|documentation|approval|need)
`

/** Never and must give errors, as does a plain imperative; prefer, avoid and any hedge give warnings. */
export const isSoft = (clause: string): boolean => hedge.test(clause) || (soft.test(clause) && !firm.test(clause))

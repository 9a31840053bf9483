import type { Evidence } from "../cue.ts"
import { notAnymore } from "./anymore.ts"
import { asBefore } from "./as-before.ts"
import { commitSubjects } from "./commit-subjects.ts"
import { editTags } from "./edit-tags.ts"
import { fixReferences } from "./fix-references.ts"
import { noLonger } from "./no-longer.ts"
import { nowComplements } from "./now-complements.ts"
import { nowPhrases } from "./now-phrases.ts"
import { nowVerbs } from "./now-verbs.ts"
import { oldDesign } from "./old-design.ts"
import { pastTense } from "./past-tense.ts"
import { previously } from "./previously.ts"
import { relocations } from "./relocations.ts"
import { removals } from "./removals.ts"
import { reportedEdits } from "./reported-edits.ts"
import { stories } from "./stories.ts"
import { usedTo } from "./used-to.ts"

/** Of several clues in a sentence, the finding points at the first in this order. */
export const allEvidence: ReadonlyArray<Evidence> = [
  editTags,
  usedTo,
  previously,
  pastTense,
  removals,
  relocations,
  reportedEdits,
  commitSubjects,
  fixReferences,
  oldDesign,
  asBefore,
  nowVerbs,
  nowComplements,
  nowPhrases,
  noLonger,
  notAnymore,
  stories
]

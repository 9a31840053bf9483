import { anyOf } from "./pattern.ts"

/** Looks behind for the start of a sentence or of a clause that punctuation sets off. */
export const clauseStart = String.raw`(?<=^|[(\[]|[:;—–] |[—–]| --? )`

/** Looks ahead for the end of the same. */
export const clauseEnd = String.raw`(?=$|[.!]+(?: |$)|[)\];:,]| ?[—–]| --? | \()`

/** One word, name or path. */
export const word = String.raw`[^ ,;:—–]{1,60}`

export const upTo = (count: number): string => `(?:${word} ){0,${count}}?`

export const quantity = String.raw`[~$]?\d[\d.,_]{0,12} ?(?:%|[a-z]{1,7}\b)?`

export const determiner = anyOf("the a an this that these those our its their each every all any some no both")

export const be = anyOf("is are was were be been being isn't aren't wasn't weren't get gets got")

export const adverb = String.raw`(?:[a-z]{3,14}ly|also|always|only|just|all|both|never|not|still)`

export const preposition = anyOf("in on at by to for from with via into of as under after before during when if")

/** Opens a clause about a moment or a case at run time. */
export const condition = anyOf(`if when whenever once unless until whether while after in_case otherwise as_soon_as
  assum(?:e|es|ing) suppose`)

/** Opens a test's account of its own steps. */
export const checking =
  anyOf(`verif(?:y|ies) (?:sanity_)?checks? asserts? ensures? confirms? expect make_sure simulates? wait
  should must detects? given`)

/** Parts of a program, which only an edit can add, move or remove. */
export const codeNoun =
  anyOf(`code codepath logic functions? methods? helpers? class(?:es)? modules? implementations? impl
  tests? checks? guards? validation handling logging support imports? exports? re-exports? wrappers? shims? workarounds?
  hacks? fallbacks? parameters? params? props? flags? options? functionality mocks? mocking constants?
  interfaces? endpoints? apis? commands? regex(?:es)? systems? approach pattern mechanism detection tracking
  machinery adapters? flows? getters? debugging loops? assertions? workflows? enforcement infrastructure conventions? singleton buttons? sections? styles? hooks? components? variables? modes? toggles? utilit(?:y|ies) suites?`)

/** Names for the program as a whole at some point of its life. */
export const designNoun = anyOf(`code implementations? impl behaviou?rs? logic approach(?:es)? design architecture
  algorithm regex heuristic semantics`)

/** An edit to the source, as a noun. */
export const editNoun = anyOf("fix bugfix refactor refactoring rewrite redesign rework")

/** What code does by design, as opposed to what befalls a value. Stems, which take `s` or `es`. */
const designStems = `use handle return support accept expect take require include delegate default route rel(?:y|ie)
  provide expose export import call invoke throw raise emit produce generate create validate check enforce allow reject
  ignore skip prefer honou?r respect treat store read write derive compute resolve map send pass forward wrap implement
  manage operate work run live reside happen come go serve perform parse render log track filter normali[sz]e saniti[sz]e
  preserve appl(?:y|ie) depend extend inherit share load fetch build convert detect cover test exercise define declare
  register encrypt retr(?:y|ie) cache set add strip escape report surface carr(?:y|ie) persist fall focus initiali[sz]e
  receive search merge catch await propagate output print display follow mirror drive do
  ship stamp gate reuse collapse canonicali[sz]e ensure feed fire`

export const designVerb = anyOf(designStems)

export const designVerbs = `${designVerb}e?s`

/** Only a design can be said to do these. */
export const plainlyDesign =
  anyOf(`uses handles supports accepts expects requires delegates defaults relies provides exposes exports
  validates enforces prefers honou?rs respects treats implements operates happens comes_from goes_through routes takes
  normali[sz]es saniti[sz]es derives wraps rejects throws`)

/** Design verbs in the passive. */
export const designParticiple = anyOf(`handled managed done performed provided implemented defined declared located
  controlled driven owned derived computed calculated generated determined enforced supported required allowed accepted
  rejected ignored included excluded exported imported exposed used stored kept read passed routed delegated served
  rendered built based backed centrali[sz]ed consolidated unified inlined integrated embedded bundled shared nested
  wrapped gated scoped keyed namespaced validated normali[sz]ed saniti[sz]ed treated configured injected tested covered
  deprecated preferred called named renamed split fetched resolved parsed emitted sent returned thrown sourced tracked
  maintained inferred prefixed encoded seriali[sz]ed hard-?coded moved replaced logged baked
  applied extracted distributed inherited filtered caught shown displayed auto-[a-z]+ed`)

/** Qualities that a declaration has for good. */
export const designAdjective = anyOf(`a?sync(?:hronous)? optional mandatory private public internal static generic lazy
  automatic dynamic configurable built-?in independent idempotent atomic stateless immutable read-?only nullable inline
  redundant obsolete unnecessary unused the_default the_(?:single|only|sole) opt-in non-(?:fatal|blocking) absolute relative cross-platform standard global explicit implicit deterministic part_of
  case-(?:in)?sensitive [a-z]+-(?:based|driven|only|level|side|safe|aware|scoped|specific|agnostic|backed) per-[a-z]+`)

export const designThing = anyOf(`no-?op alias wrapper shim getter function method class interface module property prop
  param(?:eter)? enum type stub facade singleton constant dependency package component hook tool re-export pass-?through`)

/** States that values pass through as a program runs. */
export const runtimeState =
  anyOf(`empty full ready done complete completed finished active inactive idle open closed valid
  invalid stale fresh dirty clean safe visible hidden present absent gone dead alive live running stopped connected
  disconnected available unavailable expired locked unlocked free pending reachable unreachable selected focused
  enabled disabled true false null nil zero equal sorted set exhausted orphaned blocked mounted unmounted in_sync
  up.to.date in.flight exists? eligible known populated initiali[sz]ed loaded cached registered authenticated up down paused over at in_progress waiting awaiting
  committed staged enough filled interested possible satisfied guaranteed durable readable writable resumable (?:old|new|small|larg|long|short)er`)

/** Says that something holds in general, or sets it against an alternative. */
export const generality = anyOf(`instead rather_than by_default automatically directly internally always exclusively
  natively dynamically lazily on_demand via centrally globally`)

/** What a program makes and discards as it runs. "The old entry" is data, where "the old parser" is history. */
export const runtimeNoun =
  anyOf(`values? keys? entr(?:y|ies) items? nodes? files? tokens? process(?:es)? leaders? sessions?
  connections? data states? ones? objects? instances? clients? servers? buffers? pointers? records? rows? elements?
  contents? text lines? names? ids? hash(?:es)? snapshots? versions? masters? primary members? users? owners? parents?
  child(?:ren)? tasks? jobs? requests? messages? events? config(?:uration)? caches? index(?:es)? locks? timers? pages?
  director(?:y|ies) sockets? streams? threads? workers? containers? windows? tabs? blocks? chunks? segments? series
  lists? tables? trees? roots? positions? sizes? passwords? urls? branch(?:es)? commits? cop(?:y|ies) listeners?
  callbacks? subscriptions? tests? steps? calls? runs? attempts? errors? results? iterations? samples? logs? timestamps? counts? pipes? spans? buckets? points?`)

/** A finite verb in the past. */
export const pastVerb = String.raw`(?:[a-z]{2,}[^e ]ed|${anyOf(`used was were had did didn't would could took made ran went threw
  fell kept left sent built wrote lost got broke gave meant hid`)})`

/** Software that the repository does not own, whose history is a lasting fact here. */
export const outsider =
  anyOf(`upstream chrom(?:e|ium) firefox safari webkit browsers node\\.?js deno cpython rustc clang gcc
  llvm glibc openssl windows macos linux ios android jdk npm webpack the_spec ecmascript postgres(?:ql)? mysql mariadb sqlite github gitlab bitbucket gmail modern
  google apple microsoft aws vercel \\w+(?<!the)_sdk librar(?:y|ies) kernel`)

export const version = String.raw`(?:\bv\d+(?:\.[\dx]+){1,2}|(?<![\d.])\d+\.\d+\.[\dx]+|(?<=\b(?:version|release|in|since|as of|before|until|prior to) )\d+\.\d+)\b`

/** A pointer to the piece of work that brought an edit. */
export const ticket = String.raw`(?:#\d{1,6}|\b(?:issue|pr|phase|spec|story|ticket|decision) \d{1,6})`

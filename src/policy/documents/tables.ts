import { caseNamed, terms, testGlobs } from "../../rules/vocabulary.ts"
import { type Mention, phrase, type StatedOptions, type Wording } from "../../rules/wording.ts"

export const pendingWordings: Record<string, ReadonlyArray<Wording>> = {
  "no-change-comments": [
    {
      bans: phrase`
        (historical|history|temporal|changelog( style)?|change (tracking|log|history|narrating)|tombstone) (comments?|context|references?|notes|language)
        (comments?|references?|referenc(e|ing)|refer(ring)? to|mention(ing)?|describ(e|ing)|narrat(e|ing)|explain(ing)?|document(ing)?) ~ (used to|how (\w+ ){1,2}changed|(previous|prior|old|past|earlier|removed|deleted) (versions?|behaviou?r|implementations?|states?)|(removed|deleted|previous) code|(the|your|recent|past) (changes?|edits?|diff|refactor\w*)(?! (is|was|in))|changes between)
        ((comments?|describ\w+|narrat\w+|explain\w*) (\w+ ){0,2})?(what (was |has |you )?(changed|removed)|what used to|(change|edit|code|its|the) history)
        "?(removed|changed|updated|previously|new)\b[^"]{0,20}"( style)? comments
      `,
      about: phrase`${terms.comments}`,
      unless: phrase`commit messages?|changesets?|(in|to) the (${terms.pullRequest})(?<!belongs? in the \w+)|git history`,
      beyondCode: true,
      samples: ["Never leave comments that say what the code used to do.", "Avoid changelog-style comments."]
    },
    {
      says: phrase`
        ${terms.comments} ~ (evergreen|timeless|stand ?alone|(current|present) (state|behaviou?r|code)|code as it is)
        (evergreen|timeless) ${terms.comments}
      `,
      beyondCode: true,
      samples: ["Comments describe the current behaviour only."]
    }
  ],
  "no-banner-comments": [
    {
      bans: phrase`
        (section |decorative |ascii( art)? )*(banner|divider|separator|decorative|section( header| heading)?)( style)? (${terms.comments}|blocks?)
        (section|comment|decorative|ascii( art)?) (banners?|dividers?|separators?)|banners|dividers
      `,
      about: phrase`${terms.comments}|//|code style`,
      samples: ["Do not add divider comments between functions."]
    }
  ],
  "no-redundant-comments": [
    {
      bans: phrase`
        (redundant|obvious|self evident|trivial|useless|unnecessary|superfluous|narrating|narrative|noisy|pointless)(,? (or |and )?\w+)? ${terms.comments}
        ${terms.comments} ~ (restat|repeat|narrat|echo|paraphras|duplicat|mirror|reiterat)\w*
        ${terms.comments} ~ (obvious|self (evident|explanatory|documenting)|what (the |a )?(\w+ )?(code|line|function) (does|is doing|already))(?<!(non|not|n't) obvious)
        (re)?stat(e|ing) (the obvious|(what )?the code)|(redundantly describ|describ|explain|narrat|repeat)\w* (what the code (does|is doing)|the (obvious|code below))|(narrat|repeat)\w* (what )?the code|over comment\w*
        (?<=self (documenting|explanatory) code.*)comments|comments(?= (unless|except))
      `,
      about: phrase`${terms.comments}|commenting`,
      unless: phrase`(remove|delete|strip|change|modify|touch) (\w+ ){0,2}comments unless`,
      samples: ["Avoid comments that only repeat the next line.", "No obvious comments."]
    },
    {
      says: phrase`
        why\W{0,2}(,| -)? \(?(and |but )?(not|never|rather than|instead of|over) (the |just )?\W?(what|how)
        ${terms.comments} only (to|when|where|for|if|on|the|what|non)|only (add |write |use |leave )?${terms.comments} (to|when|where|for|if|on|the|what|non|complex)
        ${terms.comments} ~ only (when|where|if|for) ~ (obvious|surprising|complex|unclear|why)
      `,
      about: phrase`${terms.comments}`,
      unless: phrase`commit messages?|${terms.pullRequest}|disable\w*|suppress\w*`,
      samples: ["Comments say why, not what.", "Write comments only where the intent is unclear."]
    }
  ],
  "no-commented-out-code": [
    {
      bans: phrase`commented( out)? (\w+ )?(code|blocks?)|comment(ing)? out( \w+)? code|comment(ing)? (code|it) out|code commented out|c[oó]digo comentado`,
      samples: ["Never commit commented-out code.", "Remove dead code rather than commenting it out."]
    }
  ],
  "no-time-estimates": [
    {
      bans: phrase`(time(line)?|effort|duration) estimat(es?|ions?)|estimates? (of |for )?(time|effort|how long)|timelines? or estimates|estimate how (long|much time)`,
      beyondCode: true,
      samples: ["Do not put time estimates in plans."]
    }
  ],
  "todo-needs-issue": [
    {
      bans: phrase`todos?(\W{1,4}fixmes?)?( comments?)? without (\w+ ){0,3}(issue|ticket|link)s?|(untracked|orphan(ed)?|naked) todos?`,
      samples: ["No TODO without a linked issue."]
    },
    {
      says: phrase`todos?(\W{1,4}fixmes?)?( comments?)?:?( (must|should|always|needs?|to))* (references?|links?|includes?|cites?|ha(ve|s)|carr(y|ies)|names?|needs?|requires?|with) (\w+ ){0,3}(issue|ticket)s?`,
      samples: ["Every TODO must reference an issue."]
    }
  ],
  "no-emoji": [
    {
      bans: phrase`emojis?(?! (style|prefix|icons?|as|for|it))`,
      unless:
        /^(?!.*\b(?:code(?:base)?|comments|anywhere|source)\b).*\b(?:commits?|PRs?|pull requests?|responses?|repl(?:y|ies)|headings?|(?:sub)?sections?|titles?|changelog|chat)\b/i,
      options: ({ sentence }) => (/\b(?:docs|documentation|markdown)\b/i.test(sentence) ? { markdown: true } : {}),
      local: true,
      beyondCode: true,
      samples: ["No emojis in code or comments.", ["Keep code and docs free of emoji.", { markdown: true }]]
    }
  ],
  "filename-case": [
    {
      says: phrase`
        (?<before>${terms.caseName})( \([^()]*\))?( naming)?( (for|in|when naming|para( nomear)?))?( (all|new|the|source|ts|typescript))*( (folders?|director(y|ies)|variables?|functions?|methods?)( names)?(,? and|,|/| &))* ?(file ?names?|files?|arquivos|archivos)
        (?<=^\W*|[:;,.(] ?|\b(all|new|name|source|typescript|ts|and|the|keep|for) )(file ?names?|files?( naming( conventions?)?)?|파일명|ファイル名|文件名)(( and |, |/| & | / )(folders?|director(y|ies)|dirs)( names?)?)?${terms.isWritten}(?<after>${terms.caseName})(?!( \([^()]*\))? for (?!all|files|everything|modules))
      `,
      unless: phrase`^components?(?=[ :])|changesets?|screenshots?|branch(es)?|migrations?|images?|assets?`,
      options: ({ groups }) => ({ style: caseNamed(groups.before ?? groups.after ?? "") }),
      samples: [
        ["Name files in kebab-case.", { style: "kebab" }],
        ["Use snake_case for file names.", { style: "snake" }]
      ]
    },
    {
      asks: phrase`(?<=^\W*(always )?(use )?)(?<name>${terms.caseName})(?=$|[.:]| \(| only| -| everywhere)`,
      about: /^\W*file ?nam(?:es?|ing)(?: conventions?)?\W*$|^\W*files:?$/im,
      options: ({ groups }) => ({ style: caseNamed(groups.name ?? "") }),
      samples: [["## File names\n\n- Use camelCase.", { style: "camel" }]]
    },
    {
      says: phrase`
        components?( files?| file ?names?)${terms.isWritten}pascal ?case|pascal ?case( for)? (react )?component file(s| ?names?)
        (?<=\bfile.*)pascal ?case for (react )?components|components?${terms.isWritten}pascal ?case(?=\W[^;]{0,30}\.(tsx|jsx|vue|svelte)|\.(tsx|vue))
      `,
      frees: ["*.tsx", "*.jsx", "*.vue", "*.svelte"],
      samples: ["Component files use PascalCase."]
    },
    {
      asks: phrase`(dashes|hyphens) (in|for) file ?names`,
      options: { style: "kebab" },
      samples: [["Use hyphens in file names.", { style: "kebab" }]]
    }
  ],
  "test-location": [
    {
      says: phrase`
        co ?locat(e|ed|ing) (\w+ ){0,2}${terms.tests}|${terms.tests}( \([^()]*\))?:?( \w+){0,4} co ?located|(?<=^\W*test(s|ing)\b.*)co ?locat(ed?|ion)
        ${terms.tests}( \([^()]*\))?:?( (?!not|never)[\w*.]+){0,4} (next to|alongside|beside|adjacent to|side by side with|in the same (folder|directory) as) (\w+ ){0,2}(source|code|implementations?|files?|modules?|components?|subjects?|what)(?! test)
        (?<=^\W*(add |put |place |write )?)${terms.tests}( \w+){0,3} in (\S+/)?src/\S*[*{<]\S*\.(test|spec)\.tsx?(?<!(tests?|__)/\S*)
        (each|every) \w+ (has|gets) a sibling (\S*\.(test|spec)\.\w+|test files?)
      `,
      unless: phrase`(?<!(not|no|never|than)( \w+){0,3} )(__tests__|under \S*/tests?)|(e2e|integration|end to end) tests (are |live |go )?(co ?located|next)|or in`,
      options: { style: "colocated" },
      unscoped: true,
      samples: [["Keep tests next to the code that they cover.", { style: "colocated" }]]
    },
    {
      says: phrase`
        (?<!\b(e2e|integration|end to end|browser|smoke|type|acceptance|accessibility|existing|see|run|other)\b[^.;:]{0,20})(${terms.tests}|test location):?( (are|is|should|must|all|always|be|lives?|go(es)?|belongs?|resides?|exists?|located|placed|kept|stored|written|mirror (\w+ ){1,2}\w+))*( (in|under|inside|into|to)|(?<=:))( (the|a|an|each|their|its|own|package's|top level|root|separate|dedicated|mirrored))* (\S*/)?((tests?|__tests__)(/(?![\w/-]*\.\w|e2e|integration)\S*|(?<=/tests?|__)(?!/))|tests? (folder|director(y|ies)))
      `,
      unless: phrase`(?<!(not|never|than|no) (\w+ )?)(next to|alongside|beside|co ?located?|adjacent)`,
      options: { style: "separate" },
      unscoped: true,
      samples: [["Tests live in `test/`, which mirrors the source.", { style: "separate" }]]
    },
    {
      bans: phrase`co ?locat(e|ed|ing) ${terms.tests}`,
      options: { style: "separate" },
      unscoped: true,
      samples: [["Do not colocate tests.", { style: "separate" }]]
    }
  ],
  "package-manager": [
    {
      says: phrase`
        package manage(r|ment)( used| of choice| (for|in) this \w+)?(:| is| -| =)( (always )?use| strictly| only)? (?<named>p?npm|yarn|bun)
        (?<role>p?npm|yarn|bun)( v?[\d.]+\+?| workspaces| \([^()]*\))?( is| as| for| -|:| to)( (the|our|its|a|your|only|required|preferred|default|primary|both|all|(javascript )?runtime( and|,|/| &)))* (package manage(r|ment)|dependency management|manage (\w+ )?(dependencies|packages))
        (?<=^\W*|[:;,] | - |\b(always|must|only|we|please) )use (only )?(?<used>p?npm|yarn|bun)(?=$|[.,:;]| (- |\(|only|exclusively|instead|not|over|rather|for (all|every|install|package|dep|script|running)))
        (?<sole>p?npm|yarn|bun) (only|exclusively|is (required|mandatory))|managed (with|by|using) (?<manager>p?npm|yarn|bun)|this is an? (?<kind>pnpm|yarn|bun) (workspaces?|monorepo|project)
        (?<chosen>p?npm|yarn|bun)( (install|add|run)( <?\w+>?)?)?(,| -)? \(?(not|never|instead of|rather than|over)( use)? (?!\k<chosen>)(p?npm|yarn|bun)
        (project|repo(sitory)?|monorepo|we) uses? (?<ours>pnpm|yarn|bun(?! (as|for) (\w+ )?(test|runtime)))|default to (using )?(?<usual>bun) instead
      `,
      unless: phrase`(p?npm|yarn|bun)(,| or|/) ?(p?npm|yarn|bun)(?<!(not|never|of|than|over|no|or)\b.*)|globally|publish\w*|users?|(p?npm|yarn|bun) only, (p?npm|yarn|bun) only`,
      options: ({ groups }) => ({ name: Object.values(groups).find(Boolean)?.toLowerCase() }),
      beyondCode: true,
      unscoped: true,
      samples: [
        ["Package manager: pnpm", { name: "pnpm" }],
        ["Always use yarn, never npm.", { name: "yarn" }]
      ]
    }
  ],
  "tsconfig-strict": [
    {
      says: phrase`
        (typescript|ts)( \S+)?(,|:| with| in| -| is| uses| runs in)? \(?strict( mode)?(?! (typ|null|equal))|strict typescript|strict: ?true
        (?<=^\W*|\b(use|keep|enable|always) )strict mode
      `,
      beyondCode: true,
      unscoped: true,
      samples: ["Keep TypeScript in strict mode."]
    },
    {
      bans: phrase`(disabl|loosen|weaken|relax|turn)\w*( off)? (\w+ )?strict(ness| mode)?`,
      beyondCode: true,
      unscoped: true,
      samples: ["Never loosen strict mode."]
    }
  ],
  "max-lines": [
    {
      says: phrase`
        (?<!(this|test|md) )(files?|modules?)( size| length)?:?( (should|must|stay|be|are|remain|kept|to|small|short|and|focused|-))* \(?(under|below|(not|never) exceed|no (more|longer) than|at most|(less|fewer|shorter) than|(a )?max(imum)?( of)?|limit(ed to|:)?|<=?|≤) ?\~?(?<limit>[\d,]{2,5}) (lines|loc)
        (max(imum)?( of)?|at most|no more than|under|<=?|≤) ?\~?(?<each>[\d,]{2,5}) (lines|loc)( of code)? (per|a|in a) (file|module)
        max(imum)? file (size|length):? (is |of )?\~?(?<size>[\d,]{2,5}) (lines|loc)|no (source )?files? ~ (over|exceeds?|longer than|more than) (?<over>[\d,]{2,5}) (lines|loc)
      `,
      options: ({ groups }) => ({ max: Number(Object.values(groups).find(Boolean)?.replace(",", "")) }),
      samples: [["Keep files under 400 lines.", { max: 400 }]]
    }
  ],
  "requires-change": [
    {
      says: phrase`
        (every|each|all) (${terms.pullRequest}|changes?) (must (include|have|add|come with)|needs?|requires?|gets?|includes?) (\w+ )?changesets?
        (add|include|create) a changeset (for|with|to|in) (every|each|all|any) (${terms.pullRequest}|changes?)(?! (that|which|affecting))|always (add|include|create) a changeset(?=$|[.;])
      `,
      options: ({ glob }) => ({ when: [glob("**/src/**")], then: [".changeset/*.md"] }),
      beyondCode: true,
      samples: [["Every pull request needs a changeset.", { when: ["**/src/**"], then: [".changeset/*.md"] }]]
    },
    {
      says: phrase`
        (every|each|all) (${terms.pullRequest}|changes?) (must|should) (update|include|have|add) (\w+ ){0,4}changelog
        update (the )?changelog(\.md)? (for|with|in|on|after) (every|each|all|any) (${terms.pullRequest}|changes?)(?! (that|which|affecting))|always update (the )?changelog(\.md)?(?=$|[.;])
      `,
      options: ({ glob }) => ({ when: [glob("**/src/**")], then: ["CHANGELOG.md"] }),
      beyondCode: true,
      samples: [["Update the changelog in every PR.", { when: ["**/src/**"], then: ["CHANGELOG.md"] }]]
    },
    {
      says: phrase`(every|each|all) (code )?(${terms.pullRequest}|changes?) (must (include|have|add|come with)|needs?|requires?) (\w+ )?tests?`,
      options: ({ glob }) => ({
        when: [glob("**/src/**")],
        then: testGlobs
      }),
      beyondCode: true,
      samples: [["All changes must come with tests.", { when: ["**/src/**"] }]]
    },
    {
      says: phrase`
        (when(ever)?|if|after) (you )?(chang|edit|modify|touch)\w* (?<when>\S*[/.][\w*/]+),( (you must|always|also))* update (?<then>\S*[/.][\w*/]+)(?=$|[.;]| too| as well)
        changes? to (?<cause>\S*[/.][\w*/]+) (must|needs?|requires?) (\w+ ){1,5}(?<effect>\S*[/.][\w*/]+)(?=$|[.;]| too)
      `,
      options: ({ glob, groups }) => ({
        when: [glob(groups.when ?? groups.cause ?? "")],
        then: [glob(groups.then ?? groups.effect ?? "")]
      }),
      beyondCode: true,
      unscoped: true,
      samples: [["Changes to `api/*.proto` must come with a change to `API.md`.", { then: ["API.md"] }]]
    }
  ],
  "protected-files": [
    {
      bans: phrase`(manually |directly |hand )?(edit|modify|touch)(ing)?( (the|any|anything|generated|files?|in|under|inside))*(?= \S*[/.][\w*/])`,
      options: ({ after, glob, listed }: Mention): StatedOptions | undefined => {
        const isWhole = /^(?:files? ?)?(?:$|[.;:(-]|by hand|manually|directly|yourself|in your|except|it |they )/i.test(
          after
        )
        const paths = listed.filter((path) => !/^process\.|[\s(]/.test(path))
        return isWhole && paths.length > 0 ? { paths: paths.map(glob) } : undefined
      },
      beyondCode: true,
      unscoped: true,
      samples: [["Do not edit `schema.sql` by hand.", { paths: ["schema.sql"] }]]
    },
    {
      says: phrase`(?<=^\W*)(?<path>\S*[/.][\w*/]+)( files)? (is|are) (auto ?|automatically )?generated(?=.*\b(never|do not|don't) (manually |hand )?(edit|modify))`,
      options: ({ glob, groups }) => ({ paths: [glob(groups.path ?? "")] }),
      beyondCode: true,
      unscoped: true,
      samples: [["`routes.gen.ts` is generated, so never edit it.", { paths: ["routes.gen.ts"] }]]
    }
  ],
  "pr-title": [
    {
      says: phrase`
        (?<=\b${terms.pullRequest}\b.{0,20}\btitles?\b.*)(conventional( commits?)?|semantic|<?type>?(\(<?scope>?\))?!?: )\w*
        (conventional( commits?)?|semantic)(?=.*\b${terms.pullRequest}('s)? titles?)
        (?<=\btitles? (of )?\w+ ${terms.pullRequest}.*)conventional|(?<=\b${terms.pullRequest} titles? .*(start|begin|prefix)\w* with )feat:
        (?<=commit(s| messages) and ${terms.pullRequest} (must |should )?(follow|use) (the )?)conventional
      `,
      beyondCode: true,
      options: ({ code, sentence }: Mention): StatedOptions | undefined => {
        const types = /\b(?:one of|types?:|types are)/i.test(sentence)
          ? code.filter((word) => /^(?!type|scope)[a-z]+$/.test(word))
          : []
        return types.includes("feat") && types.includes("fix") && !/\betc\b|e\.g\.|…|\.\.\./.test(sentence)
          ? { types }
          : {}
      },
      unscoped: true,
      samples: [
        "Pull request titles follow Conventional Commits.",
        ["PR titles are Conventional Commits, with one of `feat`, `fix` or `docs`.", { types: ["feat", "fix", "docs"] }]
      ]
    },
    {
      says: phrase`conventional commits?`,
      about: phrase`${terms.pullRequest} titles?|${terms.pullRequest}\W*\n[^]*titles?`,
      beyondCode: true,
      unscoped: true,
      samples: ["## PR titles\n\nFollow Conventional Commits."]
    }
  ],
  "pr-sections": [
    {
      says: phrase`
        ${terms.pullRequest}( descriptions?| bod(y|ies))? (must|needs to|has to) (always )?(link( to)?|reference|close) (an?|the|its) (\w+ )?issue
        always (link|reference) (an?|the) (\w+ )?issue in (\w+ )?${terms.pullRequest}
      `,
      unless: phrase`if|when|where|applicable|any`,
      options: { issue: true },
      beyondCode: true,
      unscoped: true,
      samples: [["Every PR must link to an issue.", { issue: true }]]
    },
    {
      says: phrase`${terms.pullRequest} (descriptions?|bod(y|ies)) ((must|should) (have|include|contain)|needs?|ha(s|ve)) (.*\b)?(sections?|headings?)`,
      unless: phrase`if|when|where|applicable|optional(ly)?`,
      options: ({ code, items, sentence }: Mention): StatedOptions | undefined => {
        const quoted = [...sentence.matchAll(/"([^"]+)"/g)].map(([, name = ""]) => name)
        const names = [code, quoted, items.map((item) => item.split(/:| - /, 1)[0] ?? "")].find(
          ({ length }) => length > 0
        )
        const sections = names?.map((name) => name.replace(/^#+ */, ""))
        return sections?.every((name) => /^[A-Z][\w ]{1,30}$/.test(name)) ? { sections } : undefined
      },
      beyondCode: true,
      unscoped: true,
      samples: [["A PR description must have `## Why` and `## Testing` sections.", { sections: ["Why", "Testing"] }]]
    }
  ],
  "description-current": [
    {
      says: phrase`
        (?<=\b(each|every|whenever|after)( time)?( \w+){0,2} (push|commit).*)(amend|update|refresh|revise|edit|rewrite) (\w+ )?${terms.pullRequest}('s)? (title (and|&) )?(description|body)
        (amend|update|refresh|revise|edit|rewrite) (\w+ )?${terms.pullRequest}('s)? (title (and|&) )?(description|body)(?=.*\b(each|every|whenever|after|when)( time)?( \w+){0,2} (push|commit))
        ${terms.pullRequest} (description|body) ~ (amended|updated|refreshed) ~ (each|every) (\w+ ){0,2}(push|commit)
      `,
      options: { strict: true },
      beyondCode: true,
      unscoped: true,
      samples: [["Update the PR description after every push.", { strict: true }]]
    },
    {
      says: phrase`
        ${terms.pullRequest}('s)? (titles? (and|&) )?(descriptions?|body) ~ (up to date|current|in sync|accurate|updated|reflects?)
        (amend|update|refresh) (\w+ )?${terms.pullRequest}('s)? (title (and|&) )?(description|body) (when|if|as|to (reflect|match))
      `,
      beyondCode: true,
      unscoped: true,
      samples: ["Keep the pull request description up to date."]
    }
  ],
  "import-extension": [
    {
      says: phrase`
        \.(?<ending>ts|js)( file)? (extensions?|suffix(es)?|endings?)(?! (is|are) not| for (\w+ )?(files|tests))
        extensions?( \w+){0,3} \(\.(?<bracketed>ts|js)(?=\))|(?<=\b(imports?|specifiers?)\b.{1,40})(ends? (in|with)|use|with|include) \.(?<last>ts|js)(?!/|\.?\w)
      `,
      about: phrase`import\w*|specifiers?|esm|es modules?`,
      unless: phrase`cannot find|(\.ts|\.js)( or |/| and )\.(ts|js)`,
      options: ({ groups }) => ({ style: Object.values(groups).find(Boolean)?.toLowerCase() }),
      samples: [
        ["Relative imports end in `.ts`.", { style: "ts" }],
        ["Always add the `.js` extension to imports.", { style: "js" }]
      ]
    },
    {
      bans: phrase`(?<!\.\w+ )((\.[jt]sx?( or |/| and |, )?)+ )?(file )?extensions?(?= (in|on|for|from|when|to) (\w+ ){0,2}import|$|[.,;)]| \(| -| needed)|\.js(?= (to|in|on) (\w+ )?import)`,
      about: phrase`import(s|ing)?|specifiers?`,
      options: { style: "none" },
      implied: true,
      samples: [["Omit file extensions from imports.", { style: "none" }]]
    },
    {
      says: phrase`extension ?less (\w+ )?(imports|specifiers)|imports ~ extension ?less`,
      options: { style: "none" },
      samples: [["Write extensionless imports.", { style: "none" }]]
    }
  ],
  "no-node-imports": [
    {
      bans: phrase`
        node(\.?js)?( specific| only| core| native)? (built ?ins?( modules)?|imports|apis?|modules)(?! (without|by))
        (from )?node:(\*|(fs|path)(?!'s|/))(?!.*\bprefix)
      `,
      unless: phrase`prefix(es|ed)?|protocol|bun\.\w+`,
      samples: ["Never import Node built-ins; use the platform services."]
    }
  ],
  "node-protocol": [
    {
      says: phrase`
        node: (import )?(protocol|prefix(ed)?|scheme|specifiers?|imports(?= for (\w+ )?built))|node protocol|prefix\w* ~ with "?node:
        node:(?<name>\w+)\W{0,2},? \(?(not|instead of|rather than|over) \W?\k<name>
      `,
      unless: phrase`handles|strip\w*`,
      samples: ["Import built-ins with the `node:` prefix."]
    }
  ],
  "restricted-imports": [
    {
      bans: phrase`
        import(s|ing)?( (directly|anything))?( from)?( the)?(?= ["']?[@\w])|(?<=\bimport\b.*\b(not|never) )from(?= )
        (reference|depend on|use)(?= (@[\w-]+/|(lodash|moment|axios|jquery|underscore)\b))
      `,
      unless: phrase`dynamic\w*|at runtime|types?|values?|directly(?<!import directly)|itself`,
      options: ({ after, code, listed }: Mention): StatedOptions | undefined => {
        const named = listed.length > 0 ? listed : (/^(?:lodash|moment|axios|jquery|underscore)\b/.exec(after) ?? [])
        const modules = named.filter((name) => /^(?!node:|import|require|index)[@a-z][a-z\d@/*._:-]*$/.test(name))
        // A module stands for its subpaths, which "from `a/b`, never from `a`" must not ban.
        const kept = code.filter(
          (name) => !modules.includes(name) && modules.some((banned) => name.startsWith(`${banned}/`))
        )
        const globs = modules.map((name) => name.replace(/^(.*)\/$/, "**/$1/**"))
        return modules.length > 0 ? { modules: [...globs, ...kept.map((name) => `!${name}`)] } : undefined
      },
      local: true,
      samples: [["Never import from `lodash` or `moment`.", { modules: ["lodash", "moment"] }]]
    }
  ],
  "restricted-calls": [
    {
      bans: phrase`(call(ing)?|use|using)(?= [\w.]+\(\)| eval\b)`,
      options: ({ after, listed }: Mention): StatedOptions | undefined => {
        const isCall = /^(?!console\.|require|import|Date\.now|Effect\.run)[\w.]+\(\)$|^eval$/
        const calls = listed.filter((name) => isCall.test(name)).map((name) => name.replace("()", ""))
        return calls.length > 0 && /^(?:$|[.;(-]|in |use |anywhere|except|outside)/.test(after) ? { calls } : undefined
      },
      local: true,
      samples: [["Never call `process.exit()` or `eval()`.", { calls: ["process.exit", "eval"] }]]
    }
  ],
  "acronym-case": [
    {
      says: phrase`
        (acronyms?|initialisms?|abbreviations?) ~ (pascal ?case|camel ?case|title ?case|as (\w+ )?words|like (\w+ )?words|only the first letter)
        (?<word>\w*(http|url|api|id|llm|json|xml|html|sql)\w*),? \(?(not|instead of|rather than|over) \k<word>(?<=[a-z]{2})
      `,
      unless:
        /(?:[A-Z]{3}\w*|[a-z]ID),? \(?(?:not|instead of|rather than|over) \w*[A-Z][a-z]|\b(?:upper ?case|all.caps) (?:for )?acronyms|[Kk]eep acronyms|[Aa]void abbreviations|[Nn]o abbreviations/,
      samples: ["Treat acronyms as words.", "Write `HttpClient`, not `HTTPClient`."]
    }
  ],
  "identifier-case": [
    {
      says: phrase`
        (?<before>${terms.caseName})( \([^()]*\))? (for )?(?<things>${terms.identifiers})(?<![, ])(?! (files?|keys?|members?|values?|:))
        (?<=^\W*|[:;,.] )(?<subjects>${terms.identifiers})${terms.isWritten}(?<after>${terms.caseName})(?! (for|or)|/|\.\w)
      `,
      unless: phrase`database|sql|columns?|css|env(ironment)?|json|(?<!(screaming|upper).)snake.case for (functions|variables)`,
      options: ({ groups }: Mention): StatedOptions | undefined => {
        const things = groups.things ?? groups.subjects ?? ""
        const style = caseNamed(groups.before ?? groups.after ?? "")
        const kinds = [
          ...(/type|interface|class/i.test(things) && style === "pascal" ? ["types"] : []),
          ...(/function/i.test(things) && style === "camel" ? ["functions"] : []),
          ...(/\bvar/i.test(things) && style === "camel" ? ["variables"] : []),
          ...(/constant/i.test(things) && style !== "kebab" ? ["constants"] : [])
        ]
        return kinds.length > 0 ? Object.fromEntries(kinds.map((kind) => [kind, style])) : undefined
      },
      samples: [
        ["Use camelCase for functions and variables.", { functions: "camel", variables: "camel" }],
        ["Types and interfaces: PascalCase", { types: "pascal" }]
      ]
    }
  ],
  "no-console": [
    {
      bans: phrase`console\.(log|\*)(\(\))?|console(?!\.?\w| (output|errors?|warnings?|fences?|panel))( (logs?|logging|statements|calls|methods))?`,
      unless: /\bConsole\.log\b(?!.*\bconsole)/,
      options: ({ sentence }: Mention): StatedOptions => {
        const [, urged = ""] =
          /\b(?:use|only|except)(?<!(?:not|never|n't) use) (console\.(?!log).*)/i.exec(sentence) ?? []
        const allow = urged.match(/(?<=console\.|\/)(?:error|warn|info|debug)\b/g)
        return allow ? { allow } : {}
      },
      samples: [
        "Log through the logger rather than `console.log`.",
        ["No `console.log`; use `console.error`.", { allow: ["error"] }]
      ]
    },
    {
      says: phrase`effect\.log\*? ~ (logging|diagnostics|logs)`,
      implied: true,
      samples: ["Use `Effect.log*` for diagnostics."]
    },
    {
      shows: /\bconsole\.log\(/,
      about: phrase`logs?|logging|logger|console`,
      samples: ["## Logging\n\n```ts\n// Bad\nconsole.log(x)\n// Good\nlog.info(x)\n```"]
    }
  ],
  "type-imports": [
    {
      asks: phrase`import type(?!s| \{ (?!(x|t|foo|type|sometype|a)\b)\w)|type( only)? imports?|import \{ type \w+`,
      samples: ["Use `import type` for types."]
    },
    {
      says: phrase`consistent type imports|separate type imports|(types?|imports?) ~ (with|using|via|use) import type|import types (with|using) (the )?type (keyword|modifier)`,
      samples: ["Bring types in with `import type`."]
    }
  ],
  "esm-only": [
    { says: phrase`(esm|es modules?) only|(only|pure) (use )?(esm|es modules)`, samples: ["The package is ESM-only."] },
    {
      bans: phrase`commonjs|cjs(?! (build|output))|require\(\)?|require(?= (calls|statements|syntax))|module\.exports`,
      samples: ["Use `import`, never `require()`."]
    }
  ],
  "no-focused-tests": [
    {
      bans: phrase`(?<![\d,] )focused tests?|((it|test|describe))?\.only(\(\))?`,
      samples: ["Never commit `it.only` or `describe.only`."]
    }
  ],
  "no-any": [
    {
      bans: phrase`
        \`any\`s?|as any|(?<=使用 ?)any|any(?= ?(타입|型|类型|를|は|を|사용))|any typ(es?|ing)(?! (of|errors?|assert|cast|defin|annot|check|that|chang|from))|(?<=(explicit|type|tipo) )any(?! \w{4})
        (?<=\b(no|avoid|use|using|of|over|than|not|never|or) )any(?=$|[.,;:)]| (-|\(|unless|except|or|and|in|without|when|where|at all|as a type))
      `,
      unless: phrase`as type constraints|before checking`,
      samples: ["Never use `any`.", "Prefer unknown over any."]
    },
    {
      says: phrase`(@typescript-eslint/)?no-explicit-any ~ (error|enforced|enabled)`,
      unless: phrase`disabl\w+|off`,
      samples: ["The `no-explicit-any` lint rule is enforced."]
    },
    {
      shows: /(?::|\bas) any\b/,
      about: phrase`any`,
      samples: ["## The any type\n\n```ts\n// ❌\nlet a: any\n// ✅\nlet a: unknown\n```"]
    }
  ],
  "no-type-assertion": [
    {
      bans: phrase`
        (?<!(double|null|const|boolean|type|any\W?|unknown\W?) )(type (assertions?|cast(s|ing)?)|typecast(s|ing)?|cast(s|ing)?( types)?)(?=$|[.,;:)]| (- |\((?!as unknown)|(or|and|unless|except|in|at|when|where|if|with|without|using|to (?!\W?(any|unknown)))\b))
        \`as\`(?! (const|any|unknown))( (keyword|casts?|casting|assertions?|operator))?|as (casts?|assertions?|keyword)
        (?<=\b(no|avoid|use) )as (some)?(type|t|x|foo)|(?<=(guards|narrowing|satisfies) (\w+ ){1,2})assertions
        as(?= ?(문법|단언|キャスト|断言))|타입 단언|型アサーション|类型断言
      `,
      unless: /`!` operator/,
      samples: ["Avoid type assertions.", "Narrow with guards instead of `as` casts."]
    }
  ],
  "no-non-null-assertion": [
    {
      bans: phrase`non ?null(able)? (assertions?|operator|\`!\`)|\`!\`( (operator|assertions?))?|(bang|null assertion) operator|! (operator|assertions?)`,
      samples: ["Do not use non-null assertions."]
    }
  ],
  "no-ts-ignore": [
    {
      bans: phrase`(// ?)?@?ts ignore`,
      options: ({ sentence }: Mention): StatedOptions => {
        const bansBoth = /ts-ignore(?:,? or |, | and | ?\/ ?)(?:\/\/ ?)?@?ts-expect-error/.test(sentence)
        const isOutright = !/\b(?:without|unless)\b/.test(sentence)
        return bansBoth && isOutright ? { directives: ["ts-ignore", "ts-nocheck", "ts-expect-error"] } : {}
      },
      samples: ["Never silence the compiler with `@ts-ignore`."]
    }
  ],
  "no-enum": [
    {
      bans: phrase`(?<![.]|(const|numeric) )enums?(?!\.\w|[/(]| (values?|members?|names?|keys?|strings?|columns?)\b)`,
      unless: phrase`database|sql|postgres\w*|prisma|graphql`,
      samples: ["Prefer unions of literals to enums.", "Enums are not allowed."]
    },
    {
      shows: /\benum \w/,
      about: phrase`enums?`,
      samples: ["## Enums\n\n```ts\n// Bad\nenum A { B }\n// Good\ntype A = 'b'\n```"]
    }
  ],
  "no-default-export": [
    { bans: phrase`default exports?|export default`, samples: ["No default exports."] },
    {
      asks: phrase`named exports?(?! (from|of|per|and default|or default))|named(?= over default)|(?<=exports: )named only`,
      unless: phrase`export \*|wildcard|barrels?|re exports?|(use|and|,) default exports? for`,
      samples: ["Always use named exports."]
    },
    {
      shows: /\bexport default\b/,
      about: phrase`exports?`,
      samples: ["## Exports\n\n```ts\n// Bad\nexport default a\n// Good\nexport { a }\n```"]
    },
    { says: phrase`exports (must|should) (always )?be named(?=$|[.,;])`, samples: ["All exports must be named."] }
  ],
  "no-barrel-files": [
    {
      bans: phrase`(index(\.[jt]s)? )?barrel( (files?|exports?|re exports?|modules?|index(\.ts)?))?s?(?! (file )?imports?)(?<!(from|through|via) (\w+ )?barrel.*)|index(\.[jt]s)?( files?)? (that |which |to |for )?(only |just )?re export\w*`,
      samples: ["Do not create barrel files."]
    }
  ],
  "no-dynamic-import": [
    {
      bans: phrase`(dynamic|inline|lazy)( or \w+)? import(s|\(\))?(?! (\{|type))|await import(\(\S*\))?|import\(\)|import(ing)? (\w+ )?(mid (code|file|function)|inside (\w+ )?functions?)`,
      samples: ["Use static imports rather than dynamic imports."]
    }
  ],
  "no-process-env": [
    { bans: phrase`process\.env(\.\*)?(?!\.\w)`, samples: ["Never read `process.env` directly."] },
    {
      says: phrase`only (?<path>\S+\.[jt]s) (may |can |should )?(reads?|parses?|access(es)?|touch(es)?|uses?) process\.env`,
      except: ({ groups }) => [groups.path ?? ""],
      samples: ["Only `src/env.ts` reads `process.env`."]
    }
  ],
  "explicit-return-types": [
    {
      asks: phrase`(explicit|declare|annotate|specify)( function| the)? return types?( annotations?)?|return type annotations`,
      unless: phrase`infer\w*|complex|obvious`,
      options: ({ sentence }) => (/\b(?:all|every) functions?\b/i.test(sentence) ? { scope: "all" } : {}),
      samples: ["Use explicit return types."]
    },
    {
      says: phrase`functions? ((must|should) (have|declare|specify)|needs?|requires?|have|get|declare) (an? |their |its )?(explicit )?return types?`,
      samples: ["Exported functions must declare their return types."]
    }
  ],
  "jsdoc-on-exports": [
    {
      says: phrase`
        (jsdoc|tsdoc|doc comments?)( (comments?|blocks?|is|are|required))* (for|on|to) (all |every |each )?(exported|public|exports)
        (exported|public|exports)( [\w/]+){0,3}:? ((must|should) (have|include|be documented with)|needs?|requires?|have|gets?|with) (an? )?(jsdoc|tsdoc|doc comments?)
      `,
      unless: phrase`complex|obvious|non trivial|only`,
      samples: ["Every exported function needs a JSDoc comment."]
    }
  ],
  "effect/service-class": [
    {
      asks: phrase`(class (syntax|form) (for|of) )?(?<style>(effect|context|servicemap)\.(service|tag)|context\.generictag)`,
      about: phrase`services|service (definitions?|classes|pattern)|class|defin\w+|tags`,
      options: ({ groups }) => ({ style: groups.style }),
      samples: [["Define services with `Context.Tag`.", { style: "Context.Tag" }]]
    },
    {
      says: phrase`services (are|extend) (?<style>(effect|context|servicemap)\.(service|tag))`,
      options: ({ groups }) => ({ style: groups.style }),
      samples: [["Services extend `Effect.Service`.", { style: "Effect.Service" }]]
    }
  ],
  "effect/service-tag": [
    {
      says: phrase`(tags?|identifiers?|keys?) ~ (?<scope>@[\w-]+)/<?(service|class)?name|(?<prefix>@[\w-]+)/<?(service|class)?name>? (tags|identifiers)`,
      options: ({ groups }) => ({ scope: groups.scope ?? groups.prefix }),
      samples: [["Service tags look like `@shop/ServiceName`.", { scope: "@shop" }]]
    }
  ],
  "effect/prefer-fn": [
    {
      asks: phrase`effect\.fn(untraced)?`,
      unless: phrase`(such as|like) effect\.\w+`,
      samples: ["Wrap service methods in `Effect.fn`."]
    }
  ],
  "effect/prefer-schema": [
    {
      says: phrase`schemas? (first|(over|instead of|rather than) (plain |raw |bare )?(typescript |ts )?(types|interfaces))`,
      unless: phrase`zod|valibot|graphql|database|openapi`,
      about: /\bSchema\b(?![ -]First)|\bEffect\b/,
      samples: ["Prefer `Schema` over plain types for domain values."]
    }
  ],
  "effect/branded-ids": [
    {
      says: phrase`branded (\w+ )?(ids|identifiers)|(branded (types?|schemas?|strings?)|schema\.brand) ~ (ids?|identifiers)|(ids|identifiers) ~ (branded|schema\.brand)|brand (all |every )?(\w+ )?(ids?|identifiers)`,
      samples: ["Use branded types for entity ids."]
    }
  ],
  "effect/tagged-errors": [
    {
      asks: phrase`((schema|data)\.)?tagged ?error(s|class)?`,
      samples: ["Model failures with `Data.TaggedError`."]
    },
    {
      says: phrase`errors? ~ (extends?|with|use|using|via|are) (schema|data)\.taggederror(class)?`,
      samples: ["Errors extend `Schema.TaggedError`."]
    }
  ],
  "effect/no-throw": [
    {
      bans: phrase`throw(s|ing)?(?=$|[.,;/)]| (-|\(|or|and|in|inside|new|exceptions|errors|statements))`,
      needs: /\bEffect\b/,
      local: true,
      samples: ["In Effect code, fail with a typed error and never throw."]
    }
  ],
  "effect/no-try-catch": [
    {
      bans: phrase`(try|throw)( ?/ ?| |\.\.\.| \{\} )catch`,
      needs: /\bEffect\b/,
      samples: ["Do not use try/catch inside `Effect.gen`."]
    }
  ],
  "effect/no-async": [
    {
      bans: phrase`async( ?/ ?| )await|async functions?|promises(?=$|[.,;)]| (-|or|and|in))`,
      needs: /\bEffect\b/,
      samples: ["Use `Effect.gen` instead of async/await."]
    }
  ],
  "effect/prefer-option": [
    {
      says: phrase`option(<\w+>)?( types?)?( for [\w ]+)?,? \(?(instead of|rather than|over|not|never) (\w+ \| )?(null(able)?|undefined( ?/ ?| or )null)`,
      samples: ["Return `Option` rather than `null`."]
    }
  ],
  "effect/use-clock": [
    {
      bans: phrase`date\.now(\(\))?|new date(\(\))?`,
      needs: /\bEffect\b|\bClock\b/,
      samples: ["Read the time from `Clock`, not `Date.now()`."]
    }
  ],
  "effect/use-terminal": [
    {
      bans: phrase`process\.stdout(\.write)?`,
      needs: /\bTerminal\b/,
      samples: ["Print through `Terminal`, never `process.stdout.write`."]
    }
  ],
  "effect/use-command": [
    {
      bans: phrase`(node:)?child_process`,
      needs: /\bEffect\b|@effect\//,
      samples: ["Use the @effect/platform service instead of `child_process`."]
    },
    {
      says: phrase`command( \w+)? (for|to) (\w+ )?(sub ?process(es)?|child process(es)?|spawn\w*)`,
      about: phrase`@effect/platform|effect`,
      samples: ["Use Effect's `Command` to spawn processes."]
    }
  ],
  "effect/no-floating": [
    { bans: phrase`(floating|unyielded|dangling) effects?`, samples: ["Never leave a floating Effect."] },
    { says: phrase`(every|all) effects? must be (yielded|run)`, samples: ["Every Effect must be yielded or run."] }
  ],
  "effect/no-nested-run": [
    {
      bans: phrase`(effect\.)?run(promise|sync)(\(\))?((, | ?/ ?| or )(effect\.)?run\w+(\(\))?)* (in|inside|within|outside)( of)?( (an?|the|another))? (effects?(\.gen)?|services?|generators?|entry ?points?|business logic)|nested (effect\.)?run(promise|sync)`,
      samples: ["Never call `Effect.runPromise` inside an Effect."]
    },
    {
      says: phrase`run(promise|sync) ~ only (at|in) (the )?(\w+ )?(edges?|boundar(y|ies)|entry ?points?)`,
      samples: ["Call `runPromise` directly only at the entry point."]
    }
  ],
  "effect/no-layer-factory": [
    { bans: phrase`layer factor(y|ies)|functions (that return|returning) layers`, samples: ["Avoid layer factories."] },
    {
      says: phrase`layers (as|are) (module level )?constants|functions (that return|returning) layers (defeat|break)`,
      samples: ["Define layers as constants."]
    }
  ],
  "effect/prefer-layer-sync": [
    {
      says: phrase`layer\.sync(?=.*\b(than|over|instead of|not) layer\.effect)`,
      unscoped: true,
      samples: ["Use `Layer.sync` rather than `Layer.effect` around `Effect.sync`."]
    }
  ],
  "effect/it-effect": [
    { asks: phrase`it\.effect(\(\))?`, unscoped: true, samples: ["Write Effect tests with `it.effect`."] }
  ],
  "adt/layout": [
    {
      says: phrase`(each|every) (\w+ )?member ~ (own|separate) file|one file (per|for each) (\w+ )?member`,
      about: phrase`adts?|unions?`,
      samples: ["## ADT unions\n\nEach member has its own file."]
    }
  ],
  "adt/qualified-tag": [
    {
      says: phrase`(fully )?qualified tags?|tags? ~ (prefixed with|starts? with|begins? with) (the|its) (union|adt)`,
      about: phrase`adts?|unions?`,
      samples: ["A member's tag starts with the union's name."]
    }
  ],
  "adt/imports": [
    {
      says: phrase`import\w* ~ (only )?(from|through) (\w+ ){0,2}_\.[jt]s`,
      about: phrase`adts?|unions?`,
      unscoped: true,
      samples: ["Import a union only from its `_.ts`."]
    }
  ],
  "adt/use-make": [
    {
      asks: phrase`(\w+)?\.make(\(\))?`,
      about: phrase`adts?|(tagged )?unions?|_tag`,
      samples: ["Build union members with `.make`, never with a literal `_tag`."]
    }
  ]
}

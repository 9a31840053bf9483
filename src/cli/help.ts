export const help: string = `Bylaws holds a change to the conventions that its repository has written down.

Usage
  bylaws [check]          Review the working tree against its merge base with the default branch
  bylaws audit [PATH…]    Review every tracked file, or those under the paths
  bylaws rules [ID]       List the rules in force and the sentence behind each, or explain one
  bylaws teach            Print a brief from which a coding agent writes rules for the rest
  bylaws verify           Check the config's rules against their examples, sentences and the code
  bylaws replay           Show what Bylaws would have said about the last merged changes
  bylaws report FILE…     Merge saved JSON reports and render them
  bylaws init             Write the workflow and a config, overwriting nothing

What to review
  --base REV              Compare with the merge base with REV
  --head REV              Review a commit instead of the working tree
  --staged                Review what is staged, against HEAD unless --base is given
  --shard I/N             Audit one stable part of N
  --last N                Replay this many commits (50)
  --branch NAME           The branch's name, if it is not the current one
  --title TEXT            The pull request's title
  --description FILE      Its description
  --described-at REV      The commit that the description was written for

How
  --fix                   Apply the fixes, then report what is left
  --no-tools              Run neither typecheck nor lint
  --only ID,…             Just these rules, even if they are off. Takes globs, such as 'effect/*'
  --config FILE           Instead of .github/bylaws.yml
  --policy head|base      Whose config and documents judge the change (head)
  --fail-on LEVEL         error, warning or never (error)
  --format FORMAT         pretty, compact, json, sarif or markdown (pretty)
  --quiet                 Leave out warnings and notes, and print nothing when all is well
  --verbose               Log each phase and its time to standard error
  --help, --version

To allow a finding, write a comment
  bylaws-disable-line ID -- reason         on its line
  bylaws-disable-next-line ID -- reason    on the line above
  bylaws-disable-file ID -- reason         anywhere in its file

Exit status
  0 passed    1 findings at or above --fail-on    2 could not run`

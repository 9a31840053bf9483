/** It has one group, so that `split` puts the code spans at the odd indexes. */
export const codeSpan: RegExp = /(``[^`]{1,300}``|`[^`]{1,300}`)/

export const withoutCodeSpans = (markdown: string): string =>
  markdown
    .split(codeSpan)
    .filter((_, index) => index % 2 === 0)
    .join("")

/** Files that stand for somebody else's project, and so follow that project's conventions. */
export const isSamplePath = (path: string): boolean =>
  /(?:^|\/)_*(?:[\w.]+-)?(?:fixtures?|testdata|templates?|examples?|samples?|playgrounds?)(?:-[\w.-]+)?_*\//.test(path)

/** Files that stand for somebody else's project, and so follow that project's conventions. */
export const isSamplePath = (path: string): boolean =>
  /(?:^|\/)_*(?:[\w.]+-)?(?:fixtures?|testdata|templates?|examples?|samples?|playgrounds?)(?:-[\w.-]+)?_*\//.test(path)

/** The input of a test, which is often wrong on purpose. */
export const isFixturePath = (path: string): boolean =>
  /(?:^|\/)_*(?:[\w.]+-)?(?:fixtures?|testdata)(?:-[\w.-]+)?_*\//.test(path)

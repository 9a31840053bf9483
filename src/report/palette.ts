const codes = { bold: 1, dim: 2, underline: 4, red: 31, green: 32, yellow: 33, cyan: 36 } as const

export type Palette = Record<keyof typeof codes, (text: string) => string>

export const paletteOf = (colour: boolean): Palette => {
  const paints = Object.entries(codes).map(([name, code]) => [
    name,
    (text: string) => (colour && text !== "" ? `\x1b[${code}m${text}\x1b[0m` : text)
  ])
  return Object.fromEntries(paints) as Palette
}

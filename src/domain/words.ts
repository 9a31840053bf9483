/** `toLocaleString` would load the locale data, which takes longer than most rules do. */
const grouped = (count: number): string => String(count).replace(/(?<!\.\d*)\B(?=(?:\d{3})+$)/g, ",")

export const plural = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

export const truncate = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`

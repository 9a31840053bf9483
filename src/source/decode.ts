export type Encoding = "utf8" | "utf8-with-strays" | "utf16le" | "utf16be" | "latin1"

interface Saved {
  readonly text: string
  readonly encoding: Encoding
}

/** Text has no byte-order mark, and `\n` for every line end. */
export type Decoded =
  | { readonly text: string; readonly unreadable?: undefined }
  | { readonly text?: undefined; readonly unreadable: string }

/** Latin-1 text is in practice Windows-1252, which puts quotes and dashes where Latin-1 has control codes. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

/** UTF-16 shows by its byte-order mark, or by a zero in every other byte of mostly ASCII text. */
const wideEncodingOf = (bytes: Uint8Array): Encoding | undefined => {
  if (bytes.length % 2 === 1) return undefined
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf16be"
  const sample = bytes.subarray(0, 1024)
  if (!sample.includes(0)) return undefined
  const isAscii = (low: number, high: number): boolean => sample[high] === 0 && (sample[low] ?? 0) >= 9
  let little = 0
  let big = 0
  for (let index = 0; index < sample.length; index += 2) {
    if (isAscii(index, index + 1)) little++
    if (isAscii(index + 1, index)) big++
  }
  return little > sample.length / 3 ? "utf16le" : big > sample.length / 3 ? "utf16be" : undefined
}

const fromWindows1252 = (byte: number): string => windows1252[byte - 0x80] ?? String.fromCharCode(byte)

const utf8Sequence =
  /[\xc2-\xdf][\x80-\xbf]|(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}|(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3}/
const highBytes = new RegExp(`${utf8Sequence.source}|[\\x80-\\xff]`, "g")

/** A stray byte in UTF-8 is held as a lone surrogate, which no valid text has, so that it can be written back. */
const strayBase = 0xdc00
const stray = /([\udc80-\udcff])/gu

const withoutStrays = (text: string): string =>
  text.replace(stray, (held) => fromWindows1252(held.charCodeAt(0) - strayBase))

/** Text that is not valid UTF-8, given with a character for each byte: Latin-1, or UTF-8 with some pasted into it. */
const decodeNarrow = (bytes: string): Saved => {
  const runs = bytes.match(highBytes) ?? []
  if (runs.filter(({ length }) => length > 1).length * 2 < runs.length) {
    return { text: bytes.replace(/[\x80-\x9f]/g, (byte) => fromWindows1252(byte.charCodeAt(0))), encoding: "latin1" }
  }
  const text = bytes.replace(highBytes, (run) =>
    run.length > 1 ? Buffer.from(run, "latin1").toString() : String.fromCharCode(strayBase + run.charCodeAt(0))
  )
  return { text, encoding: "utf8-with-strays" }
}

/** The text exactly as saved, with its byte-order mark and line endings: `encode` gives the same bytes back. */
export const decodeExactly = (bytes: Uint8Array): Saved => {
  const wide = wideEncodingOf(bytes)
  if (wide)
    return {
      text: (wide === "utf16be" ? Buffer.from(bytes).swap16() : bufferOf(bytes)).toString("utf16le"),
      encoding: wide
    }
  const text = bufferOf(bytes).toString()
  const isUtf8 = !text.includes("\ufffd") || Buffer.from(text).equals(bytes)
  return isUtf8 ? { text, encoding: "utf8" } : decodeNarrow(bufferOf(bytes).toString("latin1"))
}

/** Undefined when the encoding cannot hold the text. */
export const encode = (text: string, encoding: Encoding): Uint8Array | undefined => {
  if (encoding === "utf16be") return Buffer.from(text, "utf16le").swap16()
  if (encoding === "utf8-with-strays") {
    return Buffer.concat(
      text
        .split(stray)
        .map((part, index) => (index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - strayBase)))
    )
  }
  if (encoding !== "latin1") return Buffer.from(text, encoding)
  const narrow = text.replace(/[\u0100-\uffff]/g, (wide) =>
    windows1252.includes(wide) ? String.fromCharCode(0x80 + windows1252.indexOf(wide)) : wide
  )
  return /[\u0100-\uffff]/.test(narrow) ? undefined : Buffer.from(narrow, "latin1")
}

const textOf = (bytes: Uint8Array): string => {
  const { encoding, text } = decodeExactly(bytes)
  return (encoding === "utf8-with-strays" ? withoutStrays(text) : text).replace(/^\ufeff/, "")
}

/** Git and GitHub take such a file for one line. Beside a `\n`, a lone CR is no line end. */
export const hasCrLineEnds = (text: string): boolean => !text.includes("\n") && text.includes("\r")

export const decode = (bytes: Uint8Array): Decoded => {
  const text = textOf(bytes)
  if (text.slice(0, 8000).includes("\0")) return { unreadable: "binary" }
  return { text: text.replaceAll(hasCrLineEnds(text) ? "\r" : "\r\n", "\n") }
}

/** One line of a patch, given with a character for each byte. */
export const decodeLine = (bytes: string): string => {
  const line = /[\x80-\xff]/.test(bytes) ? textOf(Buffer.from(bytes, "latin1")) : bytes
  return line.endsWith("\r") ? line.slice(0, -1) : line
}

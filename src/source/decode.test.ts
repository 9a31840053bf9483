import * as fc from "effect/FastCheck"
import { expect, it } from "vitest"
import { decode, decodeExactly, encode } from "./decode.ts"

it("gives back the very bytes that it read", () => {
  const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf])
  fc.assert(
    fc.property(marks, fc.uint8Array(), (mark, rest) => {
      const bytes = Uint8Array.from([...mark, ...rest])
      const { encoding, text } = decodeExactly(bytes)
      expect([...encode(text, encoding)!]).toEqual([...bytes])
    }),
    { seed: 7, numRuns: 500 }
  )
})

it("reads Windows-1252 quotes, and refuses to write what that encoding cannot hold", () => {
  expect(decode(Uint8Array.from([0x93, 0xe9, 0x94]))).toEqual({ text: "“é”" })
  expect(encode("→", "latin1")).toBeUndefined()
})

it("tells binary data from UTF-16 without a mark", () => {
  expect(decode(Buffer.from("const a = 1\r\n", "utf16le"))).toEqual({ text: "const a = 1\n" })
  expect(decode(Uint8Array.from([0x89, 0x50, 0, 0, 0, 0x0d]))).toEqual({ unreadable: "binary" })
})

it("keeps reading UTF-8 around a stray byte, and writes that byte back", () => {
  const bytes = Buffer.concat([Buffer.from("café 📦 it"), Buffer.of(0x92), Buffer.from("s")])
  const { encoding, text } = decodeExactly(bytes)
  expect(decode(bytes)).toEqual({ text: "café 📦 it’s" })
  expect(encode(text, encoding)).toEqual(bytes)
})

import { limits } from "../domain/limits.ts"

export type BlobContent =
  | { readonly kind: "bytes"; readonly bytes: Uint8Array }
  | { readonly kind: "too-large"; readonly size: number }
  | { readonly kind: "missing" }

/** Reads the output of `git cat-file --batch` as it arrives, without keeping a blob that is past the size limit. */
export class BatchReader {
  readonly blobs: Array<BlobContent> = []
  private header = ""
  private body: { readonly size: number; readonly parts: Array<Uint8Array>; unread: number } | undefined

  push(chunk: Uint8Array): void {
    let offset = 0
    while (offset < chunk.length)
      offset = this.body ? this.readBody(this.body, chunk, offset) : this.readHeader(chunk, offset)
  }

  private readHeader(chunk: Uint8Array, offset: number): number {
    const end = chunk.indexOf(0x0a, offset)
    this.header += Buffer.from(chunk.subarray(offset, end < 0 ? undefined : end)).toString("latin1")
    if (end < 0) return chunk.length
    const size = Number(/ (\d+)$/.exec(this.header)?.[1])
    this.header = ""
    if (Number.isNaN(size)) this.blobs.push({ kind: "missing" })
    else this.body = { size, parts: [], unread: size + "\n".length }
    return end + 1
  }

  private readBody(body: NonNullable<BatchReader["body"]>, chunk: Uint8Array, offset: number): number {
    const part = chunk.subarray(offset, offset + body.unread)
    const fits = body.size <= limits.fileBytes
    if (fits) body.parts.push(part)
    body.unread -= part.length
    if (body.unread === 0) {
      this.blobs.push(
        fits ? { kind: "bytes", bytes: Buffer.concat(body.parts, body.size) } : { kind: "too-large", size: body.size }
      )
      this.body = undefined
    }
    return offset + part.length
  }
}

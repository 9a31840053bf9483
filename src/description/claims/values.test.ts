import { testFollowUps } from "../../../test/follow-ups.ts"

const ts = (code: string) => ({ "src/client.ts": `${code}\n` })

testFollowUps({
  "a count": {
    says: "Retries up to 3 times.",
    files: ts("const maxAttempts = «3¦8»"),
    finds: "says `3`, but the code now has `8`",
    draft: "Retries up to 8 times."
  },
  "a count in words": {
    says: "A failed call is retried three times.",
    files: ts("const RETRIES = «3¦5»"),
    finds: "`three`"
  },
  "a count in a loop": {
    says: "Retries up to 3 times.",
    files: ts("function withRetry() {\n  for (let attempt = 0; attempt < «3¦8»; attempt++) send()\n}"),
    finds: "`8`"
  },
  "seconds that the code holds as milliseconds": {
    says: "Requests get a 30s timeout.",
    files: ts("const timeout = «30_000¦60_000»"),
    finds: "`60s`",
    draft: "Requests get a 60s timeout."
  },
  "a product": {
    says: "Prices are cached for 5 minutes.",
    files: ts("const ttl = «5 * ¦»60 * 1000"),
    finds: "`1 minute`",
    draft: "Prices are cached for 1 minute."
  },
  "a Go duration": {
    says: "Polls every 30 seconds.",
    files: { "poll.go": "const interval = «30 * time.Second¦2 * time.Minute»\n" },
    finds: "`120 seconds`"
  },
  "a Rust duration": {
    says: "Waits 500ms between pages.",
    files: { "src/page.rs": "const PAUSE: Duration = Duration::«from_millis(500)¦from_secs(2)»;\n" },
    finds: "`2000ms`"
  },
  "a Python size": {
    says: "Uploads are limited to 10 MB.",
    files: { "shop/upload.py": "MAX_UPLOAD = «10¦25» * 1024 * 1024\n" },
    finds: "`25 MB`"
  },
  "a share": { says: "Samples 10% of traces.", files: ts("const sampleRate = «0.1¦0.25»"), finds: "`25%`" },
  "a value in a config file": {
    says: "Runs 4 replicas.",
    files: { "deploy/shop.yaml": "spec:\n  replicas: «4¦6»\n" },
    finds: "`6`"
  },
  "a negative number": {
    says: "Unknown carts get the code -32002.",
    files: ts("const code = «-32002¦-32602»"),
    finds: "32602",
    draft: "Unknown carts get the code -32602."
  },
  "a version": {
    says: "Needs zod 3.24.",
    files: { "package.json": '{\n  "dependencies": {\n    "zod": "^«3.24.0¦3.25.1»"\n  }\n}\n' },
    finds: "`3.25.1`"
  },
  "a value that the title states": {
    says: "The host is slow.",
    title: "Raise the timeout to 30s",
    files: ts("const timeoutMs = «5000¦30000¦45000»"),
    finds: "The title says `30s`",
    draft: null
  },
  "a value of the base that was to stay": {
    says: "Keeps the 30s timeout.",
    files: ts("const timeoutMs = «30000¦30000¦9000»\n«¦send()¦send()»"),
    finds: "`9s`"
  },
  "a constant of the base that the change uses": {
    says: "Waits for at most 30s.",
    files: ts("const MAX_WAIT_MS = «30000¦30000¦9000»\n\n«¦wait(MAX_WAIT_MS)¦wait(MAX_WAIT_MS)»"),
    finds: "`9s`"
  },
  "a default that is on": {
    says: "Compression is on by default.",
    files: ts("const { compression = «true¦false» } = options"),
    finds: "makes that `off`",
    draft: "Compression is off by default."
  },
  "a default in the next sentence": {
    says: "Adds a strict mode. It defaults to `False`.",
    files: { "shop/load.py": "def load(path, strict=«False¦True»):\n    pass\n" },
    finds: "`True`"
  },
  "a default under a negative name": {
    says: "Telemetry is enabled by default.",
    files: ts("const disableTelemetry = «false¦true»"),
    finds: "`enabled`"
  },
  "a string": {
    says: "The log format defaults to `json`.",
    files: ts('const format = options.format ?? "«json¦pretty»"'),
    finds: "`pretty`",
    draft: "The log format defaults to `pretty`."
  },
  "a route": {
    says: "Adds GET /api/orders.",
    files: ts('app.get("/api/«orders¦purchases»", list)'),
    finds: "`/api/purchases`"
  },
  "a key, without repeating it": {
    says: "The token is `change-me`.",
    files: ts('const token = "«change-me¦a8Kq2Zr7Lm4Xw9Tb6Yc3Vd1N»"'),
    finds: "has since changed that.",
    draft: null
  },

  "a number that is not stated": { says: "Retries failed calls.", files: ts("const retries = «3¦8»") },
  "the same number for something else": {
    says: "Retries up to 3 times.",
    files: ts("const retries = 3\nconst indent = «3¦4»")
  },
  "the same number, with the stated one elsewhere": {
    says: "Retries up to 3 times.",
    files: ts("const indent = «3¦4»")
  },
  "the same number under a like name": {
    says: "Retries up to 3 times.",
    files: ts("const maxRetries = 3\nconst retryJitter = «3¦4»")
  },
  "a number that counts something else": {
    says: "The retry code of 3 packages is shared.",
    files: ts("const retries = «3¦4»")
  },
  "a value in a test": {
    says: "Retries up to 3 times.",
    files: { ...ts("send()"), "src/client.test.ts": "const retries = «3¦8»\n" }
  },
  "a value in a Rust test module": {
    says: "Retries up to 3 times.",
    files: { "src/send.rs": "fn send() {}\n#[cfg(test)]\nmod tests {\n    const RETRIES: u8 = «3¦8»;\n}\n" }
  },
  "a value in a comment": { says: "Retries up to 3 times.", files: ts("send() // retries «3¦8»") },
  "the same time in another unit": {
    says: "A 30s timeout.",
    files: ts("const «timeoutSeconds = 30¦timeoutMs = 30 * 1000»")
  },
  "a value that moved to a constant": {
    says: "Retries up to 3 times.",
    files: ts("«retry(3)¦const N = 3\nretry(N, 5)»")
  },
  "the same bound, written another way": {
    says: "The page size must be over 20.",
    files: ts("if (pageSize «> 20¦>= 21») send()")
  },
  "the value that the change replaces": { says: "Raises the retries from 3.", files: ts("const retries = «3¦8»") },
  "a value that the description foretold": {
    says: "The 256 events of the buffer were too few.",
    files: ts("const bufferEvents = «256¦256¦4096»\n«¦send()¦send()»")
  },
  "a sentence that has the new value too": {
    says: "Retries 3 times, or 8 times in CI.",
    files: ts("const retries = «3¦8»")
  },
  "a value in the background": {
    says: "## Problem\n\nWe retry 3 times.\n\n## Fix\n\nBack off.",
    files: ts("const retries = «3¦8»")
  },
  "another switch": {
    says: "Compression is on by default.",
    files: ts("const compression = true\nconst keepAlive = «true¦false»")
  },
  "a switch that is a condition": {
    says: "When caching is set to true, reads are fast.",
    files: ts("warm({ caching: «true¦false» })")
  }
})

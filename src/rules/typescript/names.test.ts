import { expect, it } from "vitest"
import { testRule } from "../../../test/rule-tester.ts"
import { acronymCase } from "./acronym-case.ts"
import { withAcronymsAsWords } from "./acronyms.ts"
import { identifierCase } from "./identifier-case.ts"

it.each([
  ["userID", "userId"],
  ["userIDs", "userIds"],
  ["XMLHTTPClient", "XmlHttpClient"],
  ["IHTTPClient", "IHttpClient"],
  ["IPCMessage", "IpcMessage"],
  ["UTF8Reader", "Utf8Reader"],
  ["RAW_parseURL", "RAW_parseUrl"]
])("spells %s as %s", (name, wanted) => expect(withAcronymsAsWords(name)).toBe(wanted))

it.each(["IUser", "TValue", "OAuthToken", "getXAxis", "offsetXY", "isAVNode", "E2ETest", "MAX_URL", "ID"])(
  "finds no acronym to respell in %s",
  (name) => expect(withAcronymsAsWords(name)).toBe(name)
)

const inModule = (code: string) => `${code}\nexport {}`
const renamed = (code: string, fixed: string) => ({ code: inModule(code), fixed: inModule(fixed) })

testRule(acronymCase, {
  valid: [
    "const { baseURL, apiURL = '' } = options",
    "const baseURL = options?.baseURL",
    'const OpenAI = require("openai")',
    "interface Options { baseURL: string }",
    "class A { toJSON() {} }\nclass B extends Base { getURL() {} }",
    "declare global { interface HTMLThing {} }",
    "const isHTMLElement = true, hasIPv6 = true",
    'import { SSETransport } from "streams"\nclass MockSSETransport {}',
    { code: "const userID = 1", options: { allow: ["ID"] } }
  ],
  invalid: [
    ...[
      "export const { a: [apiURL] } = b",
      "const apiURL = 1\nexport { apiURL }",
      "const apiURL = 1, apiUrl = 2",
      "const apiURL = apiUrl",
      "const apiURL = 1\neval(code)",
      "/** @param apiURL Where to go. */\nfunction go(apiURL) {}",
      "function parseURL() {}\nlog(parseURL.name)",
      "class HTTPError extends Error {}",
      "@Entity() class APIKey {}",
      "class APIKey {}\nregister(APIKey)",
      "class A { constructor(readonly apiURL = '') {} }",
      "class A { getURL() {} }"
    ].map(inModule),
    "var sharedURL = 1",
    renamed(
      "const apiURL = 1\nuse(apiURL, a.apiURL, { apiURL: 2 })",
      "const apiUrl = 1\nuse(apiUrl, a.apiURL, { apiURL: 2 })"
    ),
    renamed("let apiURL\n;({ apiURL = 1 } = a)", "let apiUrl\n;({ apiURL: apiUrl = 1 } = a)"),
    renamed("const apiURL = 1\nconst f = ({ apiURL }) => apiURL", "const apiUrl = 1\nconst f = ({ apiURL }) => apiURL"),
    renamed("class APIKey { next?: APIKey }\nnew APIKey()", "class ApiKey { next?: ApiKey }\nnew ApiKey()"),
    renamed("type APIError = any\ntry {} catch (e: APIError) {}", "type ApiError = any\ntry {} catch (e: ApiError) {}"),
    renamed("const is = (aURL): aURL is string => true", "const is = (aUrl): aUrl is string => true"),
    {
      ...renamed("const f = (oldURL, newURL) => oldURL + newURL", "const f = (oldUrl, newUrl) => oldUrl + newUrl"),
      count: 2
    },
    { ...renamed("const myURLId = 1\nconst myUrlID = 2", "const myUrlId = 1\nconst myUrlID = 2"), count: 2 },
    {
      ...renamed(
        "const URLBar = () => null\n;<URLBar URLBar></URLBar>",
        "const UrlBar = () => null\n;<UrlBar URLBar></UrlBar>"
      ),
      path: "a.tsx"
    }
  ]
})

testRule(identifierCase, {
  valid: [
    "const _unused = 1, events$ = of(), __dirname = here, größe_neu = 2",
    "const user_id = find()\nsend({ user_id })",
    "function Point() {}\nnew Point()",
    "export function GET() {}",
    "type symbol_ = Check<symbol>\nexport type { symbol_ as symbol }",
    "const DEFAULT_SORT = () => 0",
    "let Driver: typeof Client | null = null",
    "const limits = load()\ntype limits = typeof limits",
    "const Gate: React.FC<Props> = ({ children }) => children",
    "const Page = (item) => Schema.Struct({ items: Schema.Array(item) })",
    "function MailerLive(host: string): Layer.Layer<Mailer> { return make(host) }",
    { code: "export function Fragment() {}", path: "src/jsx-runtime.ts" },
    'import { createElement } from "react"\nexport const Row = () => createElement("tr")',
    "function Timestamped(base) {}\nclass Order extends Timestamped(Row) {}",
    "const mount = (Component) => {}",
    "class A extends Base { on_open() {} }",
    { code: "const Row = () => <tr />", path: "a.tsx" },
    { code: "const load_user = () => {}", options: { types: "pascal" } },
    ...[
      "const client = connect()",
      "function f() { const limit = 1 }",
      'const Marker = "a"\ntype Marker = typeof Marker'
    ].map((code) => ({ code, options: { constants: "constant" } })),
    { code: "export const revalidate = 60", path: "app/page.tsx", options: { constants: "constant" } }
  ],
  invalid: [
    { code: "interface user_row {}", message: "`UserRow`" },
    { code: "function LoadUser() {}", message: "`loadUser`" },
    { code: "const f = (_user_id) => {}", message: "`_userId`" },
    "class A { load_user() {} }",
    "let Count = 0",
    { code: "let userId", options: { variables: "snake" }, message: "`user_id`" },
    { code: "const MAX_AGE = 60 * 60", options: { constants: "camel" }, message: "`maxAge`" }
  ]
})

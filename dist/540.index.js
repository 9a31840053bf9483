"use strict";exports.id=540,exports.ids=[540],exports.modules={21540:((e,t,n)=>{n.r(t),n.d(t,{initCommand:()=>T});var r=n(91402),i=n(33123),a=n(89514),o=n(33309),s=n(10241),c=n(47873),l=n(14717),u=n(10308),d=n(69142),f=n(95090),p=n(7905),m=n(14031),h=n(20759),g=n(34859);let _=`bylaws-dev/bylaws`,v=({hasLockfile:e,isPinned:t,manager:n,nodeVersionFile:r})=>{let i=`- uses: actions/setup-node@v6\n  with:\n    ${r?`node-version-file: ${r}`:`node-version: 24`}`,a=e?` --frozen-lockfile`:``;switch(n){case void 0:return[];case`npm`:return[i,`- run: npm ${e?`ci`:`install`}`];case`pnpm`:return[`- uses: pnpm/action-setup@v4${t?``:`
  with:
    version: 10`}`,i,`- run: pnpm install${a}`];case`yarn`:return t?[`- run: corepack enable`,i,`- run: yarn install`]:[i,`- run: yarn install${a}`];case`bun`:return[`- uses: oven-sh/setup-bun@v2`,`- run: bun install${a}`]}},y=e=>`name: Bylaws

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, ready_for_review]
  merge_group:
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: bylaws-\${{ github.event.pull_request.number || github.ref }}

jobs:
  bylaws:
    runs-on: ubuntu-latest
    steps:
${[`- uses: actions/checkout@v6`,...v(e),`- uses: ${_}@v1`].join(`
`).replace(/^/gm,`      `)}
`,b=`# yaml-language-server: $schema=https://raw.githubusercontent.com/${_}/v1/bylaws.schema.json

# What is set here outranks the convention documents. \`bylaws rules\` shows what is in force.

# Files that no rule reads, such as "fixtures/**".
ignore: []

# Each is auto, off or a command.
tools:
  typecheck: auto
  lint: auto

# Each is off, warning, error, or a map such as { severity: error, style: kebab, files: ["src/**"] }.
rules: {}
`;var x=n(71028);let S=o.D9k(function*(e){let t=t=>e.entries.has(t),n=(0,g.dw)((yield*e.read([`package.json`])).get(`package.json`)?.text)?.packageManager,r=(0,c.n_)(n,t)??(t(`package.json`)?`npm`:void 0);return{manager:r,hasLockfile:[...c.qO].some(([e,n])=>n===r&&t(e)),isPinned:n!==void 0,nodeVersionFile:[`.nvmrc`,`.node-version`].find(t)}}),C=e=>o.TjK(e.read([...e.entries.keys()].filter(e=>e.startsWith(`.github/workflows/`))),e=>[...e].find(([,{text:e}])=>e?.includes(`${_}@`))?.[0]),w=o.D9k(function*(e,t,n){let a=yield*r.Q2,o=yield*i.wA,s=o.join((yield*u.T).root,e);return n!==void 0||(yield*a.exists(s))?`Kept ${(0,m.g$)((0,m.TN)(n??e))}, which is already there.`:(yield*a.makeDirectory(o.dirname(s),{recursive:!0}),yield*a.writeFileString(s,t,{flag:`wx`}),`Wrote ${e}.`)},(e,t)=>o.xm_(e,e=>new s.dz({message:`Could not write ${t}: ${e.message}`}))),T=o.JkU(function*(){let e=yield*(0,f.Zc)(yield*(0,d.P)(`all`)),{policy:t}=yield*(0,p.tb)(e),n=yield*S(e),r=[n.manager?`The package manager is ${n.manager}.`:`There is no package.json, so the workflow installs nothing.`,yield*w(`.github/workflows/bylaws.yml`,y(n),yield*C(e)),yield*w(p.fZ[0]??``,b,t.configPath)],i=t.unenforced.length>0?`\`bylaws rules\` also lists ${(0,l.LS)(t.unenforced.length,`instruction`)} that Bylaws does not enforce. `:``;return yield*a.Rm([r.join(`
`),(0,h.W)(t,yield*x.MF),`${i}\`bylaws audit\` shows where the repository stands.`].join(`

`)),0})}),20759:((e,t,n)=>{n.d(t,{W:()=>l,z:()=>u});var r=n(42218),i=n(14717),a=n(14031);let o=e=>(0,a.g$)((0,i.xv)((0,a.TN)(e),160)),s=e=>typeof e==`string`?e:Array.isArray(e)?e.map(s).join(`, `):JSON.stringify(e),c=({except:e,files:t,id:n,options:r,severity:i,source:a},c,l)=>{let u=[...Object.entries(r).flatMap(([e,t])=>s(t)?[`${e}: ${s(t)}`]:[]),...t.length>0?[`in ${t.join(`, `)}`]:[],...e.length>0?[`except ${e.join(`, `)}`]:[]],d=a?`${a.path}:${a.line} “${a.text}”`:c.configPath?`by default, or from ${c.configPath}`:`by default`;return`  ${l[i===`error`?`red`:`yellow`](i.padEnd(8))}${l.bold(n)}${u.map(e=>` · ${o(e)}`).join(``)}\n          ${l.dim(o(d))}`},l=(e,t)=>{let n=[...e.documents,...e.configPath?[e.configPath]:[]];return[n.length>0?(0,a.g$)(`Read ${n.map(a.TN).join(`, `)}.`):`Found no convention document and no config.`,[t.bold(`${(0,i.LS)(new Set(e.settings.map(({id:e})=>e)).size,`rule`)} in force`),...e.settings.map(n=>c(n,e,t))].join(`
`)].join(`

`)},u=(e,t)=>{let n=[...(0,r.$)(e.unenforced,({path:e})=>e)].flatMap(([e,n])=>[`  ${o(e)}`,...n.map(({line:e,reason:n,text:r})=>`  ${t.dim(String(e).padStart(5))}  ${o(r)}${n?`\n         ${t.yellow(o(`Left off: ${n}`))}`:``}`)]),a=t.bold(`${(0,i.LS)(e.unenforced.length,`instruction`)} that Bylaws does not enforce`);return[l(e,t),...n.length>0?[[a,...n].join(`
`)]:[]].join(`

`)}})};
"use strict";exports.id=540,exports.ids=[540],exports.modules={21540:((e,t,n)=>{n.r(t),n.d(t,{initCommand:()=>N});var r=n(91402),i=n(33123),a=n(89514),o=n(33309),s=n(44538),c=n(10241),l=n(47873),u=n(10308),d=n(71638),f=n(69142),p=n(95090),m=n(45416),h=n(970),g=n(87908),_=n(24126),v=n(14031),y=n(20759),b=n(50816),x=n(34859),S=n(92857);let C=`bylaws-dev/bylaws`,w=({hasLockfile:e,isPinned:t,manager:n,nodeVersionFile:r,pnpmVersion:i=10})=>{let a=[`- uses: actions/setup-node@v7
  with:`,r?`node-version-file: ${r}`:`node-version: 24`,...e?[]:[`package-manager-cache: false`]].join(`
    `),o=e?` --frozen-lockfile`:``;switch(n){case void 0:return[];case`npm`:return[a,`- run: npm ${e?`ci`:`install`}`];case`pnpm`:return[`- uses: pnpm/action-setup@v6${t?``:`\n  with:\n    version: ${i}`}`,a,`- run: pnpm install${o}`];case`yarn`:return t?[`- run: corepack enable`,a,`- run: yarn install`]:[a,`- run: yarn install${o}`];case`bun`:return[`- uses: oven-sh/setup-bun@v2`,`- run: bun install${o}`]}},T=e=>`name: Bylaws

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
${[`- uses: actions/checkout@v7
  with:
    persist-credentials: false`,...w(e),`- uses: ${C}@v1`].join(`
`).replace(/^/gm,`      `)}
`,E=`# yaml-language-server: $schema=https://raw.githubusercontent.com/${C}/v1/bylaws.schema.json

# What is set here outranks the convention documents. \`bylaws rules\` shows what is in force.

# Files that no rule reads, such as "fixtures/**".
ignore: []

# Each is auto, off or a command.
tools:
  typecheck: auto
  lint: auto
  # Formatting differences are warnings. With this line they are errors.
  # format: auto

# Each is off, warning, error, or a map such as { severity: error, style: kebab, files: ["src/**"] }.
rules: {}
`;var D=n(71028);let O=new Map([[`5.1`,5],[`5.2`,5],[`5.3`,6],[`5.4`,7],[`6.0`,8],[`6.1`,8]]),k=o.JkU(function*(){let[e,t,{root:n}]=yield*o.Q7R([r.Q2,i.wA,u.T]),a=yield*o.DM4(e.readFileString(t.join(n,`pnpm-lock.yaml`)),()=>``);return O.get(/^lockfileVersion: ["']?([\d.]+)/m.exec(a)?.[1]??``)}),A=o.D9k(function*(e){let t=t=>e.entries.has(t),n=(0,x.dw)((yield*e.read([`package.json`])).get(`package.json`)?.text)?.packageManager,r=(0,l.n_)(n,t)??(t(`package.json`)?`npm`:void 0);return{manager:r,hasLockfile:[...l.qO].some(([e,n])=>n===r&&t(e)),isPinned:n!==void 0,pnpmVersion:yield*k,nodeVersionFile:[`.nvmrc`,`.node-version`].find(t)}}),j=e=>o.TjK(e.read([...e.entries.keys()].filter(e=>e.startsWith(`.github/workflows/`))),e=>[...e].find(([,{text:e}])=>e?.includes(`${C}@`))?.[0]),M=o.D9k(function*(e,t,n){let a=yield*r.Q2,o=yield*i.wA,s=o.join((yield*u.T).root,e);return n!==void 0||(yield*a.exists(s))?`Kept ${(0,v.g$)((0,v.TN)(n??e))}, which is already there.`:(yield*a.makeDirectory(o.dirname(s),{recursive:!0}),yield*a.writeFileString(s,t,{flag:`wx`}),`Wrote ${e}.`)},(e,t)=>o.xm_(e,e=>new c.dz({message:`Could not write ${t}: ${e.message}`}))),N=o.JkU(function*(){let e=yield*(0,p.Zc)(yield*(0,f.P)(`all`)),t=yield*(0,m.tb)(e),n=yield*(0,h.withPractice)(t.policy,yield*(0,m.bM)(t),e),r=yield*A(e),i=yield*(0,S.K)(e,t),o=[r.manager?`The package manager is ${r.manager}.`:`There is no package.json, so the workflow installs nothing.`,yield*M(`.github/workflows/bylaws.yml`,T(r),yield*j(e)),yield*M(m.fZ[0]??``,E,n.configPath)],c=yield*D.MF;yield*a.Rm(`${o.join(`
`)}\n\n${(0,y.WH)(n,c)}\n\n${(0,_.v)(i,c)}\n`);let l=yield*(0,d.fq)(`HEAD`);if(s.Ru(l)){let e=(0,D.jA)(`commits`,1),n=yield*(0,g.e)({tip:l.value,last:10,policy:t,failOn:`error`,onProgress:e});yield*a.Rm(`${(0,b.c)(n,1,c)} \`bylaws replay\` goes further back.\n`)}return yield*a.Rm((0,y.zG)(n,i)),0})}),87908:((e,t,n)=>{n.d(t,{e:()=>m});var r=n(33309),i=n(42218),a=n(68396),o=n(14717),s=n(87290),c=n(70928),l=n(39370),u=n(45416),d=n(23872);let f=(e,{message:t})=>({version:1,findings:[],checks:[{name:`rules`,status:`errored`}],skipped:[],notes:[{kind:`unread-commit`,message:`${e.slice(0,7)} could not be read: ${t}`}]}),p=(e,t)=>r.TjK((0,c.q)(t,`^${e}`),e=>({commits:e})),m=r.fn(`replay`)(function*({failOn:e,last:t,only:n,onProgress:c,policy:m,tip:h}){let{changes:g,isCutShort:_}=yield*(0,l.A)(h,t),v={policy:m,rules:yield*(0,u.bM)(m,n),cache:new Map},y=0,b=yield*r.jJl(g,({base:t,commit:i,subject:o})=>(0,s.p)(t,i).pipe(r.qIB(e=>(0,d.N)({target:{change:e,authorship:p(t,i)},fixed:v,only:n,tools:{skip:`a replay runs no tools`}})),r.KuX(`GitError`,e=>r.PyW(f(i,e))),r.TjK(t=>({commit:i,subject:o,verdict:(0,a.Vj)(t,e),report:t})),r.Mim(()=>c(++y,g.length))),{concurrency:3}),x=b.flatMap(({report:e})=>e.notes??[]),S=x.filter(({kind:e})=>e===`set-aside`),C=[...(0,u.wS)(m.policy),...[...(0,i.$)(S,({rule:e})=>e)].map(([e,{length:t}])=>({kind:`set-aside`,rule:e,message:`Set aside \`${e}\` in ${(0,o.LS)(t,`commit`)}, because the code around its findings does otherwise.`})),...x.filter(({kind:e})=>e===`unread-commit`),..._?[{kind:`shallow-clone`,message:`This clone is shallow, so the replay reached ${g.length} of ${(0,o.LS)(t,`commit`)}. Run \`git fetch --deepen=${t}\` to get the rest.`}]:[]];return{version:1,commits:b.map(({report:e,...t})=>({...t,findings:e.findings})),notes:C}})}),50816:((e,t,n)=>{n.d(t,{c:()=>v,S:()=>h});var r=n(62905),i=n(42218),a=n(79484),o=n(20438),s=n(35457),c=n(68396);let l=a._kM({commit:o.Vr,subject:a.QfV,verdict:c.Y,findings:a.O31(s.wI)}),u=a._kM({version:a.uSQ(1),commits:a.O31(l),notes:a.lqM(a.O31(c.L7))});var d=n(14717),f=n(14031),p=n(32794),m=n(64792);let h=e=>(0,p.aB)(r.Kc(u)(e)),g=({commit:e,finding:{excerpt:t,line:n,message:r,path:i}},a)=>[`  ${a.dim(e.commit.slice(0,7))} ${(0,f.tl)([i,n].filter(Boolean).join(`:`))}`.trimEnd(),`    ${(0,f.tl)(r)}`,...t?[`    ${a.dim(`│`)} ${(0,f.tl)(t.split(`
`,1)[0]??``,120)}`]:[]],_=(e,t,n,r)=>{let a=[...(0,i.$)(t,({commit:e})=>e).values()],o=t[0]?.finding.source,s=[...a.flatMap(e=>e.slice(0,1)),...a.flatMap(e=>e.slice(1))];return[`${r.bold((0,f.tl)(e))}: ${(0,m.N4)(t.map(({finding:e})=>e))} in ${(0,d.LS)(a.length,`commit`)}`,...o?[r.dim(`  ${(0,f.tl)(`${o.path}:${o.line} says “${(0,d.xv)(o.text,120)}”`,300)}`)]:[],...s.slice(0,n).flatMap(e=>g(e,r))].join(`
`)},v=({commits:e,notes:t=[]},n,r)=>{let a=e.flatMap(e=>e.findings.map(t=>({commit:e,finding:t}))),o=[...(0,i.$)(a,({finding:{rule:e,source:t}})=>`${e} ${t?.path}:${t?.line}`).values()].sort((e,t)=>t.length-e.length),s=e.filter(({verdict:e})=>e===`failed`),c=e.filter(({verdict:e})=>e===`incomplete`).length,l=e.filter(({findings:e,verdict:t})=>t===`passed`&&e.length>0).length,u=[r.bold(`Would have failed`),...s.slice(0,10).map(({commit:e,subject:t})=>`  ${r.dim(e.slice(0,7))} ${(0,f.tl)(t,100)}`),...s.length>10?[`  and ${s.length-10} more`]:[]],p=[`${s.length} would have failed`,`${l} passed with warnings`,`${e.length-s.length-l-c} had no finding`,...c>0?[`${c} could not be checked in full`]:[]];return[...o.map(e=>_(e[0]?.finding.rule??``,e,n,r)),s.length>0&&u.join(`
`),t.map(({message:e})=>(0,f.tl)(e,400)).join(`
`),`${r.bold(`Replayed ${(0,d.LS)(e.length,`commit`)}: ${p.join(`, `)}.`)}\n`+r.dim(`A replay judges by today's documents and config. It runs no tools, and knows no titles, descriptions or branch names.`)].filter(Boolean).join(`

`)}})};
"use strict";exports.id=540,exports.ids=[540,970],exports.modules={21540:((e,t,n)=>{n.r(t),n.d(t,{initCommand:()=>A});var r=n(91402),i=n(33123),a=n(89514),o=n(33309),s=n(44538),c=n(10241),l=n(47873),u=n(14717),d=n(10308),f=n(71638),p=n(69142),m=n(95090),h=n(88851),g=n(970),_=n(43903),v=n(14031),y=n(20759),b=n(50816),x=n(34859);let S=`bylaws-dev/bylaws`,C=({hasLockfile:e,isPinned:t,manager:n,nodeVersionFile:r})=>{let i=`- uses: actions/setup-node@v6\n  with:\n    ${r?`node-version-file: ${r}`:`node-version: 24`}`,a=e?` --frozen-lockfile`:``;switch(n){case void 0:return[];case`npm`:return[i,`- run: npm ${e?`ci`:`install`}`];case`pnpm`:return[`- uses: pnpm/action-setup@v4${t?``:`
  with:
    version: 10`}`,i,`- run: pnpm install${a}`];case`yarn`:return t?[`- run: corepack enable`,i,`- run: yarn install`]:[i,`- run: yarn install${a}`];case`bun`:return[`- uses: oven-sh/setup-bun@v2`,`- run: bun install${a}`]}},w=e=>`name: Bylaws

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
${[`- uses: actions/checkout@v6`,...C(e),`- uses: ${S}@v1`].join(`
`).replace(/^/gm,`      `)}
`,T=`# yaml-language-server: $schema=https://raw.githubusercontent.com/${S}/v1/bylaws.schema.json

# What is set here outranks the convention documents. \`bylaws rules\` shows what is in force.

# Files that no rule reads, such as "fixtures/**".
ignore: []

# Each is auto, off or a command.
tools:
  typecheck: auto
  lint: auto

# Each is off, warning, error, or a map such as { severity: error, style: kebab, files: ["src/**"] }.
rules: {}
`;var E=n(71028);let D=o.D9k(function*(e){let t=t=>e.entries.has(t),n=(0,x.dw)((yield*e.read([`package.json`])).get(`package.json`)?.text)?.packageManager,r=(0,l.n_)(n,t)??(t(`package.json`)?`npm`:void 0);return{manager:r,hasLockfile:[...l.qO].some(([e,n])=>n===r&&t(e)),isPinned:n!==void 0,nodeVersionFile:[`.nvmrc`,`.node-version`].find(t)}}),O=e=>o.TjK(e.read([...e.entries.keys()].filter(e=>e.startsWith(`.github/workflows/`))),e=>[...e].find(([,{text:e}])=>e?.includes(`${S}@`))?.[0]),k=o.D9k(function*(e,t,n){let a=yield*r.Q2,o=yield*i.wA,s=o.join((yield*d.T).root,e);return n!==void 0||(yield*a.exists(s))?`Kept ${(0,v.g$)((0,v.TN)(n??e))}, which is already there.`:(yield*a.makeDirectory(o.dirname(s),{recursive:!0}),yield*a.writeFileString(s,t,{flag:`wx`}),`Wrote ${e}.`)},(e,t)=>o.xm_(e,e=>new c.dz({message:`Could not write ${t}: ${e.message}`}))),A=o.JkU(function*(){let e=yield*(0,m.Zc)(yield*(0,p.P)(`all`)),t=yield*(0,h.tb)(e),n=yield*(0,g.withPractice)(t.policy,yield*(0,h.bM)(t),e),r=yield*D(e),i=[r.manager?`The package manager is ${r.manager}.`:`There is no package.json, so the workflow installs nothing.`,yield*k(`.github/workflows/bylaws.yml`,w(r),yield*O(e)),yield*k(h.fZ[0]??``,T,n.configPath)],o=n.unenforced.length>0?`\`bylaws rules\` also lists ${(0,u.LS)(n.unenforced.length,`instruction`)} that Bylaws does not enforce. `:``;yield*a.Rm([i.join(`
`),(0,y.W)(n,yield*E.MF),`${o}\`bylaws audit\` shows where the repository stands.`].join(`

`));let c=yield*(0,f.fq)(`HEAD`);if(s.$I(c))return 0;let l=(0,E.jA)(`commits`,1),d=yield*(0,_.e)({tip:c.value,last:10,policy:t,failOn:`error`,onProgress:l});return yield*a.Rm(`\n${(0,b.c)(d,1,yield*E.MF)} \`bylaws replay\` goes further back.`),0})}),970:((e,t,n)=>{n.r(t),n.d(t,{survey:()=>u,withPractice:()=>d});var r=n(33309),i=n(59426),a=n(88454),o=n(51234),s=n(88824);let c=[{role:`source`,noun:`source file`,place:`the source`},{role:`test`,noun:`test file`,place:`tests`},{role:`support`,noun:`support file`,place:`scripts and examples`}],l=(e,t)=>{let n={files:t.reduce((e,{files:t})=>e+t,0),breaking:t.reduce((e,{breaking:t})=>e+t,0)},r=c.flatMap((e,n)=>{let r=t[n];return r&&r.files>0?[{...e,practice:r}]:[]}),i=(r.length>0?r:[{noun:`file`,place:``,practice:n}]).map(t=>({...t,standing:(0,s.YP)(e,t.practice)})),a=i.filter(({standing:e})=>e===`set-aside`),o=i.filter(e=>!(`role`in e)||e.role!==`support`),l=(o.length>0?o:i).every(({standing:e})=>e===`set-aside`),u=a.map(({noun:e,practice:t})=>(0,s.hG)(t,e)).join(`, and `),d=(o.length>0?o:i).some(({standing:e})=>e===`error`)?`error`:`warning`;return{setting:l?void 0:{...e,severity:d,practice:n.files>0?n:void 0},setAside:a.length>0&&e.source?{...e.source,reason:`${e.id} is set aside${l?``:` in ${a.map(({place:e})=>e).join(` and `)}`}: ${u}.`}:void 0}},u=r.D9k(function*(e,t,n){let{sampleOf:r}=(0,a.D)(e,e=>!(0,i._I)(n,e)),s=t.flatMap(e=>c.map(({role:t})=>({active:e,paths:e.rule.changesOnly?[]:r(e,{folder:``,role:t})}))),u=yield*(0,o.x)(e,s,new Map);return t.map(({setting:e},t)=>l(e,u.slice(t*c.length,(t+1)*c.length)))}),d=(e,t,n)=>r.TjK(u(n,t,e.ignore),t=>({...e,settings:t.flatMap(({setting:e})=>e??[]),unenforced:[...e.unenforced,...t.flatMap(({setAside:e})=>e??[])].sort((t,n)=>e.documents.indexOf(t.path)-e.documents.indexOf(n.path)||t.line-n.line)}))}),43903:((e,t,n)=>{n.d(t,{e:()=>h});var r=n(33309),i=n(42218),a=n(68396),o=n(14717),s=n(87290),c=n(20438),l=n(10308),u=n(71638);let d=r.D9k(function*(e,t){let n=yield*l.T,r=yield*n.text([`log`,`-z`,`--first-parent`,`--no-notes`,`--max-count=${t}`,`--format=%H %P%n%s`,e,`--`]),i=[];for(let e of r.split(`\0`).filter(Boolean)){let[t=``,r=``]=e.split(`
`),[a=``,o]=t.split(` `);if(!o&&/^tree \w+\nparent /.test(yield*n.text([`cat-file`,`commit`,a])))return{changes:i,isCutShort:!0};i.push({commit:c.Vr.make(a),base:o?c.Vr.make(o):yield*u.in,subject:r})}return{changes:i,isCutShort:!1}});var f=n(88851),p=n(40848);let m=(e,{message:t})=>({version:1,findings:[],checks:[{name:`rules`,status:`errored`}],skipped:[],notes:[{kind:`unread-commit`,message:`${e.slice(0,7)} could not be read: ${t}`}]}),h=r.fn(`replay`)(function*({failOn:e,last:t,only:n,onProgress:c,policy:l,tip:u}){let{changes:h,isCutShort:g}=yield*d(u,t),_={policy:l,rules:yield*(0,f.bM)(l,n),cache:new Map},v=0,y=yield*r.jJl(h,({base:t,commit:i,subject:o})=>(0,s.p)(t,i).pipe(r.qIB(e=>(0,p.N)({target:{change:e},fixed:_,only:n,tools:{skip:`a replay runs no tools`}})),r.KuX(`GitError`,e=>r.PyW(m(i,e))),r.TjK(t=>({commit:i,subject:o,verdict:(0,a.Vj)(t,e),report:t})),r.Mim(()=>c(++v,h.length))),{concurrency:3}),b=y.flatMap(({report:e})=>e.notes??[]),x=b.filter(({kind:e})=>e===`set-aside`),S=[...(0,f.wS)(l.policy),...[...(0,i.$)(x,({rule:e})=>e)].map(([e,{length:t}])=>({kind:`set-aside`,rule:e,message:`Set aside \`${e}\` in ${(0,o.LS)(t,`commit`)}, because the code around its findings does otherwise.`})),...b.filter(({kind:e})=>e===`unread-commit`),...g?[{kind:`shallow-clone`,message:`This clone is shallow, so the replay reached ${h.length} of ${(0,o.LS)(t,`commit`)}. Run \`git fetch --deepen=${t}\` to get the rest.`}]:[]];return{version:1,commits:y.map(({report:e,...t})=>({...t,findings:e.findings})),notes:S}})}),20759:((e,t,n)=>{n.d(t,{W:()=>l,z:()=>u});var r=n(42218),i=n(14717),a=n(14031);let o=e=>(0,a.g$)((0,i.xv)((0,a.TN)(e),160)),s=e=>typeof e==`string`?e:Array.isArray(e)?e.map(s).join(`, `):JSON.stringify(e),c=({except:e,files:t,id:n,options:r,practice:a,severity:c,source:l},u,d)=>{let f=[...Object.entries(r).flatMap(([e,t])=>s(t)?[`${e}: ${s(t)}`]:[]),...t.length>0?[`in ${t.join(`, `)}`]:[],...e.length>0?[`except ${e.join(`, `)}`]:[],...a?[`followed by ${a.files-a.breaking} of ${(0,i.LS)(a.files,`sampled file`)}`]:[]],p=l?`${l.path}:${l.line} “${l.text}”`:u.configPath?`by default, or from ${u.configPath}`:`by default`;return`  ${d[c===`error`?`red`:`yellow`](c.padEnd(8))}${d.bold(n)}${f.map(e=>` · ${o(e)}`).join(``)}\n          ${d.dim(o(p))}`},l=(e,t)=>{let n=[...e.documents,...e.configPath?[e.configPath]:[]];return[n.length>0?(0,a.g$)(`Read ${n.map(a.TN).join(`, `)}.`):`Found no convention document and no config.`,[t.bold(`${(0,i.LS)(new Set(e.settings.map(({id:e})=>e)).size,`rule`)} in force`),...e.settings.map(n=>c(n,e,t))].join(`
`)].join(`

`)},u=(e,t)=>{let n=[...(0,r.$)(e.unenforced,({path:e})=>e)].flatMap(([e,n])=>[`  ${o(e)}`,...n.map(({line:e,reason:n,text:r})=>`  ${t.dim(String(e).padStart(5))}  ${o(r)}${n?`\n         ${t.yellow(o(`Left off: ${n}`))}`:``}`)]),a=t.bold(`${(0,i.LS)(e.unenforced.length,`instruction`)} that Bylaws does not enforce`);return[l(e,t),...n.length>0?[[a,...n].join(`
`)]:[]].join(`

`)}}),50816:((e,t,n)=>{n.d(t,{c:()=>y,S:()=>h});var r=n(62905),i=n(42218),a=n(79484),o=n(20438),s=n(35457),c=n(68396);let l=a._kM({commit:o.Vr,subject:a.QfV,verdict:c.Y,findings:a.O31(s.wI)}),u=a._kM({version:a.uSQ(1),commits:a.O31(l),notes:a.lqM(a.O31(c.L7))});var d=n(14717),f=n(14031),p=n(32794),m=n(64792);let h=e=>(0,p.aB)(r.Kc(u)(e)),g=(e,t=160)=>(0,f.g$)((0,d.xv)((0,f.TN)(e).trim(),t)),_=({commit:e,finding:{excerpt:t,line:n,message:r,path:i}},a)=>[`  ${a.dim(e.commit.slice(0,7))} ${g([i,n].filter(Boolean).join(`:`))}`.trimEnd(),`    ${g(r)}`,...t?[`    ${a.dim(`│`)} ${g(t.split(`
`,1)[0]??``,120)}`]:[]],v=(e,t,n,r)=>{let a=[...(0,i.$)(t,({commit:e})=>e).values()],o=t[0]?.finding.source,s=[...a.flatMap(e=>e.slice(0,1)),...a.flatMap(e=>e.slice(1))];return[`${r.bold(g(e))}: ${(0,m.N4)(t.map(({finding:e})=>e))} in ${(0,d.LS)(a.length,`commit`)}`,...o?[r.dim(`  ${g(`${o.path}:${o.line} says “${(0,d.xv)(o.text,120)}”`,300)}`)]:[],...s.slice(0,n).flatMap(e=>_(e,r))].join(`
`)},y=({commits:e,notes:t=[]},n,r)=>{let a=e.flatMap(e=>e.findings.map(t=>({commit:e,finding:t}))),o=[...(0,i.$)(a,({finding:e})=>e.rule)].sort(([,e],[,t])=>t.length-e.length),s=e.filter(({verdict:e})=>e===`failed`),c=e.filter(({verdict:e})=>e===`incomplete`).length,l=e.filter(({findings:e,verdict:t})=>t===`passed`&&e.length>0).length,u=[r.bold(`Would have failed`),...s.slice(0,10).map(({commit:e,subject:t})=>`  ${r.dim(e.slice(0,7))} ${g(t,100)}`),...s.length>10?[`  and ${s.length-10} more`]:[]],f=[`${s.length} would have failed`,`${l} passed with warnings`,`${e.length-s.length-l-c} had no finding`,...c>0?[`${c} could not be checked in full`]:[]];return[...o.map(([e,t])=>v(e,t,n,r)),s.length>0&&u.join(`
`),t.map(({message:e})=>g(e,400)).join(`
`),`${r.bold(`Replayed ${(0,d.LS)(e.length,`commit`)}: ${f.join(`, `)}.`)}\n`+r.dim(`A replay judges by today's documents and config. It runs no tools, and reads no pull request descriptions.`)].filter(Boolean).join(`

`)}})};
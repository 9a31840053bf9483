import { testRule } from "../../../test/rule-tester.ts"
import { noBannerComments } from "./no-banner-comments.ts"

testRule(noBannerComments, {
  valid: [
    "// a -- b\nrun()",
    "// **Careful**\nrun()",
    "// +-----+\n// | box |\n// +-----+\nrun()",
    "// -----  -----\n// name   size\nrun()",
    "/**\n * Usage\n * -----\n * Call it.\n */\nrun()",
    "/***********\n * Copyright Acme\n ***********/\nrun()",
    "const text = `\n// ==========\n`",
    { path: "a.py", code: '"""\n=====\nTitle\n=====\n"""' },
    { path: "a.py", code: "# -*- coding: utf-8 -*-" },
    { path: "a.md", code: "===== Title =====" }
  ],
  invalid: [
    { code: "// =======\n// Billing\n// =======\nrun()", fixed: "// Billing\nrun()" },
    { code: "// ── Billing ──────\n// Runs nightly.\nrun()", fixed: "// Billing\n// Runs nightly.\nrun()" },
    { code: "//////////\n////  Billing  ////\n//////////\nrun()", fixed: "// Billing\nrun()" },
    { code: "/**********\n * Billing *\n **********/\nrun()", fixed: "/* Billing */\nrun()" },
    { code: "/* ==== Billing ==== */\nrun()", fixed: "/* Billing */\nrun()" },
    { code: "// Billing\n// -------\nrun()", fixed: "// Billing\nrun()" },
    { code: "a()\n\n// --- Helpers ---\n\nb()", fixed: "a()\n\nb()" },
    { path: "a.sh", code: "##########\n# Billing #\n##########\nrun", fixed: "# Billing\nrun" },
    { path: "a.sql", code: "------------\n-- Billing\n------------\nselect 1", fixed: "-- Billing\nselect 1" },
    { path: "a.html", code: "<!-- ===== Billing ===== -->", fixed: "<!-- Billing -->" },
    "// @ts-expect-error\n/* ========== */\nrun()"
  ]
})

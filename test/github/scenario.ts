import { onTestFinished } from "vitest"
import type { Files } from "../repository.ts"
import { Project } from "./project.ts"

/** Rules of the repository's own, so that these tests do not depend on how a built-in rule words its findings. */
export const config = `rules:
  description-current: off
custom:
  - { id: no-sleep, regex: 'sleep\\(', replacement: 'waitFor(', message: Wait for the event instead. }
  - { id: no-alert, regex: 'alert\\(', message: Show a toast instead., severity: warning }
`

/** A project whose loopback GitHub stops with the test. */
export const startProject = async (files: Files = {}, objectFormat?: string) => {
  const project = await Project.create({ ".github/bylaws.yml": config, ...files }, objectFormat)
  onTestFinished(() => project.github.close())
  return project
}

/** `count` lines, each given its number. */
export const lines = (count: number, lineOf = (number: number) => `export const value${number} = ${number}`) =>
  Array.from({ length: count }, (_, index) => `${lineOf(index + 1)}\n`).join("")

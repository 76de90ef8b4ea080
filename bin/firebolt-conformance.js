#!/usr/bin/env node
import { existsSync } from 'node:fs'

const main = new URL('../dist/src/cli/main.js', import.meta.url)
if (existsSync(main)) {
  await import(main.href)
} else {
  console.error('firebolt-conformance is not built yet. Run "npm install" or "npm run build" in its folder.')
  process.exitCode = 2
}

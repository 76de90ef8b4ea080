#!/usr/bin/env node
import { existsSync } from 'node:fs'

const built = new URL('../dist/package/js/main.js', import.meta.url)
if (existsSync(built)) {
  const { main } = await import(built.href)
  await main()
} else {
  console.error('firebolt-conformance is not built yet. Run "npm install" or "npm run build" in its folder.')
  process.exitCode = 2
}

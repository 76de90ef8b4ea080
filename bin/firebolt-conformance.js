#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs'

const built = new URL('../dist/package/', import.meta.url)
// The build saves it last. Printing it takes half as long as loading the command line does.
const help = new URL('help.txt', built)

if (!existsSync(help)) {
  console.error('firebolt-conformance is not built yet. Run "npm install" or "npm run build" in its folder.')
  process.exitCode = 2
} else if (process.argv.length === 3 && process.argv[2] === '--help') {
  console.log(readFileSync(help, 'utf8').trimEnd())
} else {
  const { main } = await import(new URL('js/main.js', built).href)
  await main()
}

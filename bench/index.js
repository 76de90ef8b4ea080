// Times whole processes, each in turns with its peer. `npm run bench -- --help` shows how.
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { Argument, Command, InvalidArgumentError } from 'commander'
import * as builtIn from './works/built-in.js'
import * as examples from './works/examples.js'
import * as help from './works/help.js'
import * as link from './works/link.js'
import * as manyDevices from './works/many-devices.js'
import * as manyMethods from './works/many-methods.js'
import * as report from './works/report.js'
import * as stable from './works/stable.js'
import * as validate from './works/validate.js'

const USUAL = {
  examples,
  validate,
  'built-in': builtIn,
  link,
  'many-methods': manyMethods,
  'many-devices': manyDevices,
  help,
}
const WORKS = { ...USUAL, report, stable }

function count(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a whole number, at least 1.')
}

const program = new Command('npm run bench --')
  .addArgument(
    new Argument('[work...]', 'what to measure (default: all but report and stable)').choices(Object.keys(WORKS)),
  )
  .option('--url <url>', 'examples: a running target, such as Mock Firebolt')
  .option('--coverage <command>', 'examples: the command of @open-rpc/test-coverage; its options are added')
  .option('--source <folder>', "validate: a folder with the specification's openrpc and schemas folders")
  .option('--validator <command>', "validate: the official validator's whole command for that folder")
  .option('--runs <n>', 'how often each command runs (default: 5, or 50 for stable)', count)
  .parse()

console.log(`Node.js ${process.versions.node}, ${availableParallelism()} cores`)
for (const name of program.args.length > 0 ? program.args : Object.keys(USUAL)) {
  const { title, measure } = WORKS[name]
  console.log(`\n${name}: ${title}`)
  const folder = mkdtempSync(join(tmpdir(), 'conformance-bench-'))
  try {
    for (const line of await measure({ ...program.opts(), folder })) console.log(`  ${line}`)
  } catch (error) {
    console.error(`  error: ${error.message}`)
    process.exitCode = 1
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

// Part of the build: joins the compiled modules into what the package ships. Node takes over a millisecond to load
// each module, and a run needs three hundred.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { program } from '#src/cli/main.js'

const dist = fileURLToPath(new URL('../dist', import.meta.url))
const { dependencies } = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8'))
const shipped = join(dist, 'package')
rmSync(shipped, { recursive: true, force: true })

/** What each of these loads goes into few files, and none gets another's code. */
const USES = {
  start: ['cli/main'],
  run: ['cli/run'],
  validate: ['cli/validate', ...['openrpc', 'schemas', 'examples', 'firebolt'].map((name) => `validate/${name}/index`)],
}
let loads

function chunkOf(id, graph) {
  loads ??= Object.entries(USES).map(([use, entries]) => {
    const modules = new Set(entries.map((entry) => join(dist, `src/${entry}.js`)))
    for (const each of modules) for (const next of graph.getModuleInfo(each)?.importedIds ?? []) modules.add(next)
    return { use, modules }
  })
  const uses = loads.filter(({ modules }) => modules.has(id)).map(({ use }) => use)
  return uses[0] === 'start' ? 'start' : uses.join('-') || null
}

await build({
  input: {
    main: join(dist, 'src/cli/main.js'),
    'fleet-device': join(dist, 'src/cli/fleet-device.js'),
    library: join(dist, 'src/library/index.js'),
  },
  platform: 'node',
  preserveEntrySignatures: 'allow-extension',
  external: Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
  // Any other package would be copied in without its licence.
  plugins: [{ name: 'own-code-only', load: (id) => assert.doesNotMatch(relative(dist, id), /node_modules/) }],
  // As deep as src/support/package.ts, which finds the package's other files from there.
  output: {
    dir: join(shipped, 'js'),
    comments: false,
    codeSplitting: { groups: [{ name: chunkOf, debugName: 'by use' }], includeDependenciesRecursively: false },
  },
})

const declarations = new Set([join(dist, 'src/library/index.d.ts')])
for (const file of declarations) {
  cpSync(file, join(shipped, 'types', relative(dist, file)))
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g))
    declarations.add(join(dirname(file), `${path}.d.ts`))
}

writeFileSync(join(shipped, 'help.txt'), program.configureHelp({ helpWidth: 80 }).helpInformation())

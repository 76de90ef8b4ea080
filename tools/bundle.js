// Part of the build: joins the compiled modules into what the package ships. Node takes over a millisecond to load
// each module, and a run needs three hundred.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

const dist = fileURLToPath(new URL('../dist', import.meta.url))
const { dependencies } = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8'))
const shipped = join(dist, 'package')
rmSync(shipped, { recursive: true, force: true })

await build({
  input: {
    main: join(dist, 'src/cli/main.js'),
    'fleet-device': join(dist, 'src/cli/fleet-device.js'),
    library: join(dist, 'src/library/index.js'),
  },
  platform: 'node',
  external: Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
  // Any other package would be copied in without its licence.
  plugins: [{ name: 'own-code-only', load: (id) => assert.doesNotMatch(relative(dist, id), /node_modules/) }],
  // As deep as src/support/package.ts, which finds the package's other files from there.
  output: { dir: join(shipped, 'js'), comments: false },
})

// A Set's loop also visits what is added meanwhile.
const declarations = new Set([join(dist, 'src/library/index.d.ts')])
for (const file of declarations) {
  cpSync(file, join(shipped, 'types', relative(dist, file)))
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g))
    declarations.add(join(dirname(file), `${path}.d.ts`))
}

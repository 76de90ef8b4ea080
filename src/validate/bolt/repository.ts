// A meta-bolt repository: its layout, its layer.conf and its deps.xml (B11, B12).
import { existsSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { namesIn } from '../files/find.js'
import type { Place } from '../rule.js'
import type { SourceFile } from '../source-file.js'
import { shown } from './forms.js'
import { hasRepositoryName, isDistro, isFolder } from './paths.js'
import type { BoltReport } from './rules.js'
import { meantBy } from './sections.js'

const BUILD_FILES = ['setup-environment', 'manifests/deps.xml', 'package-configs/', 'conf/layer.conf']
const DOCUMENTS = ['README.md', 'CONTRIBUTING.md', 'LICENSE', 'COPYING', 'CHANGELOG.md', 'NOTICE']
const RECIPES = ['recipes-core/', 'recipes-devtools/', 'recipes-extended/']
const ASSIGNMENT =
  /^[ \t]*(?:export[ \t]+)?([\w${}/.+-]+?)(?::[\w:${}-]+?)?[ \t]*(?:\?{1,2}=|[:+.]=|=[+.]?)[ \t]*(["'])(.*)\2/gm

export function checkRepository(file: SourceFile, report: BoltReport): void {
  const folder = file.path
  if (isDistro(folder)) return
  const whole = { file, offset: 0 }
  if (!hasRepositoryName(folder))
    report(
      'bolt-repository',
      whole,
      `A Bolt repository is named meta-bolt-APP, and this folder is ${shown(basename(resolve(folder)))}.`,
      'warning',
    )
  for (const name of [...BUILD_FILES, ...DOCUMENTS, ...RECIPES]) {
    const path = join(folder, name)
    const wantsFolder = name.endsWith('/')
    if (existsSync(path) && isFolder(path) === wantsFolder) continue
    const near = meantBy(
      basename(path),
      namesIn(dirname(path)).filter((each) => each !== basename(path)),
    )
    const hint = near === undefined ? '' : ` Is ${shown(near)} meant to be it?`
    const message = `The repository lacks the ${wantsFolder ? 'folder' : 'file'} ${name.replace(/\/$/, '')}.${hint}`
    report('bolt-repository', whole, message, RECIPES.includes(name) ? 'warning' : undefined)
  }
}

export function checkLayerConf(file: SourceFile, report: BoltReport): void {
  // Continued lines become one, and every offset stays as it is.
  const joined = file.text.replaceAll('\\\n', '  ')
  const assignments = [...joined.matchAll(ASSIGNMENT)].map(({ 1: name = '', 3: value = '', index }) => ({
    name: name.replace(/_(append|prepend)$/, ''),
    value,
    place: { file, offset: index, length: name.length },
  }))
  const names = new Set(assignments.map(({ name }) => name))
  const severity = /^[ \t]*(require|include)[ \t]/m.test(file.text) ? 'warning' : undefined
  const need = (name: string, place: Place): void => {
    if (names.has(name)) return
    const near = assignments.find((each) => meantBy(each.name, [name]) !== undefined)
    const hint = near ? ` Is ${shown(near.name)} meant to be it?` : ''
    report('bolt-layer-conf', near?.place ?? place, `The layer does not set ${name}.${hint}`, severity)
  }
  for (const name of ['BBPATH', 'BBFILES', 'BBFILE_COLLECTIONS']) need(name, { file, offset: 0 })
  for (const { value, place } of assignments.filter(({ name }) => name === 'BBFILE_COLLECTIONS'))
    for (const layer of value.split(/\s+/).filter((each) => /^[^$]+$/.test(each)))
      for (const prefix of ['BBFILE_PATTERN_', 'BBFILE_PRIORITY_', 'LAYERSERIES_COMPAT_']) need(prefix + layer, place)
}

export async function checkDepsXml(file: SourceFile, report: BoltReport): Promise<void> {
  const { SaxesParser } = await import('saxes')
  const parser = new SaxesParser()
  const tags: { name: string; attributes: Record<string, string | undefined>; place: Place }[] = []
  parser.on('opentag', ({ name, attributes }) => {
    const offset = file.text.lastIndexOf('<', parser.position - 1)
    tags.push({ name, attributes, place: { file, offset, length: name.length + 1 } })
  })
  try {
    parser.write(file.text).close()
  } catch (error) {
    const reason = (error as Error).message.replace(/^\d+:\d+: |\.$/g, '')
    const offset = Math.max(0, Math.min(parser.position, file.text.length) - 1)
    return report('bolt-deps-xml', { file, offset }, `This is not XML: ${reason}.`)
  }
  const [root] = tags
  if (root && root.name !== 'manifest')
    return report('bolt-deps-xml', root.place, `The outermost element must be <manifest>, and is <${root.name}>.`)

  const givers = tags.filter(({ name, attributes }) => ['default', 'remote'].includes(name) && attributes.revision)
  const fallback = tags.find(({ name }) => name === 'default')?.attributes.remote
  for (const { attributes, place } of tags.filter(({ name }) => name === 'project')) {
    const { name = '', revision, remote = fallback } = attributes
    const project = `The project ${shown(name)}`
    const giver = givers.find((each) => each.name === 'default' || each.attributes.name === remote)
    if (revision?.startsWith('refs/heads/'))
      report('bolt-deps-xml', place, `${project} follows a branch, which moves. Pin a tag or a commit.`, 'warning')
    else if (revision?.trim()) continue
    else if (giver)
      report(
        'bolt-deps-xml',
        place,
        `${project} pins no revision of its own, and takes that of <${giver.name}>.`,
        'warning',
      )
    else report('bolt-deps-xml', place, `${project} pins no revision. Give it a tag or a commit.`)
  }
}

// A build config, which tells "bolt make" what to pack (B13).
import { existsSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import { isObject } from '../../spec/json.js'
import { didYouMean, suggesting } from '../../support/nearest.js'
import { namesIn } from '../files/find.js'
import { readSourceFile } from '../files/read.js'
import type { Node } from '../node.js'
import type { SourceFile } from '../source-file.js'
import { exactly, FILLED, fits, record, shown, type Complain } from './forms.js'
import { isFolder } from './paths.js'
import type { BoltReport } from './rules.js'
import { meantBy } from './sections.js'

const CONTENTS = { bitbake: record({ image: FILLED }), direct: record({ empty: exactly(true) }) }

export function checkBuildConfig({ root, path }: SourceFile, report: BoltReport): void {
  const complain: Complain = (place, message) => report('bolt-build-config', place, message)
  record({ config: FILLED })(root, complain)
  if (!isObject(root.value)) return
  checkTarget(root.get('config'), dirname(path), complain)

  const [bitbake, direct] = [root.get('bitbake'), root.get('direct')]
  if (bitbake.exists && direct.get('empty').value === true)
    report(
      'bolt-build-config',
      direct,
      'This has both "bitbake" and "direct", so "bolt make" passes over "direct".',
      'warning',
    )
  else if (bitbake.exists) {
    if (fits(bitbake, CONTENTS.bitbake, complain)) checkRecipe(bitbake.get('image'), dirname(path), report)
  } else if (direct.exists) CONTENTS.direct(direct, complain)
  else {
    const near = root.members.find(({ key }) => meantBy(key, Object.keys(CONTENTS)) !== undefined)
    const hint = near ? didYouMean(near.key, Object.keys(CONTENTS)) : ''
    complain(near ? { keyOf: near } : root, `A build config needs either "bitbake.image" or "direct.empty".${hint}`)
  }
}

function checkTarget(config: Node, folder: string, complain: Complain): void {
  const name = config.text
  if (!name) return
  if (isAbsolute(name))
    return complain(config, '"config" must be a path from the folder of this file, and is an absolute one.')
  const path = join(folder, name)
  if (!existsSync(path))
    return complain(
      config,
      `There is no file ${shown(name)} from here.${didYouMean(basename(name), namesIn(dirname(path)))}`,
    )
  const target = isFolder(path) || !/\.json$/i.test(name) ? undefined : readSourceFile(path, () => {})
  // A file that is not JSON has its own finding, where it is validated.
  if (!target?.isBroken && target?.kind !== 'bolt-config') complain(config, `${shown(name)} is no package config.`)
}

function checkRecipe(image: Node, folder: string, report: BoltReport): void {
  const layer = dirname(resolve(folder))
  // Away from its layer, nothing says where the recipes are. Those of meta-bolt-distro are in its inner layers.
  if (basename(resolve(folder)) !== 'package-configs' || !existsSync(join(layer, 'conf', 'layer.conf'))) return
  const recipes = namesIn(join(layer, 'recipes-core', 'images')).flatMap(
    (name) => /^([^_]+)(_.*)?\.bb(append)?$/.exec(name)?.[1] ?? [],
  )
  const name = image.text ?? ''
  if (recipes.includes(name)) return
  const meant = meantBy(name, recipes)
  const hint = suggesting(meant) || ' The build fails unless another layer has it.'
  report(
    'bolt-build-config',
    image,
    `recipes-core/images has no recipe ${shown(name)}.${hint}`,
    meant === undefined ? 'warning' : undefined,
  )
}

import type { Checker } from '../rule.js'
import { checkBuildConfig } from './build-config.js'
import { checkConfig } from './config.js'
import { checkPackageFile } from './package-file.js'
import { checkDepsXml, checkLayerConf, checkRepository } from './repository.js'
import { checkSet, type Member } from './set.js'
import { readTrust } from './trust.js'

export const checkBolt: Checker = async (workspace, report) => {
  const { certificate, strictPackages: isStrict = false } = workspace.options
  const trust = certificate === undefined ? undefined : readTrust(certificate)

  for (const file of workspace.of('bolt-repository')) checkRepository(file, report)
  for (const file of workspace.of('bolt-layer')) checkLayerConf(file, report)
  for (const file of workspace.of('bolt-deps')) await checkDepsXml(file, report)
  for (const file of workspace.of('bolt-build')) checkBuildConfig(file, report)

  const members: Member[] = []
  for (const file of workspace.of('bolt-config')) {
    checkConfig(file.root, { isStrict, isPacked: false }, report)
    members.push({ path: file.path, config: file.root, isPacked: false, report })
  }
  for (const file of workspace.of('bolt-package')) {
    const member = await checkPackageFile(file, { isStrict, trust }, report)
    if (member) members.push(member)
  }
  const named = workspace.files.filter(({ kind }) => kind === 'bolt-config' || kind === 'bolt-package')
  checkSet(members, members.length < named.length)
}

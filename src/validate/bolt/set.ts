// The packages and configs of one validation, as a set (B10).
import { suggesting } from '../../support/nearest.js'
import type { Node } from '../node.js'
import { shown } from './forms.js'
import { identityIn, type PackageIdentity } from './identity.js'
import type { BoltReport } from './rules.js'
import { meantBy } from './sections.js'
import { isLocation, isSameVersion, mayMatch } from './versions.js'

export interface Member {
  path: string
  config: Node
  isPacked: boolean
  report: BoltReport
}

type Package = Member & PackageIdentity

/** `hasUnread` says that a file of the set could not be read, and so may be what another one needs. */
export function checkSet(members: Member[], hasUnread: boolean): void {
  const byId = new Map<string, Package[]>()
  const packages = members.flatMap((member) => {
    const identity = identityIn(member.config)
    return identity ? [{ ...member, ...identity }] : []
  })
  for (const each of packages) {
    const earlier = byId.get(each.id) ?? []
    checkVersions(each, earlier)
    byId.set(each.id, [...earlier, each])
  }
  // A config and the file that was packed from it are one package, and one package is no set.
  if (byId.size > 1 && !hasUnread && packages.length === members.length) {
    const isRelease = packages.filter(({ isPacked }) => isPacked).length > 1
    for (const each of packages) checkDependencies(each, byId, isRelease && each.isPacked)
  }
  checkCycles(packages, byId)
}

function checkVersions({ id, version, config, isPacked, report }: Package, earlier: Package[]): void {
  const others = earlier.filter((each) => !isSameVersion(each.version, version))
  const other = others.find((each) => each.isPacked) ?? others[0]
  if (!other) return
  const message = `The set has two versions of ${id}: ${version} here, and ${other.version} in ${other.path}.`
  report('bolt-two-versions', config.get('version'), message, isPacked && other.isPacked ? undefined : 'warning')
}

function checkDependencies({ id, config, report }: Package, byId: Map<string, Package[]>, isInRelease: boolean): void {
  for (const dependency of config.get('dependencies').members) {
    const { key, text: range } = dependency
    if (range === undefined || isLocation(range)) continue
    const candidates = byId.get(key) ?? []
    const found = candidates.find(({ isPacked }) => isPacked) ?? candidates[0]
    if (!found) {
      const meant = meantBy(
        key,
        [...byId.keys()].filter((each) => each !== id),
      )
      const hint = suggesting(meant)
      const message = `${shown(key)} is not in this set, so it has to come from elsewhere.${hint}`
      report('bolt-dependency', { keyOf: dependency }, message, isInRelease || hint ? 'warning' : 'info')
    } else if (!candidates.some(({ version }) => mayMatch(version, range))) {
      const message = `This needs ${key} ${range}, and the set has ${found.version}, in ${found.path}.`
      report('bolt-dependency', dependency, message, isInRelease && found.isPacked ? undefined : 'warning')
    }
  }
}

function checkCycles(packages: Package[], byId: Map<string, Package[]>): void {
  const done = new Set<string>()
  const keyOf = ({ id, version }: Package): string => `${id}+${version}`
  const visit = (from: Package, above: Package[]): void => {
    if (done.has(keyOf(from))) return
    const trail = [...above, from]
    for (const dependency of from.config.get('dependencies').members) {
      const to = byId.get(dependency.key)?.find(({ version }) => mayMatch(version, dependency.text ?? ''))
      if (!to) continue
      const start = trail.findIndex((each) => keyOf(each) === keyOf(to))
      if (start < 0) visit(to, trail)
      else {
        const ids = [from, ...trail.slice(start)].map(({ id }) => id)
        from.report(
          'bolt-dependency-cycle',
          { keyOf: dependency },
          `The dependencies form a cycle: ${ids.join(' needs ')}.`,
        )
      }
    }
    done.add(keyOf(from))
  }
  for (const each of packages) visit(each, [])
}

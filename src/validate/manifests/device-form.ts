// What a device manifest must hold depends on its form: the published one, Ripple's, or either with a draft's timeouts.
import { isObject } from '../../spec/json.js'
import { lacks } from '../lacks.js'
import type { Node } from '../node.js'
import type { Manifest } from './manifest.js'
import { MAX_TIMEOUT_MS, type ManifestReport } from './rules.js'

const RIPPLE_MARKS = ['ws_configuration', 'form_factor', 'distributor_experience_id']
const PUBLISHED_TIMEOUTS = ['appReady', 'appFinished']
const DRAFT_TIMEOUTS = ['appSuspend', 'appStarted']
const OPTIONAL_TIMEOUTS = ['appActivate', 'appDeactivate', 'appResume', 'appUnload', 'appLegacyUnload', 'loadingScreen']
const TIMEOUT = /^(\w+)Timeout(?:Ms)?$/

export function checkForm({ root, report }: Manifest): void {
  const isRipples = RIPPLE_MARKS.some((key) => root.get('configuration', key).exists)
  const isPublished = !isRipples && root.get('schemaVersion').exists
  const require = (node: Node, keys: string[], who: string): void => {
    const subject = node === root ? 'The manifest' : `"${node.key}"`
    for (const key of keys.filter((each) => isObject(node.value) && lacks(node, each)))
      report('manifest-shape', node, `${subject} lacks "${key}", which ${who} requires.`)
  }
  if (isRipples) require(root, ['applications'], 'Ripple')
  if (isPublished) {
    require(root.get('configuration'), ['schema'], 'the published form')
    require(root.get('applications'), ['distribution'], 'the published form')
    require(root.get('lifecycle'), ['maxLoadedApps', 'minAvailableMemoryKb', 'prioritized'], 'the published form')
  }
  const isMarkless = lacks(root, 'configuration') || root.get('configuration', 'schema').exists
  if (!isRipples && isMarkless && lacks(root, 'schemaVersion'))
    report(
      'manifest-shape',
      root,
      'The manifest has neither a "schemaVersion" nor Ripple\'s "configuration".',
      'warning',
    )
  checkTimeouts(root.get('lifecycle'), isPublished, report)
}

function checkTimeouts(lifecycle: Node, isPublished: boolean, report: ManifestReport): void {
  if (!isObject(lifecycle.value)) return
  const given = new Map<string, Node>()
  for (const node of lifecycle.members) {
    const [, name] = TIMEOUT.exec(node.key) ?? []
    if (name === undefined || !Number.isInteger(node.value)) continue
    const [value, twin] = [Number(node.value), given.get(name)]
    const says = `"${node.key}" is ${value}`
    if (value < 0) report('manifest-timeout', node, `${says}, and a timeout cannot be negative.`)
    else if (value > MAX_TIMEOUT_MS && PUBLISHED_TIMEOUTS.includes(name))
      report('manifest-timeout', node, `${says}, and must be at most ${MAX_TIMEOUT_MS} milliseconds.`)
    else if (twin && twin.value !== value)
      report('manifest-timeout', node, `${says}, and "${twin.key}" gives the same timeout another value.`, 'warning')
    given.set(name, node)
  }

  const all = [...PUBLISHED_TIMEOUTS, ...DRAFT_TIMEOUTS]
  const keysOf = (names: string[]): string[] => names.map((name) => `${name}Timeout`)
  const absent = (names: string[]): string[] =>
    keysOf(names).filter((key) => lacks(lifecycle, key, keysOf([...all, ...OPTIONAL_TIMEOUTS])))
  const followsDraft = DRAFT_TIMEOUTS.some((name) => given.has(name))
  const keys = absent(followsDraft ? all : PUBLISHED_TIMEOUTS).map((key) => `"${key}Ms"`)
  if (keys.length === 0) return
  const says = `"lifecycle" lacks ${keys.join(' and ')}`
  if (followsDraft) report('manifest-timeout', lifecycle, `${says}, which the lifecycle draft requires.`, 'warning')
  else if (isPublished) report('manifest-timeout', lifecycle, `${says}, which the published form requires.`)
  else
    report('manifest-timeout', lifecycle, `${says}, so the platform's default applies and cannot be checked.`, 'info')
}

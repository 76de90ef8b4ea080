// Applies the rules for a saved XConf firmware reply.
import { problemsOfReply } from '../../spec/xconf.js'
import type { Checker } from '../rule.js'

export const checkXconf: Checker = (workspace, report) => {
  for (const { root } of workspace.of('xconf-reply')) {
    if (root.value === undefined) continue
    for (const { kind, key, message } of problemsOfReply(root.value)) {
      const node = key === undefined ? root : root.get(key)
      const isAboutValue = key === undefined || kind === 'value' || kind === 'extra'
      report(`xconf-${kind}`, isAboutValue ? node : { keyOf: node }, message)
    }
  }
}

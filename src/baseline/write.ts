// Writes a baseline. An existing file is edited, not replaced, so that people's comments and order stay.
import { existsSync, realpathSync } from 'node:fs'
import { isNode, isSeq, parseDocument, visit, YAMLSeq, type Document, type Node } from 'yaml'
import type { Results } from '../engine/results.js'
import { saveFile } from '../report/files.js'
import { packIds } from '../support/id-list.js'
import { readText } from '../support/read-text.js'
import { UserError } from '../support/user-error.js'
import { BASELINE_FORMAT_VERSION, readBaseline, type Baseline } from './read.js'
import { planUpdate, type BaselineUpdate } from './update.js'

const TEMPLATE = `# Known failures, which "run --baseline" excuses. Give each a reason, and the last day
# on which it is excused (YYYY-MM-DD). "report --write-baseline" keeps those, and your comments.
formatVersion: ${BASELINE_FORMAT_VERSION}

failures: []

# The checks that ran. The gate turns red if one of them stops running.
ran: []
`

export async function writeBaseline(results: Results, path: string): Promise<BaselineUpdate & { isNew: boolean }> {
  const isNew = !existsSync(path)
  const baseline = isNew ? { path, failures: [], ran: new Set<string>() } : readExisting(path)
  const update = planUpdate(results, baseline)
  const document: Document = parseDocument(isNew ? TEMPLATE : readText(path, 'baseline'), { merge: true })

  const failures = listAt(document, 'failures')
  const dropped = update.dropped.map(({ entry }) => failures.items[baseline.failures.indexOf(entry)])
  inlineAliasesTo(dropped.filter(isNode), document)
  failures.items = failures.items.filter((item) => !dropped.includes(item))
  for (const entry of update.added) {
    const next = update.kept.findIndex(({ check }) => check > entry.check)
    const at = next < 0 ? failures.items.length : next + update.added.indexOf(entry)
    failures.items.splice(at, 0, document.createNode({ ...entry, reason: '', expires: '' }))
  }
  failures.flow = failures.items.length === 0

  const ran = listAt(document, 'ran')
  const lines = new Map(ran.items.map((item) => [String(item), item]))
  ran.items = packIds(update.ran).map((line) => lines.get(line) ?? document.createNode(line))
  ran.flow = false

  const text = /\.json$/i.test(path)
    ? `${JSON.stringify(document.toJS(), null, 2)}\n`
    : document.toString({ lineWidth: 0 })
  await saveFile(isNew ? path : realpathSync(path), text)
  return { ...update, isNew }
}

function readExisting(path: string): Baseline {
  try {
    return readBaseline(path)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    throw new UserError(`${path} cannot be read as a baseline, so it is left as it is.\n${error.message}`)
  }
}

function listAt(document: Document, key: string): YAMLSeq {
  const found = document.get(key, true)
  if (isSeq(found)) return found
  const list = new YAMLSeq()
  document.set(key, list)
  return list
}

/** One reason often serves many entries through an anchor, and must outlive the entry that holds it. */
function inlineAliasesTo(leaving: Node[], document: Document): void {
  const inside = new Set<unknown>()
  for (const node of leaving) visit(node, { Node: (_key, each) => void inside.add(each) })
  visit(document, {
    Alias(_key, alias) {
      const target = alias.resolve(document)
      // The copy takes the anchor along, so later aliases find it.
      return target && inside.has(target) && !inside.has(alias) ? (target.clone() as Node) : undefined
    },
  })
}

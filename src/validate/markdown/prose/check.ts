// Prose against schema: what requirements documents demand of the OpenRPC documents beside them.
import type { Workspace } from '../../workspace.js'
import type { MarkdownDocument } from '../document.js'
import type { MarkdownReport } from '../rules.js'
import { sentencesOf } from '../sentences.js'
import { Comparer } from './comparer.js'
import { Names, sharedSchemasOf } from './names.js'
import { Reader } from './reader.js'
import { SchemaFacts } from './schema-facts.js'

export function checkProse(documents: MarkdownDocument[], workspace: Workspace, report: MarkdownReport): void {
  if (workspace.of('openrpc', 'specification-manifest', 'schema').length === 0) return
  const facts = new SchemaFacts(workspace)
  const shared = sharedSchemasOf(workspace)
  for (const document of documents) {
    const words = document.blocks.flatMap(({ passage }) => passage.codes.flatMap(({ text }) => text.split(/\W+/)))
    const names = new Names(workspace, shared, new Set(words))
    const comparer = new Comparer(names, facts)
    const reader = new Reader(names, facts, comparer)
    for (const sentence of sentencesOf(document)) reader.read(sentence)
    reader.finish()
    for (const difference of comparer.differences.values()) report(...difference)

    const [first] = reader.absent.values()
    if (!first || names.isPartial) continue
    const modules = [...reader.absent.keys()].join(', ')
    report(
      'prose-module-absent',
      first.place,
      `What this document demands of ${modules} was not compared: no such module is among the files.`,
    )
  }
}

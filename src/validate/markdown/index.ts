import { allClauses } from '../../engine/clauses.js'
import { identityOf } from '../files/find.js'
import type { Checker } from '../rule.js'
import { MarkdownDocument } from './document.js'
import { catalogueOf, checkDrift } from './drift.js'
import { checkHeadings } from './headings.js'
import { checkKeywords } from './keywords.js'
import { checkAnchors, checkContents } from './links.js'
import { checkProse } from './prose/check.js'
import { isRequirementsDocument } from './sentences.js'
import { checkStatus } from './status.js'

export const checkMarkdown: Checker = (workspace, report) => {
  const documents = new Map<string, MarkdownDocument>()
  for (const file of workspace.of('markdown')) {
    const document = new MarkdownDocument(file)
    if (document.refusal === undefined) documents.set(identityOf(file.path), document)
    else report('file-too-large', { file, offset: 0 }, document.refusal)
  }

  const requirements = [...documents.values()].filter(isRequirementsDocument)
  if (requirements.length === 0) return
  const catalogue = catalogueOf(allClauses())
  const misnumbered = new Set(requirements.flatMap((document) => [...checkHeadings(document, report)]))
  for (const document of requirements) {
    checkStatus(document, report)
    checkKeywords(document, report)
    checkAnchors(document, documents, misnumbered, report)
    checkContents(document, report)
    checkDrift(document, catalogue, report)
  }
  checkProse(requirements, workspace, report)
}

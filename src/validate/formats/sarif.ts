import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import { PACKAGE } from '../../support/package.js'
import { RULES } from '../catalogue.js'
import type { Validation } from '../rule.js'

const LEVELS = { error: 'error', warning: 'warning', info: 'note' }

const uriOf = (path: string): string =>
  isAbsolute(path)
    ? pathToFileURL(path).href
    : path
        .split('/')
        .map((step) => encodeURIComponent(step.toWellFormed()))
        .join('/')

export function renderSarif({ findings }: Validation): string {
  const used = [...RULES].filter(([id]) => findings.some(({ rule }) => rule === id))
  const rules = used.map(([id, { summary, advice, severity }]) => ({
    id,
    shortDescription: { text: summary },
    help: { text: advice },
    defaultConfiguration: { level: LEVELS[severity] },
  }))
  const results = findings.map(({ rule, severity, message, file, line, column, length, pointer }) => ({
    ruleId: rule,
    ruleIndex: used.findIndex(([id]) => id === rule),
    level: LEVELS[severity],
    // SARIF reads a single brace as a placeholder, and square brackets as a link.
    message: { text: message.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: line, startColumn: column, endColumn: column + length },
        },
        ...(pointer !== '' && { logicalLocations: [{ fullyQualifiedName: pointer }] }),
      },
    ],
  }))
  const run = {
    tool: { driver: { name: PACKAGE.name, version: PACKAGE.version, rules } },
    columnKind: 'utf16CodeUnits',
    results,
  }
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`
}

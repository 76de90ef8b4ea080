// A whole validation: paths -> files -> rules -> findings.
import { UserError } from '../support/user-error.js'
import { GROUPS, RULES } from './catalogue.js'
import { NO_CONFIGURATION, type Configuration } from './configuration.js'
import { findFiles } from './files/find.js'
import { readSourceFile } from './files/read.js'
import { isTrafficPath } from './kinds.js'
import { Node } from './node.js'
import { spanOf, type Finding, type Place, type Report, type Validation } from './rule.js'
import type { SourceFile } from './source-file.js'
import { Workspace, type WorkspaceOptions } from './workspace.js'

export interface ValidateOptions extends WorkspaceOptions {
  configuration?: Configuration
}

const FRAME_LINES = 2
const MAX_FRAME_COLUMNS = 200

export async function validatePaths(paths: readonly string[], options: ValidateOptions = {}): Promise<Validation> {
  const { configuration = NO_CONFIGURATION } = options
  const findings = new Map<string, Finding>()
  const report: Report = (rule, place, message, lowered) => {
    const { file, pointer } = subjectOf(place)
    const severity = configuration.severityOf(rule, file.path, pointer) ?? lowered ?? RULES.get(rule)?.severity
    if (severity === undefined) throw new Error(`There is no rule ${rule}`)
    if (severity === 'off') return
    const finding = { rule, severity, file: file.path, pointer, message, ...locate(file, place) }
    findings.set(JSON.stringify([rule, file.path, finding.line, finding.column, message]), finding)
  }

  // A wrong certificate is a wrong option, whether or not a package needs it.
  if (options.certificate !== undefined) (await import('./bolt/trust.js')).readTrust(options.certificate)

  const found = (await findFiles(paths)).filter(({ path }) => !configuration.ignores(path))
  if (found.length === 0) throw new UserError('The configuration ignores every file that was named.')
  const files = found.map(({ path, isNamed }) => {
    const file = readSourceFile(path, report)
    if (file.kind.startsWith('bolt-') && !file.root.exists) return file
    if (
      options.as !== undefined &&
      !['openrpc', 'schema', 'specification-manifest', 'markdown', 'html'].includes(file.kind)
    )
      file.kind = 'data'
    if (file.kind === 'unknown' && !file.isBroken) {
      const message = 'This is no OpenRPC document, schema or manifest. If it is data, name its schema with --as.'
      report('file-kind', file.root, message, isNamed ? undefined : 'info')
    }
    return file
  })

  if (options.as !== undefined && !files.some(({ kind }) => kind === 'data'))
    throw new UserError(`--as ${options.as} needs a data file, and only documents of the specification were named.`)

  const workspace = new Workspace(files, options)
  const wanted = GROUPS.filter(({ kinds, mayApply }) =>
    workspace.of(...kinds).some(({ text }) => mayApply?.(text) ?? true),
  )
  for (const check of await Promise.all(wanted.flatMap(({ load }) => load?.() ?? [])))
    await workspace.bounded(() => check(workspace, report))

  const order = new Map(files.map(({ path }, index) => [path, index]))
  const rank = ({ file }: Finding): number => order.get(file) ?? 0
  return {
    files: [...order.keys()],
    // A file that is only read for its definitions is not the user's subject.
    findings: [...findings.values()]
      .filter(({ file }) => order.has(file))
      .sort((a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column),
  }
}

function subjectOf(place: Place): { file: SourceFile; pointer: string } {
  let node = place instanceof Node ? place : 'keyOf' in place ? place.keyOf : place.file.root
  while (!node.exists && node.parent) node = node.parent
  return { file: node.file, pointer: node.pointer }
}

function locate(file: SourceFile, place: Place): Pick<Finding, 'line' | 'column' | 'length' | 'frame'> {
  const { offset, length = 1 } = spanOf(place)
  const { line, column } = file.positionOf(offset)
  const numbers = Array.from({ length: 2 * FRAME_LINES }, (_, index) => line - FRAME_LINES + index)
  // Of a very long line, such as a minified file's, only the part around the place is kept.
  const start = column > MAX_FRAME_COLUMNS ? column - MAX_FRAME_COLUMNS / 4 : 0
  // A browser masks nothing in the frames that it saves.
  const holdsSecrets = file.kind === 'har' || (file.kind !== 'recording' && isTrafficPath(file.path))
  const frame = numbers.flatMap((number): Finding['frame'] => {
    const text = file.text === '' || holdsSecrets ? undefined : file.lineAt(number)
    return text === undefined ? [] : [[number, text.slice(start, start + MAX_FRAME_COLUMNS + 40)]]
  })
  const rest = (file.lineAt(line)?.length ?? 0) - column + 1
  return {
    line,
    column,
    length: Math.max(1, Math.min(length, rest)),
    frame,
    ...(start > 0 && { frameColumn: start + 1 }),
  }
}

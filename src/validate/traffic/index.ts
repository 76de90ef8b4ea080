// Gives recorded traffic to the monitor's own judge.
import { TrafficJudge } from '../../monitor/judge.js'
import { Masker } from '../../monitor/masker.js'
import type { Observation } from '../../monitor/scene.js'
import { loadSpecification } from '../../spec/load.js'
import type { Dialect, Specification } from '../../spec/model.js'
import { UserError } from '../../support/user-error.js'
import { DEFAULT_TIMEOUT_MS } from '../../wire/waiting.js'
import type { Checker, Place, Report } from '../rule.js'
import type { SourceFile } from '../source-file.js'
import type { Workspace } from '../workspace.js'
import { readHar } from './har.js'
import { readRecording } from './recording.js'
import type { TrafficRuleId } from './rules.js'
import type { Traffic } from './traffic.js'

const MAX_REPEATS = 100
// Traffic may be far larger than any other file, and gets time to match.
const PORTION_CHARACTERS = 32 * 2 ** 20

export const checkTraffic: Checker = async (workspace, report) => {
  for (const file of workspace.of('recording', 'har')) {
    const traffic = file.kind === 'har' ? readHar(file) : readRecording(file, report)
    if (!traffic) continue
    try {
      const spec = await workspace.bounded(() => specificationOf(workspace, traffic.header?.dialect))
      workspace.bounded(() => judge(file, traffic, spec, report), Math.ceil(file.text.length / PORTION_CHARACTERS))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      report('traffic-file', { file, offset: 0 }, `The traffic cannot be judged: ${error.message}`)
    }
  }
}

function specificationOf(workspace: Workspace, dialect: Dialect | undefined): Promise<Specification> {
  const apis = workspace.files.filter((file) => file.kind === 'openrpc' || workspace.apisIn(file).length > 0)
  const paths = apis.length > 0 ? [...apis, ...workspace.of('schema').filter(({ root }) => root.get('$id').exists)] : []
  return loadSpecification(
    paths.map(({ path }) => path),
    dialect,
  )
}

function judge(
  file: SourceFile,
  { header, entries }: Traffic,
  spec: Specification,
  report: Report<TrafficRuleId>,
): void {
  const titlesOf = (documents: Specification['documents']): string =>
    [...new Set(documents.map(({ title, version }) => `${title} ${version}`))].sort().join(', ')
  if (header && titlesOf(header.documents) !== titlesOf(spec.documents)) {
    const message = `The monitor had other documents (${titlesOf(header.documents)}). Name those too, for the same findings.`
    report('traffic-file', { file, offset: 0 }, message, 'warning')
  }

  // Messages name methods and members, which in a HAR file are as the app wrote them.
  const masker = new Masker()
  const observed: Observation<Place>[] = []
  const trafficJudge = new TrafficJudge<Place>(spec, header?.timeoutMs ?? DEFAULT_TIMEOUT_MS, (each) =>
    observed.push(each),
  )
  const counts = new Map<string, number>()
  let hasFrames = false
  for (const [entry, place] of entries) {
    const readings = trafficJudge.see(entry, place)
    hasFrames ||= entry.type === 'frame'
    if (!header && entry.type === 'open') masker.noteUrl(entry.url)
    if (!header && entry.type === 'frame') masker.entry(entry, readings)
    for (const { rule, message, places } of observed.splice(0)) {
      if (message === undefined) continue
      const count = (counts.get(message) ?? 0) + 1
      counts.set(message, count)
      const more = count === MAX_REPEATS ? ' Further repeats are not listed.' : ''
      if (count <= MAX_REPEATS) report(rule, places.at(-1) ?? place, masker.text(message) + more)
    }
  }
  if (!hasFrames)
    report('traffic-none', { file, offset: 0 }, 'The file holds no JSON-RPC frames, so nothing was judged.')
}

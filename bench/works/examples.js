import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readResults } from '../../test/support/cli.js'
import { describeRun } from '../support/results.js'
import { inlinedDocument, withHttpShim } from '../support/test-coverage.js'
import { ours, theirs, timeInTurns, timesAsLong } from '../support/timing.js'

export const title = 'every example of every method, with all reports'

export async function measure(options) {
  const { url, coverage, folder, runs = 5 } = options
  if (!url) return ['Not measured: it needs --url. Every method is called, so name a mock.']
  // The first check subscribes to the events, which the second leaves out.
  const command = ours(
    'run',
    url,
    '--allow',
    'all',
    '--only',
    'methods/implemented',
    'methods/examples',
    '--out',
    folder,
  )
  const describeOurs = ({ text }) => {
    const frames = readResults(folder).checks.flatMap(({ exchange }) => exchange)
    const calls = new Set(frames.filter(({ direction }) => direction === 'sent').map((frame) => frame.text))
    return `${text}; ${calls.size} calls in ${describeRun(folder)}`
  }
  if (!coverage) return (await timeInTurns([command], options)).map(describeOurs)

  return withHttpShim(url, async (shim) => {
    const document = join(folder, 'inlined.json')
    writeFileSync(document, JSON.stringify(inlinedDocument(shim.url)))
    // The peer stops at that method's examples.
    const peerCommand = theirs(coverage, '--schema', document, '--reporters', 'console', '--skip', 'Metrics.signIn')
    const [own, peer] = await timeInTurns([command, peerCommand], options)
    if (shim.requests === 0) throw new Error(`The peer made no call:\n${peer.output.slice(0, 2000)}`)
    return [
      describeOurs(own),
      `peer: ${peer.text}; ${shim.requests / runs} calls`,
      `${timesAsLong(peer, own)} times as fast`,
    ]
  })
}

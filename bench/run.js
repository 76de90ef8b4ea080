// Times whole runs of the executable. Its arguments go to `run`: node bench/run.js [URL] [OPTIONS]
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describeTimes, executable, timeInTurns } from './timing.js'

const out = mkdtempSync(join(tmpdir(), 'conformance-bench-'))

try {
  const [times] = timeInTurns([[...executable, 'run', ...process.argv.slice(2), '--out', out]])
  const { checks } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'))
  console.log(`${checks.length} checks: ${describeTimes(times)}`)
} finally {
  rmSync(out, { recursive: true, force: true })
}

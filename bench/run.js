// Times whole runs of the executable. Its arguments go to `run`: node bench/run.js [URL] [OPTIONS]
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const RUNS = 5
const executable = fileURLToPath(new URL('../bin/firebolt-conformance.js', import.meta.url))
const out = mkdtempSync(join(tmpdir(), 'conformance-bench-'))

try {
  const seconds = Array.from({ length: RUNS }, () => {
    const startedAt = performance.now()
    const { status, stderr } = spawnSync(process.execPath, [executable, 'run', ...process.argv.slice(2), '--out', out])
    if (status !== 0 && status !== 1) throw new Error(`The run ended with ${status}: ${stderr}`)
    return (performance.now() - startedAt) / 1000
  }).sort((a, b) => a - b)
  const { checks } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'))
  const [fastest, median, slowest] = [0, (RUNS - 1) / 2, RUNS - 1].map((index) => seconds[index].toFixed(1))
  console.log(`${checks.length} checks: median ${median} s (${fastest} to ${slowest} s over ${RUNS} runs)`)
} finally {
  rmSync(out, { recursive: true, force: true })
}

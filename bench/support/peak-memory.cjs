// Preloaded into every Node.js process that is measured.
process.on('exit', () =>
  process.getBuiltinModule('fs').appendFileSync(process.env.BENCH_PEAKS, `${process.resourceUsage().maxRSS}\n`),
)

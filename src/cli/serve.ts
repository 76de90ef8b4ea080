import { FAULTS, QUIRKS } from '../reference/faults/index.js'
import { startPlatform } from '../reference/server.js'
import { loadSpecification } from '../spec/load.js'
import { EXIT } from './exit-codes.js'
import { columns, print, printNote } from './print.js'

export interface ServeFlags {
  port: number
  openrpc?: string[]
  fault?: string[]
  quirk?: string[]
  listFaults?: boolean
  listQuirks?: boolean
}

export async function serveCommand(flags: ServeFlags): Promise<number> {
  if (flags.listFaults) print(columns(Object.entries(FAULTS)))
  if (flags.listQuirks) print(columns(Object.entries(QUIRKS)))
  if (flags.listFaults || flags.listQuirks) return EXIT.ok

  const spec = await loadSpecification(flags.openrpc)
  const platform = await startPlatform({ spec, port: flags.port, faults: flags.fault, quirks: flags.quirk })
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void platform.stop())
  print(platform.url)

  if (!(await platform.stopped)) return EXIT.ok
  printNote('The platform stopped, as one of its faults or quirks makes it.')
  return EXIT.findings
}

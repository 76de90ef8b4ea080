import { EXIT } from '../job/exit-code.js'
import { Behaviour } from '../reference/behaviour.js'
import { FAULTS, QUIRKS } from '../reference/faults/index.js'
import { startPlatform } from '../reference/server.js'
import { STAND_INS } from '../reference/services/index.js'
import { loadSpecification } from '../spec/load.js'
import { codeOf, UserError } from '../support/user-error.js'
import { columns, print, printNote } from './print.js'

export interface ServeFlags {
  port: number
  service?: string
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
  if (flags.service !== undefined)
    return serveStandIn(flags.service, new Behaviour(spec, flags.fault ?? [], flags.quirk ?? []), flags.port)
  const platform = await startPlatform({ spec, port: flags.port, faults: flags.fault, quirks: flags.quirk })
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void platform.stop())
  print(platform.url)

  if (!(await platform.stopped)) return EXIT.ok
  printNote('The platform stopped, as one of its faults or quirks makes it.')
  return EXIT.findings
}

async function serveStandIn(name: string, behaviour: Behaviour, port: number): Promise<number> {
  const load = Object.hasOwn(STAND_INS, name) ? STAND_INS[name] : undefined
  if (!load) throw new UserError(`--service takes ${Object.keys(STAND_INS).join(', ')}, not "${name}".`)
  const { settings, stop } = await (
    await load()
  )(behaviour, port).catch((error: unknown) => {
    throw codeOf(error) === 'EADDRINUSE'
      ? new UserError(`Cannot listen on port ${port}: it is in use. Choose another with --port.`)
      : error
  })
  print(settings.url)
  await new Promise((resolve) => ['SIGINT', 'SIGTERM'].forEach((signal) => process.once(signal, resolve)))
  await stop()
  return EXIT.ok
}

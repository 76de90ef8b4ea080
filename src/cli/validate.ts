import { setFlagsFromString } from 'node:v8'
import { EXIT } from '../job/exit-code.js'
import { wantsColor } from '../report/color.js'
import { loadConfiguration } from '../validate/configuration.js'
import { RENDERERS } from '../validate/formats/index.js'
import { summaryOf } from '../validate/formats/wording.js'
import { isAtLeast, type Severity } from '../validate/rule.js'
import { validatePaths } from '../validate/validate.js'
import { deliver } from './output.js'
import { print } from './print.js'

export interface ValidateFlags {
  format: keyof typeof RENDERERS
  failOn: Severity | 'never'
  config?: string
  as?: string
  certificate?: string
  strictPackages?: boolean
  out?: string
}

export async function validateCommand(
  paths: string[],
  { format, failOn, config, out, ...options }: ValidateFlags,
): Promise<number> {
  // A validation is over before optimised code would pay: without the compiler it takes a quarter less time.
  setFlagsFromString('--no-opt')
  const validation = await validatePaths(paths, { ...options, configuration: await loadConfiguration(config) })
  const render = await RENDERERS[format]()
  await deliver(render(validation, { color: out === undefined && wantsColor(process.stdout), failOn }), out)
  if (out !== undefined) print(`${summaryOf(validation)} Report: ${out}`)
  const fails = failOn !== 'never' && validation.findings.some(({ severity }) => isAtLeast(severity, failOn))
  return fails ? EXIT.findings : EXIT.ok
}

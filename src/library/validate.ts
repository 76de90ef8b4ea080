import { loadConfiguration, NO_CONFIGURATION } from '../validate/configuration.js'
import { published, type PublishedFinding } from '../validate/rule.js'
import { validatePaths } from '../validate/validate.js'

export type ValidationFinding = PublishedFinding

export interface ValidateOptions {
  /** The schema that data files must satisfy. */
  as?: string
  /** The path of the certificate that Bolt packages must be signed with. */
  certificate?: string
  /** Holds Bolt packages to the package specification, and not to what the tools ship. */
  strictPackages?: boolean
  /** The path of a configuration. Unlike the command, the library looks for none. */
  config?: string
}

/** `paths` are files, folders and globs. Rejects with a `UserError` where the command would exit with 2. */
export async function validate(
  paths: string | readonly string[],
  { as, certificate, strictPackages, config }: ValidateOptions = {},
): Promise<ValidationFinding[]> {
  const configuration = config === undefined ? NO_CONFIGURATION : await loadConfiguration(config)
  return (await validatePaths([paths].flat(), { as, certificate, strictPackages, configuration })).findings.map(
    published,
  )
}

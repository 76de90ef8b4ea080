// A project's own severities, and the files that it leaves out. schemas/validate-config.schema.json describes the file.
import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { didYouMean } from '../support/nearest.js'
import { RULES } from './catalogue.js'
import { withSlashes } from './files/find.js'
import type { Severity } from './rule.js'

type Levels = Record<string, Severity | 'off'>

interface ConfigurationFile {
  rules?: Levels
  ignore?: string[]
  overrides?: { files: string[]; pointer?: string; rules: Levels }[]
}

export interface Configuration {
  ignores: (path: string) => boolean
  severityOf: (rule: string, path: string, pointer: string) => Severity | 'off' | undefined
}

export const NO_CONFIGURATION: Configuration = { ignores: () => false, severityOf: () => undefined }

const USUAL_NAMES = ['yaml', 'yml', 'json'].map((extension) => `firebolt-conformance.${extension}`)

/** The named file, or else the one with the usual name in the working folder. */
export async function loadConfiguration(named?: string): Promise<Configuration> {
  const path = named ?? USUAL_NAMES.find((name) => existsSync(name))
  if (path === undefined) return NO_CONFIGURATION
  const [{ readSettingsFile }, { default: picomatch }] = await Promise.all([
    import('../support/settings-file.js'),
    import('picomatch'),
  ])
  const { data, refuse } = readSettingsFile<ConfigurationFile>(path, {
    kind: 'configuration',
    schema: 'validate-config',
    formatVersion: 1,
    example: 'rules',
  })
  const { rules = {}, ignore = [], overrides = [] } = data

  const unknownIn = (levels: Levels, ...at: (string | number)[]): { path: (string | number)[]; text: string }[] =>
    Object.keys(levels)
      .filter((id) => !RULES.has(id))
      .map((id) => ({ path: [...at, 'rules', id], text: `there is no rule "${id}".${didYouMean(id, RULES.keys())}` }))
  refuse([...unknownIn(rules), ...overrides.flatMap((each, index) => unknownIn(each.rules, 'overrides', index))])

  // Globs are relative to the configuration, and one that names a folder takes in all that it holds.
  const matcher = (globs: string[]): ((file: string) => boolean) => {
    const matches = picomatch(
      globs.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]),
      { dot: true },
    )
    return (file) => matches(withSlashes(relative(dirname(resolve(path)), resolve(file))))
  }
  const scoped = overrides.map((each) => ({ ...each, matches: matcher(each.files) })).reverse()
  return {
    ignores: matcher(ignore),
    severityOf: (rule, file, at) =>
      scoped.find(
        ({ rules: own, matches, pointer = '' }) => rule in own && `${at}/`.startsWith(`${pointer}/`) && matches(file),
      )?.rules[rule] ?? rules[rule],
  }
}

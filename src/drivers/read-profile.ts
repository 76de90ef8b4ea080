// Reads a profile, with values from the environment and paths that are relative to it.
import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { visit, type Document, type Scalar } from 'yaml'
import { readSettingsFile, type Mistake, type SettingsFile } from '../support/settings-file.js'
import { PROFILE_FORMAT_VERSION, type Profile } from './profile.js'

/** `onSecret` is told each value taken from the environment, before any error can quote it. */
export function readProfile(path: string, env: NodeJS.ProcessEnv, onSecret: (value: string) => void): Profile {
  return readProfileFile(path, env, onSecret).data
}

/** The same, with a way to point at mistakes that show only later. */
export function readProfileFile(
  path: string,
  env: NodeJS.ProcessEnv,
  onSecret: (value: string) => void,
): SettingsFile<Profile> {
  const { data, refuse } = readSettingsFile<Profile>(path, {
    kind: 'profile',
    schema: 'profile',
    formatVersion: PROFILE_FORMAT_VERSION,
    example: 'url',
    prepare: (document) => substitute(document, env, onSecret),
  })
  return { data: withResolvedPaths(data, dirname(path)), refuse }
}

function substitute(document: Document, env: NodeJS.ProcessEnv, onSecret: (value: string) => void): Mistake[] {
  const mistakes: Mistake[] = []
  visit(document, {
    Scalar(key, node: Scalar) {
      if (key === 'key' || typeof node.value !== 'string') return
      node.value = node.value.replace(/\$\{(\w+)\}/g, (_match, name: string) => {
        const value = env[name]
        if (value) onSecret(value)
        else mistakes.push({ offset: node.range?.[0] ?? 0, text: `the environment variable ${name} is not set.` })
        return value ?? ''
      })
    },
  })
  return mistakes
}

function withResolvedPaths(profile: Profile, folder: string): Profile {
  const beside = (path: string | undefined): string | undefined => path && resolve(folder, path)
  return {
    ...profile,
    folder: resolve(folder),
    deviceManifest: beside(profile.deviceManifest),
    // A name that is no path here may be an installed package.
    openrpc: profile.openrpc?.map((name) => (existsSync(resolve(folder, name)) ? resolve(folder, name) : name)),
    tls: { ...profile.tls, ca: beside(profile.tls?.ca) },
  }
}

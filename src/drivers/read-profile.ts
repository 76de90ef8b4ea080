// Reads a profile, in YAML or JSON. Every mistake is reported with its file, line and likely fix.
import { dirname, resolve } from 'node:path'
import { existsSync } from 'node:fs'
import { Ajv, type ErrorObject } from 'ajv'
import { isMap, isNode, isScalar, LineCounter, parseDocument, visit, type Document, type Scalar } from 'yaml'
import { isObject, member, type Json } from '../spec/json.js'
import { didYouMean } from '../support/nearest.js'
import { packagePath } from '../support/package.js'
import { readJson } from '../support/read-json.js'
import { readText } from '../support/read-text.js'
import { messageOf, UserError } from '../support/user-error.js'
import { PROFILE_FORMAT_VERSION, type Profile } from './profile.js'

interface Mistake {
  offset: number
  text: string
}

/** `onSecret` is told each value taken from the environment, before any error can quote it. */
export function readProfile(path: string, env: NodeJS.ProcessEnv, onSecret: (value: string) => void): Profile {
  const lineCounter = new LineCounter()
  const document = parseDocument(readText(path, 'profile'), { lineCounter, prettyErrors: false, merge: true })
  const refuse = (mistakes: Mistake[]): void => {
    const lines = mistakes
      .toSorted((a, b) => a.offset - b.offset)
      .map(
        ({ offset, text }) => `${path}:${lineCounter.linePos(offset).line}:${lineCounter.linePos(offset).col}: ${text}`,
      )
    if (lines.length > 0) throw new UserError([...new Set(lines)].join('\n'))
  }

  refuse(
    document.errors
      .slice(0, 1)
      .map(({ pos, message }) => ({ offset: pos[0], text: `this is not valid YAML or JSON. ${message}.` })),
  )
  refuse(substitute(document, env, onSecret))
  let data: Json = null
  try {
    data = document.toJS() as Json
  } catch (error) {
    refuse([{ offset: 0, text: `${messageOf(error)}.` }])
  }
  if (!isObject(data))
    refuse([{ offset: 0, text: 'a profile is a set of keys, such as "formatVersion: 1" and "url".' }])

  const version = member(data, 'formatVersion')
  if (typeof version === 'number' && version > PROFILE_FORMAT_VERSION) {
    const text = `this profile has format version ${version}, from a newer release. Upgrade firebolt-conformance.`
    refuse([{ offset: offsetOf(document, ['formatVersion']), text }])
  }
  // Values from the environment are text, and may stand for numbers.
  const ajv = new Ajv({ allErrors: true, verbose: true, coerceTypes: true, strictRequired: false })
  const validate = ajv.compile(readJson(packagePath('schemas/profile.schema.json'), 'schema') as object)
  refuse(emptyValues(document))
  if (!validate(data))
    refuse(
      (validate.errors ?? [])
        .filter(({ schemaPath }) => !schemaPath.includes('/oneOf/'))
        .map((error) => explain(error, document)),
    )
  return withResolvedPaths(data as Profile, dirname(path))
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

function emptyValues(document: Document): Mistake[] {
  const mistakes: Mistake[] = []
  visit(document, {
    Pair(_key, { key, value }) {
      if (isScalar(key) && (value === null || (isScalar(value) && value.value === null))) {
        mistakes.push({
          offset: key.range?.[0] ?? 0,
          text: `"${String(key.value)}" has no value. Give it one or remove it.`,
        })
      }
    },
  })
  return mistakes
}

function explain(error: ErrorObject, document: Document): Mistake {
  const path = error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/'))
  const place = path.length > 0 ? `"${path.join('.')}"` : 'the profile'
  const details = error.params as Record<string, Json>
  const schema = error.parentSchema as { properties?: object; examples?: Json[] }
  const example = schema.examples ? `, such as ${JSON.stringify(schema.examples[0])}` : ''
  const at = (text: string, key?: string): Mistake => ({ offset: offsetOf(document, path, key), text })

  switch (error.keyword) {
    case 'additionalProperties': {
      const key = details.additionalProperty as string
      const known = Object.keys(schema.properties ?? {})
      return at(`${place} has no key "${key}".${didYouMean(key, known) || ` Its keys are ${known.join(', ')}.`}`, key)
    }
    case 'oneOf':
      return at(`${place} needs exactly one of "command", "http" and "operator".`)
    case 'required':
      if (path.length > 0) return at(`${place} needs "${details.missingProperty as string}".`)
      return at(
        `${place} needs "${details.missingProperty as string}". Add "formatVersion: ${PROFILE_FORMAT_VERSION}".`,
      )
    case 'enum': {
      const allowed = (details.allowedValues as Json[]).map((value) => JSON.stringify(value).replaceAll('"', ''))
      return at(`${place} must be one of ${allowed.join(', ')}.${didYouMean(String(error.data), allowed)}`)
    }
    case 'pattern':
      return at(`${place} is not well formed. It must be a value${example}.`)
    case 'type':
      return at(`${place} must be ${TYPE_NAMES[details.type as string] ?? 'something else'}${example}.`)
    default:
      return at(`${place} ${error.message ?? 'is wrong'}.`)
  }
}

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  object: 'a set of keys',
  string: 'text',
  integer: 'a whole number',
  boolean: 'true or false',
}

function offsetOf(document: Document, path: string[], key?: string): number {
  const node: unknown = path.length > 0 ? document.getIn(path, true) : document.contents
  const keyNode = isMap(node) && node.items.find((pair) => isScalar(pair.key) && pair.key.value === key)?.key
  const found = keyNode || node
  return (isNode(found) && found.range?.[0]) || 0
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

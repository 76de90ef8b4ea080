// Finds and reads what `--openrpc` names, and tells the kinds of document apart.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { readJson } from '../support/read-json.js'
import { UserError } from '../support/user-error.js'
import { isObject, member, type Json, type JsonObject } from './json.js'

export interface Document {
  path: string
  root: JsonObject
}

export interface DocumentSet {
  apis: Document[]
  /** Schema files that others refer to by `$id`. */
  shared: Document[]
  /** The `capabilities` block of a specification manifest. */
  capabilities?: JsonObject
}

export const DEFAULT_PACKAGES = ['@firebolt-js/sdk', '@firebolt-js/manage-sdk', '@firebolt-js/discovery-sdk']
const KIND = 'OpenRPC document'

export function readDefaultDocuments(): DocumentSet {
  return readDocuments(DEFAULT_PACKAGES.map((name) => findPackage(name, [import.meta.url]) ?? name))
}

/** `argument` is what the command line calls `names`, for errors. */
export function readDocuments(names: readonly string[], argument = '--openrpc'): DocumentSet {
  const set: DocumentSet = { apis: [], shared: [] }
  for (const name of names) {
    const path = existsSync(name) ? name : findPackage(name, [resolve('index.js'), import.meta.url])
    if (path === undefined)
      throw new UserError(`${argument} ${name}: there is no such file, folder or installed package.`)
    const files = statSync(path).isDirectory() ? filesIn(path) : [path]
    if (files.filter((file) => addDocument(set, file, readJson(file, KIND))).length === 0) {
      throw new UserError(
        `${path} holds no OpenRPC document (with "methods"), specification manifest ("apis") or shared schema ("$id").`,
      )
    }
  }
  if (set.apis.length === 0) throw new UserError(`${argument} names shared schemas only. Add a document with methods.`)
  return set
}

/** Source modules keep their shared schemas in a `schemas` folder beside their own. */
export function readNeighbouringSchemas(apis: readonly Document[]): Document[] {
  const set: DocumentSet = { apis: [], shared: [] }
  for (const folder of new Set(apis.map(({ path }) => join(dirname(path), '..', 'schemas')))) {
    if (existsSync(folder)) for (const file of filesIn(folder)) addDocument(set, file, readJson(file, 'schema'))
  }
  return set.shared
}

function findPackage(name: string, bases: readonly string[]): string | undefined {
  return bases
    .flatMap((base) => createRequire(base).resolve.paths(name) ?? [])
    .map((folder) => join(folder, name))
    .find((folder) => existsSync(join(folder, 'package.json')))
}

function filesIn(folder: string): string[] {
  const published = join(folder, 'dist')
  if (existsSync(join(folder, 'package.json')) && existsSync(published)) {
    const documents = readdirSync(published).filter((name) => name.endsWith('open-rpc.json'))
    if (documents.length > 0) return documents.sort().map((name) => join(published, name))
  }
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return filesIn(path)
      return /\.json$/i.test(entry.name) ? [path] : []
    })
}

function addDocument(set: DocumentSet, path: string, root: Json): boolean {
  if (!isObject(root)) return false
  if ('methods' in root) {
    set.apis.push({ path, root })
  } else if (isObject(root.apis)) {
    // A manifest holds one document for each major version; the newest is the one that it specifies.
    const newest = Object.keys(root.apis).sort((a, b) => Number(b) - Number(a))[0] ?? ''
    if (isObject(root.capabilities)) set.capabilities = { ...root.capabilities, ...set.capabilities }
    return addDocument(set, path, root.apis[newest] ?? null)
  } else if (typeof root.$id === 'string') {
    set.shared.push({ path, root })
  } else {
    return false
  }
  return true
}

export function infoOf({ root }: Document): { title: string; version: string } {
  const text = (key: string): string => {
    const value = member(root.info, key)
    return typeof value === 'string' ? value : ''
  }
  return { title: text('title'), version: text('version') }
}

// The files of one validation as a set: what refers to what, and what lies beside them.
import { dirname, join } from 'node:path'
import { readDefaultDocuments } from '../spec/documents.js'
import { isObject } from '../spec/json.js'
import { bundledIn, targetIn, type Target } from '../spec/references.js'
import type { Schema } from '../spec/schema.js'
import { SchemaSet } from '../spec/schema-set.js'
import { Api, type Source } from './api.js'
import { identityOf, namesIn } from './files/find.js'
import { readSourceFile } from './files/read.js'
import { interpreter } from './interpreter.js'
import { usableValue } from './keywords.js'
import type { Kind } from './kinds.js'
import type { Node } from './node.js'
import { SourceFile } from './source-file.js'
import { orGiveUp, PATIENCE_MS } from './time-limit.js'

export interface WorkspaceOptions {
  /** The schema that data files must satisfy. */
  as?: string
  /** The file of the certificate that Bolt packages must be signed with. */
  certificate?: string
  /** Holds Bolt packages to the package specification, and not to what the tools ship. */
  strictPackages?: boolean
  /** How long one group of rules may take. */
  patienceMs?: number
}

export class Workspace {
  /** The schemas of every document, linked on demand. */
  readonly schemas = new SchemaSet(
    { resolve: (reference, from) => this.#target(reference, from as Source), include() {} },
    interpreter,
    usableValue,
  )
  readonly #sources = new Map<SourceFile, Source[]>()
  readonly #linked = new WeakMap<object, Schema>()
  readonly #byId = new WeakMap<Source, Map<string, Source | undefined>>()
  readonly #nearest = new Map<SourceFile, SourceFile[]>()
  readonly #neighbours = new Map<string, SourceFile[]>()
  readonly #byIdentity: Map<string, SourceFile>
  #released: Api[] | undefined

  constructor(
    /** All that the user named, broken ones too. */
    readonly files: readonly SourceFile[],
    readonly options: WorkspaceOptions = {},
  ) {
    this.#byIdentity = new Map(files.map((file) => [identityOf(file.path), file]))
  }

  /** Only what `work` does at once is bounded, so a checker that waits for something calls this again after that. */
  bounded<T>(work: () => T, portions = 1): T {
    return orGiveUp(portions * (this.options.patienceMs ?? PATIENCE_MS), work)
  }

  /** The files to apply rules to. */
  of(...kinds: Kind[]): SourceFile[] {
    return this.files.filter(({ kind, isBroken }) => kinds.includes(kind) && !isBroken)
  }

  /** The OpenRPC documents to apply rules to, those inside specification manifests too. */
  get apis(): Api[] {
    return this.of('openrpc', 'specification-manifest').flatMap((file) => this.apisIn(file))
  }

  apisIn(file: SourceFile): Api[] {
    return this.#sourcesIn(file).filter((source) => source instanceof Api)
  }

  /** The documents of the 1.7 SDKs, for files that come without a specification. No rule applies to them. */
  get released(): Api[] {
    return (this.#released ??= readDefaultDocuments().apis.flatMap(({ path, root }) =>
      this.apisIn(Object.assign(new SourceFile(path, ''), { kind: 'openrpc' as const, content: root })),
    ))
  }

  /**
   * The files that one may refer to, itself and then the nearest first. After those that were named come those of its
   * own folder and of a `schemas` folder beside that, so that one module can be validated alone.
   */
  *around(file: SourceFile): Generator<SourceFile> {
    const named =
      this.#nearest.get(file) ??
      this.files
        .filter((other) => other !== file)
        .map((other) => ({ other, shared: sharedSteps(file.path, other.path) }))
        .sort((a, b) => b.shared - a.shared)
        .map(({ other }) => other)
    this.#nearest.set(file, named)
    yield file
    yield* named
    if (!this.files.includes(file) && file.text === '') return
    for (const folder of [dirname(file.path), join(dirname(file.path), '..', 'schemas')])
      yield* this.#filesIn(folder).filter((other) => other !== file && !named.includes(other))
  }

  /** The document that a node stands in. */
  sourceOf({ file, path }: Node): Source {
    const sources = this.#sourcesIn(file)
    const root = isObject(file.root.value) ? file.root.value : {}
    return (
      sources.find(({ node }) => node.path.every((key, index) => key === path[index])) ?? {
        path: file.path,
        root,
        node: file.root,
      }
    )
  }

  /** The nearest document with this `$id`, or that bundles the one with it. */
  documentWithId(id: string, from: Source): Source | undefined {
    const known = this.#byId.get(from) ?? new Map<string, Source | undefined>()
    this.#byId.set(from, known)
    if (!known.has(id)) known.set(id, this.#findDocument(id, from))
    return known.get(id)
  }

  #findDocument(id: string, from: Source): Source | undefined {
    const has = ({ node }: Source): boolean =>
      node.get('$id').text?.replace(/#$/, '') === id ||
      node.get('x-schemas').members.some((group) => group.get('uri').text === id)
    if (has(from)) return from
    // A file of shared schemas is the original, and a compiled document holds only a part of it.
    for (const file of this.around(from.node.file)) {
      const found = file.kind === 'schema' && this.#sourcesIn(file).find(has)
      if (found) return found
    }
    return this.apis.find(has) ?? this.released.find(has)
  }

  /** What a `$ref` that stands at `from` leads to. Nothing is ever fetched. */
  resolve(reference: string, from: Node): Node | undefined {
    const target = this.#target(reference, this.sourceOf(from))
    return target && (target.document as Source).node.at(target.pointer)
  }

  /** The node itself, or the one that its chain of references ends at. */
  followed(node: Node): Node | undefined {
    const seen = new Set<unknown>()
    let current: Node | undefined = node
    while (current && seen.size < seen.add(current.value).size) {
      const reference: string | undefined = current.get('$ref').text
      if (reference === undefined) return current
      current = this.resolve(reference, current)
    }
    return undefined
  }

  /** The schema at `node`, for `schemas` and the functions of src/spec that take one. */
  schemaAt(node: Node): Schema {
    if (!isObject(node.value)) return this.schemas.link(node.value, this.sourceOf(node))
    const schema = this.#linked.get(node.value) ?? this.schemas.link(node.value, this.sourceOf(node))
    this.#linked.set(node.value, schema)
    return schema
  }

  #target(reference: string, from: Source): Target | undefined {
    const [id = '', pointer = ''] = reference.split('#')
    if (id === '') return targetIn(from, pointer)
    const home = this.documentWithId(id, from) ?? this.#byRelativePath(id, from)
    if (!home) return undefined
    if (!(home instanceof Api) || home.root.$id === id) return targetIn(home, pointer)
    const holders = [home, ...(this.released.includes(home) ? this.released : [])]
    return (
      holders.map((each) => bundledIn(each, id, pointer)).find(Boolean) ??
      (/^\w+:/.test(id) ? undefined : targetIn(home, pointer))
    )
  }

  #byRelativePath(path: string, from: Source): Source | undefined {
    const wanted = identityOf(join(dirname(from.path), path))
    const file = /^\w+:/.test(path)
      ? undefined
      : [...this.around(from.node.file)].find((each) => identityOf(each.path) === wanted)
    return file && this.sourceOf(file.root)
  }

  #sourcesIn(file: SourceFile): Source[] {
    const { root, kind, path } = file
    const sources =
      this.#sources.get(file) ??
      (kind === 'schema' && isObject(root.value)
        ? [{ path, root: root.value, node: root }]
        : (kind === 'openrpc' ? [root] : kind === 'specification-manifest' ? root.get('apis').members : []).map(
            (node) => new Api(node),
          ))
    this.#sources.set(file, sources)
    return sources
  }

  #filesIn(folder: string): SourceFile[] {
    const read = (name: string): SourceFile => {
      const path = join(folder, name)
      const file = this.#byIdentity.get(identityOf(path)) ?? readSourceFile(path, () => {})
      this.#byIdentity.set(identityOf(path), file)
      return file
    }
    const files =
      this.#neighbours.get(folder) ??
      namesIn(folder)
        .filter((name) => name.endsWith('.json'))
        .map(read)
    this.#neighbours.set(folder, files)
    return files
  }
}

function sharedSteps(a: string, b: string): number {
  const [first, second] = [a.split('/'), b.split('/')]
  const differing = first.findIndex((step, index) => step !== second[index])
  return differing < 0 ? first.length : differing
}

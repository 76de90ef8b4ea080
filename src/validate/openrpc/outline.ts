// Walks a document along the OpenRPC meta-schema: what breaks it, and where schemas and references stand.
import { isObject, member, type Json } from '../../spec/json.js'
import { memberSchema, type Schema } from '../../spec/schema.js'
import { nearest, suggesting } from '../../support/nearest.js'
import type { Api } from '../api.js'
import type { Flaw } from '../flaw.js'
import { KEYWORDS } from '../keywords.js'
import { mismatchesOf, showValue } from '../mismatches.js'
import type { Field, Node } from '../node.js'
import type { Workspace } from '../workspace.js'
import { metaSchemaFor, nounOf, type MetaSchema } from './meta-schema.js'
import type { OpenRpcRule } from './rules.js'

const JSON_SCHEMA = 'https://meta.json-schema.tools'
const outlines = new WeakMap<Api, Outline>()

export function outlineOf(workspace: Workspace, api: Api): Outline {
  const outline = outlines.get(api) ?? new Outline(workspace, api)
  outlines.set(api, outline)
  return outline
}

export class Outline {
  readonly flaws: Flaw<OpenRpcRule>[] = []
  /** The outermost schemas, which have rules of their own. */
  readonly schemas: Node[] = []
  /** OpenRPC's own references, each with the definition that its target must fit. */
  readonly references: { node: Node; definition: string }[] = []
  /** The definition that each object was held against. */
  readonly definitions = new Map<Json | undefined, string>()
  /** Objects with a field that is unknown, so that one which seems to be missing may only be misspelt. */
  readonly withStrayField = new Set<Json | undefined>()
  readonly #meta: MetaSchema
  readonly #extensions: Node[]

  constructor(
    private readonly workspace: Workspace,
    { node }: Api,
  ) {
    this.#meta = metaSchemaFor(node.get('openrpc').text)
    this.#extensions = node.get('x-extensions').items
    this.#visit(node, this.#meta, 'document')
  }

  #visit(node: Node, meta: Schema, definition?: string): void {
    const { value = null } = node
    if (meta.$ref === JSON_SCHEMA) return void this.schemas.push(node)
    if (meta.$ref !== undefined) {
      const name = definitionIn(meta)
      return this.#visit(node, this.#meta.definitions[name] ?? { type: 'string' }, name)
    }
    // The meta-schema's only choice is between an object and a reference to one.
    const [inline, reference] = meta.oneOf ?? []
    if (inline && reference) {
      const isReference =
        member(value, '$ref') !== undefined && (member(value, 'name') === undefined || isLocalComponent(node))
      if (isReference) this.references.push({ node, definition: definitionIn(inline) })
      return this.#visit(node, isReference ? reference : inline)
    }

    if (isObject(value) && (meta.properties || meta.type === 'object')) this.#visitObject(node, meta, definition)
    else if (Array.isArray(value) && meta.type === 'array')
      for (const item of node.items) this.#visit(item, meta.items as Schema)
    else if (!isPlainlyFine(meta, value)) this.#checkValue(node, { type: meta.properties && 'object', ...meta })
  }

  #checkValue(node: Node, meta: Schema): void {
    for (const { path, keyword, text } of mismatchesOf(this.workspace.schemas, meta, node.value ?? null)) {
      const subject = typeof node.key === 'number' ? `This item of "${node.parent?.key}"` : `"${node.key}"`
      const isVersion = node.key === 'openrpc' && keyword !== 'type'
      const complaint = isVersion
        ? `is ${showValue(node.value ?? null)}, which is no version of OpenRPC. Firebolt uses "1.2.4".`
        : keyword === 'minLength' && node.value === ''
          ? 'is empty.'
          : text
      this.flaws.push({ rule: 'openrpc-field-value', node: node.get(...path), message: `${subject} ${complaint}` })
    }
  }

  #visitObject(node: Node, meta: Schema, definition?: string): void {
    if (definition) this.definitions.set(node.value, definition)
    const unknown: Field[] = []
    for (const field of node.members) {
      const declared = memberSchema(meta, field.key)
      if (declared) this.#visit(field, declared)
      else unknown.push(field)
      if (definition === 'tagObject' && ['x-response', 'x-error'].includes(field.key)) this.schemas.push(field)
      const extension = this.#extensions.find((each) => each.get('name').text === field.key)
      if (extension?.get('restricted').items.some(({ text }) => text === definition))
        this.#checkValue(field, this.workspace.schemaAt(extension.get('schema')))
    }
    const missing = (meta.required ?? []).filter((name) => member(node.value, name) === undefined)
    if (unknown.length > 0 || missing.length > 0) this.#checkFields(node, meta, definition, unknown, new Set(missing))
  }

  #checkFields(node: Node, meta: Schema, definition: string | undefined, unknown: Field[], missing: Set<string>): void {
    const isDescriptor = definition === 'contentDescriptorObject'
    const noun =
      isDescriptor && node.key === 'result'
        ? 'result'
        : isDescriptor && node.parent?.key === 'params'
          ? 'parameter'
          : nounOf(definition ?? 'object')
    const absent = Object.keys(meta.properties ?? {}).filter((name) => member(node.value, name) === undefined)
    const stray = (field: Node, message: string, severity?: 'warning'): void => {
      this.withStrayField.add(node.value)
      this.flaws.push({ rule: 'openrpc-unknown-field', node: field, isKey: true, message, severity })
    }

    if (definition === 'referenceObject' && unknown[0])
      return stray(unknown[0], `Nothing may stand beside a "$ref" of OpenRPC's own, and "${unknown[0].key}" does.`)
    const keywords = isDescriptor
      ? unknown.filter(({ key }) => KEYWORDS.has(key) && !['title', 'examples'].includes(key))
      : []
    if (keywords[0]) {
      stray(
        keywords[0],
        `"${keywords[0].key}" is a keyword of schemas, and belongs inside the "schema" of this ${noun}.`,
      )
      missing.delete('schema')
    }
    for (const field of unknown.filter((each) => !keywords.includes(each))) {
      const meant = nearest(field.key, missing) ?? nearest(field.key, absent)
      const isRefused = missing.delete(meant ?? '') || meta.additionalProperties === false
      const advice = meant
        ? suggesting(meant)
        : meta.patternProperties
          ? ' The name of an extension starts with "x-".'
          : ''
      if (isRefused || (meant && !field.key.startsWith('x-')))
        stray(field, `OpenRPC has no field "${field.key}" in this ${noun}.${advice}`, isRefused ? undefined : 'warning')
    }
    if (missing.size === 0) return
    const names = [...missing].map((name) => `"${name}"`).join(' and ')
    this.flaws.push({
      rule: 'openrpc-missing-field',
      node,
      message: `This ${noun} lacks ${names}, which OpenRPC requires.`,
    })
  }
}

const definitionIn = ({ $ref = '' }: Schema): string => $ref.slice($ref.lastIndexOf('/') + 1)

/** Beside a name, a `$ref` is more often a schema's, one level too high, than one of OpenRPC's own. */
const isLocalComponent = (node: Node): boolean => /^#\/components\/(?!schemas\/)/.test(node.get('$ref').text ?? '')

/** Spares the interpreter the thousands of plain strings and flags. */
function isPlainlyFine({ type, properties, enum: allowed, pattern, format, minLength }: Schema, value: Json): boolean {
  if (allowed ?? pattern ?? format ?? properties) return false
  return (type === undefined || type === typeof value) && type !== 'object' && (minLength === undefined || value !== '')
}

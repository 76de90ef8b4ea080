// Every schema of a workspace as it is written, inner ones too, and which of them apply to the same value.
import { isObject, member, type Json } from '../../spec/json.js'
import { remembering } from '../../spec/remembering.js'
import type { Api } from '../api.js'
import { KEYWORDS } from '../keywords.js'
import type { Node } from '../node.js'
import { outlineOf } from '../openrpc/outline.js'
import type { SourceFile } from '../source-file.js'
import type { Workspace } from '../workspace.js'

/** A place where a schema belongs, whatever stands there. */
export interface Site {
  node: Node
  /** The schema that holds it, and under which keyword. */
  parent?: Site
  keyword?: string
}

/** The keywords whose schemas describe the same value as the schema that holds them. */
export const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'not', 'dependencies']

export const surveyOf = remembering((workspace: Workspace): Survey => new Survey(workspace))

function schemasUnder(node: Node, keyword: string): Node[] {
  const form = KEYWORDS.get(keyword)?.form
  const value = member(node.value, keyword)
  if (value === undefined) return []
  if (form === 'named')
    return node.get(keyword).members.filter((each) => keyword !== 'dependencies' || !Array.isArray(each.value))
  if (form === 'schemas' || (form === 'items' && Array.isArray(value))) return node.get(keyword).items
  return (form === 'schema' || form === 'items') && isObject(value) ? [node.get(keyword)] : []
}

export class Survey {
  /** Those of the files that rules apply to. */
  readonly sites: Site[]
  readonly #byFile = new Map<SourceFile, Site[]>()
  readonly #byValue = new Map<Json | undefined, Site>()
  readonly #targets = new Map<Json | undefined, Node | undefined>()

  constructor(readonly workspace: Workspace) {
    this.sites = workspace.of('openrpc', 'schema', 'specification-manifest').flatMap((file) => this.#sitesIn(file))
  }

  siteOf(node: Node): Site {
    this.#sitesIn(node.file)
    return this.#byValue.get(node.value) ?? { node }
  }

  /** `schema`, or the meta-schema's name for what stands at `node`, if it is known. */
  definitionOf(node: Node): string | undefined {
    const sites = this.#sitesIn(node.file)
    if (
      isObject(node.value)
        ? this.#byValue.has(node.value)
        : sites.some((site) => site.node.key === node.key && site.node.parent?.value === node.parent?.value)
    )
      return 'schema'
    return this.workspace
      .apisIn(node.file)
      .map((api) => outlineOf(this.workspace, api).definitions.get(node.value))
      .find(Boolean)
  }

  /** What the `$ref` of this schema leads to. */
  targetOf(node: Node): Node | undefined {
    const reference = member(node.value, '$ref')
    if (typeof reference !== 'string') return undefined
    if (!this.#targets.has(node.value)) this.#targets.set(node.value, this.workspace.resolve(reference, node))
    return this.#targets.get(node.value)
  }

  /** These schemas, and all that they include through references and the given keywords. */
  closureOf(nodes: Node[], keywords = IN_PLACE): Node[] {
    const found = new Map(nodes.map((node) => [node.value, node]))
    for (const node of found.values()) {
      const target = this.targetOf(node)
      const present = isObject(node.value) ? Object.keys(node.value).filter((key) => keywords.includes(key)) : []
      for (const next of [...(target ? [target] : []), ...present.flatMap((keyword) => schemasUnder(node, keyword))])
        if (!found.has(next.value)) found.set(next.value, next)
    }
    return [...found.values()]
  }

  /** The schemas that may apply to one member of a value which these schemas describe. */
  below(nodes: Node[], key: string | number): Node[] {
    const inner = nodes.flatMap((node) => {
      if (typeof key === 'number') return schemasUnder(node, 'items')
      const declared = node.get('properties', key)
      return declared.exists
        ? [declared]
        : ['patternProperties', 'additionalProperties'].flatMap((each) => schemasUnder(node, each))
    })
    return this.closureOf(inner)
  }

  #sitesIn(file: SourceFile): Site[] {
    const known = this.#byFile.get(file)
    if (known) return known
    const sites: Site[] = []
    const add = (site: Site): void => {
      sites.push(site)
      if (!isObject(site.node.value)) return
      this.#byValue.set(site.node.value, site)
      for (const keyword of Object.keys(site.node.value))
        for (const node of schemasUnder(site.node, keyword)) add({ node, parent: site, keyword })
    }
    const roots =
      file.kind === 'schema' ? [file.root] : this.workspace.apisIn(file).flatMap((api) => this.#rootsIn(api))
    for (const node of roots) add({ node })
    this.#byFile.set(file, sites)
    return sites
  }

  #rootsIn(api: Api): Node[] {
    const bundled = api.node
      .get('x-schemas')
      .members.flatMap((group) =>
        group.get('definitions').exists ? [group] : group.members.filter(({ key }) => key !== 'uri'),
      )
    return [...outlineOf(this.workspace, api).schemas, ...bundled]
  }
}

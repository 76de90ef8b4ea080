// What OpenRPC demands of methods and its meta-schema cannot say.
import type { Api } from '../api.js'
import type { Flaw } from '../flaw.js'
import type { Node } from '../node.js'
import type { Workspace } from '../workspace.js'
import { outlineOf } from './outline.js'
import type { OpenRpcRule } from './rules.js'

const SEMANTIC_VERSION = /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-[\dA-Za-z.-]+)?(\+[\dA-Za-z.-]+)?$/

export const hasTag = (workspace: Workspace, method: Node, name: string): boolean =>
  method.get('tags').items.some((tag) => workspace.followed(tag)?.get('name').text === name)

export function* versionFlaws({ node }: Api): Generator<Flaw<OpenRpcRule>> {
  const version = node.get('info', 'version')
  if (version.text === undefined || SEMANTIC_VERSION.test(version.text)) return
  const message = `The document's version is ${version.text ? JSON.stringify(version.text) : 'empty'}, and should be a semantic version such as "1.0.0".`
  yield { rule: 'openrpc-info-version', node: version, message }
}

export function* methodFlaws(workspace: Workspace, api: Api): Generator<Flaw<OpenRpcRule>> {
  const methods = api.node.get('methods').items
  const fieldOf = (item: Node, field: string): Node | undefined => workspace.followed(item)?.get(field)
  function* repeats(
    rule: OpenRpcRule,
    noun: string,
    items: Node[],
    field: string,
    normal = (name: string) => name,
  ): Generator<Flaw<OpenRpcRule>> {
    const seen = new Map<string, Node>()
    for (const item of items) {
      const value = fieldOf(item, field)?.value
      if (value === '' || (typeof value !== 'string' && typeof value !== 'number')) continue
      const key = normal(String(value))
      const first = seen.get(key)
      if (!first) {
        seen.set(key, item)
        continue
      }
      const { line } = first.file.positionOf(first.file.spanOf([...first.path, field], false).offset)
      const message = `The ${noun} ${JSON.stringify(value)} is already defined, on line ${line}.`
      yield { rule, node: item.get(field), message, gist: key }
    }
  }

  yield* repeats('openrpc-duplicate-method', 'method', methods, 'name', (name) => api.qualified(name))
  for (const method of methods) {
    const params = method.get('params').items
    const repeated = [...repeats('openrpc-duplicate-parameter', 'parameter', params, 'name')]
    yield* repeated
    yield* repeats('openrpc-duplicate-error', 'error', method.get('errors').items, 'code')
    if (repeated.length === 0 && params.length > 1) yield* orderFlaws(workspace, api, method)
  }
}

function* orderFlaws(workspace: Workspace, api: Api, method: Node): Generator<Flaw<OpenRpcRule>> {
  const appended = hasTag(workspace, method, 'event') ? 'listen' : hasTag(workspace, method, 'setter') ? 'value' : ''
  let optional: string | undefined
  for (const item of method.get('params').items) {
    const param = workspace.followed(item)
    const name = param?.get('name').text
    if (!param || !name || name === appended || outlineOf(workspace, api).withStrayField.has(param.value)) continue
    const { value: required = false } = param.get('required')
    if (required === false) optional ??= name
    if (required === true && optional !== undefined) {
      const message = `The required parameter "${name}" follows the optional "${optional}". Required parameters must come first.`
      yield { rule: 'openrpc-parameter-order', node: item, message }
      return
    }
  }
}

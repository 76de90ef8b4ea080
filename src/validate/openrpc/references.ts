// Says why a reference leads nowhere, and what was probably meant.
import { dirname } from 'node:path'
import { isObject } from '../../spec/json.js'
import { didYouMean, nearest, suggesting } from '../../support/nearest.js'
import { Api, type Source } from '../api.js'
import type { Flaw } from '../flaw.js'
import { KEYWORDS } from '../keywords.js'
import type { Node } from '../node.js'
import type { SourceFile } from '../source-file.js'
import type { Workspace } from '../workspace.js'
import type { OpenRpcRule } from './rules.js'

type Diagnosis = Pick<Flaw, 'message' | 'severity'> | undefined

const STANDARD = /^https?:\/\/(json-schema\.org\/draft|meta\.json-schema\.tools|meta\.open-rpc\.org)/
const CONTAINERS = ['components', 'schemas', 'definitions']

const idOf = (file: SourceFile): string | undefined => file.root.get('$id').text?.replace(/#$/, '')
const lastStep = (address: string): string => address.replace(/\/$/, '').split('/').at(-1) ?? ''

/** Whether `name` is `key` without a word in its middle, which is too many letters for a misspelling. */
function lacksAWord(name: string, key: string): boolean {
  const cuts = [...name.matchAll(/(?<=.)[A-Z][a-z]/g)].map(({ index }) => index)
  return cuts.some((cut) => key.startsWith(name.slice(0, cut)) && key.slice(cut).endsWith(name.slice(cut)))
}

/** The first other schema file of its folder with the same `$id`. */
export function twinOf(file: SourceFile, files: SourceFile[]): SourceFile | undefined {
  const id = idOf(file)
  return id
    ? files.find((other) => other !== file && idOf(other) === id && dirname(other.path) === dirname(file.path))
    : undefined
}

/** For a `$ref` that the workspace cannot resolve. Nothing if that only follows from another mistake. */
export function unresolvedFlaw(workspace: Workspace, node: Node): Flaw<OpenRpcRule> | undefined {
  const reference = node.text ?? ''
  const [id = '', pointer = ''] = reference.split('#')
  const source = workspace.sourceOf(node)
  const around = [...workspace.around(node.file)]
  const shared = around.filter(({ kind }) => kind === 'schema')
  const mayHoldIt = (file: SourceFile): boolean =>
    file.isBroken
      ? file.text.includes(`"${id}"`) ||
        file.text.includes(`"${id}#"`) ||
        (file.kind !== 'openrpc' && !idOf(file) && /json$/.test(file.path))
      : twinOf(file, shared) !== undefined && file.root.at(pointer).exists
  if (STANDARD.test(id) || (id !== '' && around.some(mayHoldIt)) || isSpeltOtherwise(workspace, node, id, pointer))
    return undefined

  const home = id === '' ? source : (workspace.documentWithId(id, source) ?? sourceAt(workspace, id, node))
  const diagnosis = home
    ? missingName(workspace, home, id, pointer, shared)
    : missingDocument(workspace, node, id, pointer, shared)
  return diagnosis && { rule: 'reference-unresolved', node, ...diagnosis }
}

function sourceAt(workspace: Workspace, id: string, from: Node): Source | undefined {
  const root = workspace.resolve(id, from)
  return root && workspace.sourceOf(root)
}

/** Legal forms that the workspace does not follow: percent escapes, and the `$id` of an inner schema. */
function isSpeltOtherwise(workspace: Workspace, node: Node, id: string, pointer: string): boolean {
  const inner = id === '' ? `#${pointer}` : id
  if (inner !== idOf(node.file) && node.file.text.replace(/"\$id"\s*:\s*/g, '"$$id":').includes(`"$id":"${inner}"`))
    return true
  const decoded = pointer.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  return (
    decoded !== pointer && workspace.resolve(`${id}#${Buffer.from(decoded, 'latin1').toString()}`, node) !== undefined
  )
}

function missingDocument(
  workspace: Workspace,
  node: Node,
  id: string,
  pointer: string,
  shared: SourceFile[],
): Diagnosis {
  if (/^\/?(components|definitions|x-schemas)\//.test(id))
    return { message: `A reference within a document starts with "#/".${suggesting(id.replace(/^\/?/, '#/'))}` }
  const bundled = [...workspace.apis, ...workspace.released].flatMap((api) => api.node.get('x-schemas').members)
  const ids = [...shared.map(idOf), ...bundled.map((group) => group.get('uri').text)].filter(
    (each) => each !== undefined,
  )
  const fitting = ids.filter((each) => workspace.resolve(`${each}#${pointer}`, node))
  const byName = (candidates: string[]): string | undefined => {
    const name = nearest(lastStep(id), candidates.map(lastStep))
    return candidates.find((each) => lastStep(each) === name)
  }
  const siblings = ids.filter((each) => dirname(each) === dirname(id))
  const unmarked = ids.find((each) => id.startsWith(`${each}/definitions/`))
  const meant = unmarked
    ? id.replace('/definitions/', '#/definitions/')
    : ((pointer ? (byName(fitting) ?? fitting[0]) : undefined) ?? byName(siblings))
  const advice = meant ? suggesting(meant) : ' Nothing is downloaded, so name the file that has it too.'
  return { message: `No schema file has the $id "${id}".${advice}` }
}

function missingName(workspace: Workspace, home: Source, id: string, pointer: string, shared: SourceFile[]): Diagnosis {
  if (home.node.file.isBroken) return undefined
  const groupsIn = (apis: Source[]): Node[] => apis.flatMap(({ node }) => node.get('x-schemas').members)
  const name = lastStep(pointer)
  if (home instanceof Api && id !== '' && workspace.released.includes(home)) {
    const groups = groupsIn(workspace.released).filter((group) => group.get('uri').text === id)
    const hint = didYouMean(
      name,
      groups.flatMap(({ members }) => members.map(({ key }) => key)),
    )
    const message = `The installed SDKs' copy of ${id} has no "${name}".${hint} That copy is partial, so name the schema file too.`
    return { message, severity: 'warning' }
  }

  const group = id === '' ? undefined : groupsIn([home]).find((each) => each.get('uri').text === id)
  const steps = pointer.split('/').slice(group ? 2 : 1)
  let holder = group ?? home.node
  while (steps.length > 1 && holder.at(`/${steps[0]}`).exists) holder = holder.at(`/${steps.shift()}`)
  const [step = '', ...rest] = steps
  const keys = holder.members.map(({ key }) => key)
  const similar = nearest(step, keys)
  const isSimilarRight = similar !== undefined && holder.get(similar).at(['', ...rest].join('/')).exists
  const isContainerMisspelt = isSimilarRight && rest.length > 0 && CONTAINERS.includes(step) && !KEYWORDS.has(similar)
  if (isContainerMisspelt || (!isObject(holder.value) && CONTAINERS.includes(String(holder.key)))) return undefined

  const places: [prefix: string, container: Node][] = [
    ...[home.node.get('components', 'schemas'), home.node.get('definitions'), ...groupsIn([home])].map(
      (each): [string, Node] => [`${id}#${each.pointer.slice(home.node.pointer.length)}`, each],
    ),
    ...shared.flatMap((file): [string, Node][] =>
      idOf(file) ? [[`${idOf(file)}#/definitions`, file.root.get('definitions')]] : [],
    ),
  ]
  const elsewhere = places.find(([, container]) => container.get(name).exists)
  const longer = rest.length === 0 ? keys.find((key) => lacksAWord(step, key)) : undefined
  const names = new Set([longer, isSimilarRight ? similar : undefined].filter((each) => each !== undefined))
  const meant = elsewhere ? `${elsewhere[0]}/${name}` : [...names].join('" or "')
  const message = `The reference leads nowhere: ${id || 'this document'} has nothing at "#${pointer}".`
  return { message: message + (meant ? suggesting(meant) : ' Define it, or correct the reference.') }
}

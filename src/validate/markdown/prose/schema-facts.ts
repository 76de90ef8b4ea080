// What a written schema says of types, values and members. Each answer is `undefined` where it cannot be told.
import { typeOf, type Json } from '../../../spec/json.js'
import { branchesOf, TYPES } from '../../keywords.js'
import type { Node } from '../../node.js'
import type { Workspace } from '../../workspace.js'

export class SchemaFacts {
  constructor(private readonly workspace: Workspace) {}

  types(schema: Node): string[] | undefined {
    const types = this.#gather(schema, (part) => {
      const type = part.get('type')
      if (type.exists) return type.text === undefined ? type.items.map(({ text }) => text ?? '') : [type.text]
      const implied = ownValues(part)?.map((value) => (Number.isInteger(value) ? 'integer' : typeOf(value)))
      return implied ?? (part.get('properties').exists ? ['object'] : undefined)
    })
    return types?.every((type) => TYPES.includes(type)) ? types : undefined
  }

  /** The values that it is limited to, as text and without null. */
  values(schema: Node): string[] | undefined {
    return this.#gather(schema, (part) =>
      (part.get('type').text === 'null' ? [] : ownValues(part))
        ?.filter((value) => value !== null)
        .map((value) => (typeof value === 'string' ? value : JSON.stringify(value))),
    )
  }

  /** The one value that its parts give a keyword. */
  keyword(schema: Node, name: string): Node | undefined {
    const found = this.#parts(schema)?.filter((part) => part.get(name).exists)
    return found?.length === 1 ? found[0]?.get(name) : undefined
  }

  /** Each declaration of each member, in any branch. */
  members(schema: Node): Map<string, Node[]> | undefined {
    const members = new Map<string, Node[]>()
    for (const member of this.#parts(schema)?.flatMap((part) => part.get('properties').members) ?? [])
      members.set(member.key, [...(members.get(member.key) ?? []), member])
    return members.size > 0 ? members : undefined
  }

  /** Whether a member is always there, or never has to be. */
  requires(schema: Node, name: string): boolean | undefined {
    const lists = (part: Node): boolean => part.get('required').items.some(({ text }) => text === name)
    if (this.#parts(schema, false)?.some(lists)) return true
    // A list that is malformed or has a misspelt name is another rule's finding.
    const members = this.members(schema)
    const isUnsound = (part: Node): boolean => {
      const list = part.get('required')
      return list.exists && (!Array.isArray(list.value) || list.items.some(({ text }) => !members?.has(text ?? '')))
    }
    return this.#parts(schema)?.some((part) => lists(part) || isUnsound(part)) === false ? false : undefined
  }

  extends(schema: Node, base: Node): boolean {
    const wanted = this.workspace.followed(base)?.value
    return !!this.#parts(schema, false)?.some(({ value }) => value === wanted)
  }

  /** The schema and all that it is composed of. */
  #parts(schema: Node, withBranches = true): Node[] | undefined {
    const parts = new Map<unknown, Node>()
    const waiting = [schema]
    for (const each of waiting) {
      const part = this.workspace.followed(each)
      if (!part) return undefined
      if (parts.has(part.value)) continue
      parts.set(part.value, part)
      waiting.push(...part.get('allOf').items)
      if (withBranches)
        waiting.push(...branchesOf(part), ...[part.get('then'), part.get('else')].filter(({ exists }) => exists))
    }
    return [...parts.values()]
  }

  /** The schema's own answer, or else that of all its branches together, or of the first of its parts to have one. */
  #gather(
    schema: Node,
    own: (part: Node) => string[] | undefined,
    known = new Map<unknown, string[] | undefined>(),
  ): string[] | undefined {
    const part = this.workspace.followed(schema)
    if (!part || known.has(part.value)) return known.get(part?.value)
    known.set(part.value, undefined)
    const inner = (each: Node): string[] | undefined => this.#gather(each, own, known)
    const branches = branchesOf(part).map(inner)
    const found =
      own(part) ??
      (branches.length > 0 && branches.every(Boolean) ? branches.flatMap((each) => each ?? []) : undefined) ??
      part.get('allOf').items.map(inner).find(Boolean)
    known.set(part.value, found && [...new Set(found)])
    return known.get(part.value)
  }
}

function ownValues(schema: Node): Json[] | undefined {
  const [fixed, listed] = [schema.get('const').value, schema.get('enum').value]
  return fixed !== undefined ? [fixed] : Array.isArray(listed) && listed.length > 0 ? listed : undefined
}

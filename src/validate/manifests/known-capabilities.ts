// The capabilities that exist: those of a specification manifest, or else of release 1.7.0 and the set's OpenRPC.
import { distance } from 'fastest-levenshtein'
import { readCapabilities, shortCapability } from '../../spec/capabilities.js'
import { isObject } from '../../spec/json.js'
import { ROLE_EXTENSIONS, type Capability, type Role } from '../../spec/model.js'
import type { SourceFile } from '../source-file.js'
import type { Workspace } from '../workspace.js'

const MAX_SLIPS = 2

export class KnownCapabilities {
  /** What to call their source in a message. */
  readonly source: string
  /** Whether a mistake in another file may hide some. */
  readonly isIncomplete: boolean
  readonly #described: Map<string, Capability>
  readonly #names: Set<string>
  /** The roles in which the set's methods name each one, which a release may have kept private. */
  readonly #rolesInUse = new Map<string, Set<string>>()

  constructor(
    private readonly specification: SourceFile | undefined,
    workspace: Workspace,
  ) {
    const listed = specification?.root.get('capabilities')
    const isUsable = isObject(listed?.value) && !specification?.isBroken
    this.source = specification?.path ?? 'Firebolt 1.7.0'
    this.isIncomplete = specification
      ? !isUsable
      : workspace.files.some(({ kind, isBroken }) => kind === 'openrpc' && isBroken)
    this.#described = readCapabilities(listed && (isUsable && isObject(listed.value) ? listed.value : {}))
    if (!specification) this.#readRolesInUse(workspace)
    this.#names = new Set(
      listed?.members.map(({ key }) => key) ?? [...this.#described.keys(), ...this.#rolesInUse.keys()],
    )
  }

  has(name: string): boolean {
    return this.#names.has(name)
  }

  get required(): string[] {
    return [...this.#described].flatMap(([name, { level }]) => (level === 'must' ? [name] : []))
  }

  isPrivate(name: string, role: Role): boolean {
    if (this.specification) return this.specification.root.get('capabilities', name, role, 'public').value === false
    return this.#described.get(name)?.roles[role].public === false && !this.#rolesInUse.get(name)?.has(role)
  }

  /** The capability that a wrong name stands for. Names share so much that only a slip or a cut counts as near. */
  meantBy(text: string): string | undefined {
    const simple = (name: string): string => name.toLowerCase().replace(/\[.*|[\s_-]/g, '')
    const [wanted, ending] = [simple(text), `:${simple(shortCapability(text))}`]
    const names = [...this.#names]
    const gapTo = (name: string): number => distance(wanted, simple(name))
    const [closest] = names.filter((name) => gapTo(name) <= MAX_SLIPS).sort((a, b) => gapTo(a) - gapTo(b))
    const cut = names.filter((name) => simple(name).endsWith(ending))
    const extended = names.filter((name) => wanted.length > simple(name).length && wanted.startsWith(simple(name)))
    return closest ?? [cut, extended].find(({ length }) => length === 1)?.[0]
  }

  #readRolesInUse({ apis }: Workspace): void {
    const tags = apis.flatMap(({ node }) => node.get('methods').items.flatMap((method) => method.get('tags').items))
    for (const [role, extension] of Object.entries(ROLE_EXTENSIONS)) {
      for (const name of tags.flatMap((tag) => tag.get(extension).value ?? [])) {
        if (typeof name === 'string') this.#rolesInUse.set(name, (this.#rolesInUse.get(name) ?? new Set()).add(role))
      }
    }
  }
}

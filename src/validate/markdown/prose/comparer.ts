// Holds one statement of the prose against the schemas, and words the difference.
import { capitalised } from '../../../spec/derive.js'
import { didYouMean, nearest, suggesting } from '../../../support/nearest.js'
import type { ApiMethod } from '../../api.js'
import { Node } from '../../node.js'
import type { Severity } from '../../rule.js'
import type { Listing } from '../document.js'
import type { Passage } from '../passage.js'
import type { MarkdownReport } from '../rules.js'
import { parametersOf, type Module, type NamedSchema, type Names } from './names.js'
import { typesIn, unquoted, type Declaration, type ProseType } from './phrases.js'
import type { SchemaFacts } from './schema-facts.js'

/** A schema, and what to call it in a finding. */
export interface Subject {
  label: string
  schema: Node
}

const quoted = (values: string[]): string => values.map((value) => `"${value}"`).join(', ')
const showType = ({ json, name, isArray }: ProseType): string => `${isArray ? 'array of ' : ''}${name ?? json}`
const widened = (type: string): string => (type === 'integer' ? 'number' : type)

export class Comparer {
  /** The setters and subscribers of methods that are missing, which are missing for that reason. */
  readonly #orphans = new Set<string>()
  /** By their cause. */
  readonly differences = new Map<string, Parameters<MarkdownReport>>()
  /** What a difference weighs in the sentence that is being read. */
  severity: Severity | undefined
  /** The module that the prose is about. */
  module: string | undefined

  constructor(
    private readonly names: Names,
    private readonly facts: SchemaFacts,
  ) {}

  /** Prose repeats itself, so a difference is kept where it first shows, or where it first binds. */
  differ(
    rule: Parameters<MarkdownReport>[0],
    where: Passage,
    message: string,
    severity = this.severity,
    cause = message,
  ): void {
    const earlier = this.differences.get(cause)
    if (!earlier || (earlier[3] && !severity)) this.differences.set(cause, [rule, where.place, message, severity])
  }

  /** Prose may call the event `onX` by the name that an SDK's `listen` takes. */
  method(module: Module, name: string, where: Passage, mayBeEvent = false): ApiMethod | undefined {
    const asEvent = `on${capitalised(name)}`
    const found = module.methods.get(name) ?? (mayBeEvent ? module.methods.get(asEvent) : undefined)
    if (found || this.#orphans.has(`${module.name}.${name}`)) return found
    for (const derived of [`set${capitalised(name)}`, `${asEvent}Changed`])
      this.#orphans.add(`${module.name}.${derived}`)
    const isEvent = (each: string): boolean => /^on[A-Z]/.test(each)
    const peers = [...module.methods.keys()].filter(
      (each) => isEvent(each) === isEvent(name) && each.length * 2 > name.length,
    )
    const words = (each: string): string[] => each.split(/(?=[A-Z])/)
    const longer = peers.filter((each) => words(name).every((word) => words(each).includes(word)))
    const hint = longer.length === 1 ? suggesting(longer[0]) : didYouMean(name, peers)
    const message = `The prose names the ${isEvent(name) ? 'event' : 'method'} "${name}", which the ${module.name} module lacks.`
    this.differ('prose-method', where, message + hint)
    return undefined
  }

  /** `written` may have its module in front. */
  schema(written: string, where: Passage, module: string | undefined): Subject | undefined {
    const [name = '', owner = module] = written.split('.').reverse()
    if (owner !== undefined && !this.names.knows(owner)) return undefined
    const all = this.names.schemas(owner)
    const found = all.find((each) => each.name === name)
    if (found) return { label: name, schema: found.node }
    const namesOf = (some: typeof all): string[] => some.map((each) => each.name)
    const hint = didYouMean(name, namesOf(all.filter((each) => each.owner === owner))) || didYouMean(name, namesOf(all))
    if (owner !== undefined && !this.names.isPartial)
      this.differ('prose-schema', where, `The prose names the type "${name}", which no schema defines.${hint}`)
    return undefined
  }

  parameter(method: ApiMethod, { names: [name], type, isRequired }: Declaration, where: Passage): Subject | undefined {
    const all = parametersOf(method)
    if (!all) return undefined
    const own = all.filter((each) => each.name !== 'listen')
    if (!name && own.length !== 1) {
      if (own.length === 0)
        this.differ('prose-parameter', where, `The prose gives ${method.name} a parameter, and it has none.`)
      return undefined
    }
    const found = name ? all.find((each) => each.name === name.text) : own[0]
    const subjectOf = (each: (typeof all)[number]): Subject => ({
      label: `the parameter "${each.name}" of ${method.name}`,
      schema: each.schema,
    })
    if (!found) {
      const alike = own.filter((each) => each.isRequired === (isRequired ?? each.isRequired))
      const closest = nearest(
        name?.text ?? '',
        own.map((each) => each.name),
      )
      const meant = own.find((each) => each.name === closest) ?? (alike.length === 1 ? alike[0] : undefined)
      const hint = suggesting(meant?.name)
      this.differ(
        'prose-parameter',
        name ?? where,
        `The prose names the parameter "${name?.text}", which ${method.name} lacks.${hint}`,
      )
      return meant && subjectOf(meant)
    }
    const subject = subjectOf(found)
    if (isRequired === !found.isRequired) this.differ('prose-parameter', name ?? where, presence(subject, isRequired))
    if (type) this.type(subject, [type])
    return subject
  }

  property(holder: Subject, name: Passage, types: ProseType[], isRequired?: boolean): Subject | undefined {
    const members = this.facts.members(holder.schema)
    const declarations = members?.get(name.text)
    // Prose about a base type takes in what the types that extend it add.
    const isAdded = ({ node }: NamedSchema): boolean =>
      this.facts.extends(node, holder.schema) && !!this.facts.members(node)?.has(name.text)
    if (members && !declarations && !this.names.schemas().some(isAdded)) {
      const message = `The prose names the property "${name.text}", which ${holder.label} lacks.`
      this.differ('prose-property', name, message + didYouMean(name.text, members.keys()))
    }
    const schema = anyOf(declarations ?? [])
    if (!schema) return undefined
    const subject = { label: `"${name.text}" in ${holder.label}`, schema }
    if (isRequired !== undefined && this.facts.requires(holder.schema, name.text) === !isRequired)
      this.differ('prose-property', name, presence(subject, isRequired), 'warning')
    this.type(subject, types)
    return subject
  }

  /** A table with a row for each property. `isRequired` is what its introduction says of them all. Returns those that exist. */
  table(holder: Subject, { columns = [], rows }: Listing, isRequired?: boolean): Map<string, Subject> {
    const found = new Map<string, Subject>()
    const columnOf = (title: RegExp): number => columns.findIndex((each) => title.test(each))
    for (const { cells, passage } of rows) {
      const name = cells[0]?.groups(/^`?(?<name>[\w-]+)`?$/)?.name
      const [type, required] = [cells[columnOf(/\btype\b/i)], cells[columnOf(/required/i)]?.text ?? '']
      const stated = /^(yes|true)$/i.test(required) ? true : /^(no|false)$/i.test(required) ? false : undefined
      const subject = name && this.property(holder, name, type ? typesIn(type) : [], required ? stated : isRequired)
      if (!subject) continue
      found.set(name.text, subject)
      const allowed = passage.groups(/(?:Allowed values|One of):? (?<list>(?:`[^`]+`(?:,? or |, )?)+)/i)?.list
      if (allowed) this.values(subject, allowed.codes.map(unquoted), allowed)
      this.#limits(subject, passage)
    }
    return found
  }

  /** With `whole`, the prose's list is complete, and that is where it is introduced. */
  values({ label, schema }: Subject, listed: Passage[], whole?: Passage): void {
    const isArray = this.facts.types(schema)?.includes('array')
    const values = this.facts.values((isArray && this.facts.keyword(schema, 'items')) || schema)
    if (!values || listed.length === 0) return
    const texts = listed.map(({ text }) => text)
    const unlisted = new Set(values.filter((value) => !texts.includes(value)))
    let unexplained = 0
    for (const value of listed.filter(({ text }) => text !== 'null' && !values.includes(text))) {
      const meant = nearest(value.text, unlisted) ?? (values.length === 1 ? values[0] : undefined)
      if (!unlisted.delete(meant ?? '')) unexplained++
      const rest =
        whole && unlisted.size === 1 ? ` It has ${quoted([...unlisted])}, which the prose does not list.` : ''
      const hint = suggesting(meant) || rest
      this.differ(
        'prose-enum',
        value,
        `The prose gives ${label} the value "${value.text}", which its schema lacks.${hint}`,
      )
    }
    // One value in place of another is a single difference.
    if (whole && unlisted.size > unexplained)
      this.differ(
        'prose-enum',
        whole,
        `The schema of ${label} also has ${quoted([...unlisted])}, which the prose does not list.`,
        'warning',
      )
  }

  /** `types` are alternatives. */
  type(subject: Subject, types: ProseType[]): void {
    for (const type of types) {
      const [found, severity = this.severity] = this.#otherType(subject.schema, type, types.length === 1) ?? []
      if (found === undefined) continue
      const message = `The prose gives ${subject.label} the type ${showType(type)}, and its schema ${found}.`
      return this.differ('prose-type', type.passage, message, severity)
    }
  }

  #otherType(schema: Node, type: ProseType, isAlone: boolean): [found: string, severity?: Severity] | undefined {
    const actual = this.facts.types(schema)
    const named = type.name === undefined ? undefined : this.schema(type.name, type.passage, this.module)
    const wanted = type.isArray ? ['array'] : named ? this.facts.types(named.schema) : type.json && [type.json]
    if (!actual || !wanted) return undefined
    const says = `says ${actual.join(' or ')}`
    if (!wanted.some((each) => actual.map(widened).includes(widened(each))))
      return type.json === 'null' ? ['does not allow that', 'warning'] : [says]
    if (!wanted.some((each) => actual.includes(each))) return [says, 'warning']
    if (type.isArray) {
      const items = this.facts.keyword(schema, 'items')
      const [found, severity] = (items && this.#otherType(items, { ...type, isArray: false }, isAlone)) ?? []
      return found === undefined ? undefined : [`${found} for the items`, severity]
    }
    if (!named || !isAlone) return undefined

    const [own, theirs] = [this.facts.values(schema), this.facts.values(named.schema)]
    if (theirs && !own) return [`allows any ${actual.join(' or ')}`, 'warning']
    const [members, others] = [schema, named.schema].map((each) => this.facts.members(each))
    const lacking =
      theirs?.filter((value) => !own?.includes(value)) ??
      [...(others?.keys() ?? [])].filter((name) => members?.has(name) === false)
    return lacking.length > 0 ? [`is another, without ${quoted(lacking.slice(0, 3))}`] : undefined
  }

  #limits({ label, schema }: Subject, row: Passage): void {
    const number = '`?(?<limit>-?\\d+(?:\\.\\d+)?)'
    const leads = {
      minimum: '\\bmin(?:imum)?(?: value)?:? |\\brange: ',
      maximum: '\\bmax(?:imum)?(?: value)?:? |\\brange: \\S+ (?:->|to|-) ',
    }
    for (const [keyword, lead] of Object.entries(leads)) {
      const limit = row.groups(new RegExp(`(?:${lead})${number}`, 'i'))?.limit
      const actual = this.facts.keyword(schema, keyword)?.value
      if (limit && typeof actual === 'number' && actual !== Number(limit.text))
        this.differ(
          'prose-type',
          limit,
          `The prose gives ${label} the ${keyword} ${limit.text}, and its schema says ${actual}.`,
        )
    }
  }
}

/** Of a member that several branches declare, the prose may mean any. Their references hold only within one file. */
function anyOf(declarations: Node[]): Node | undefined {
  const last = declarations.at(-1)
  if (!last || declarations.length === 1) return last
  const isOneFile = declarations.every(({ file }) => file === last.file)
  return isOneFile
    ? new Node(last.file, { anyOf: declarations.map(({ value }) => value ?? {}) }, last.parent, last.key)
    : undefined
}

const presence = ({ label }: Subject, isRequired: boolean): string =>
  `The prose makes ${label} ${isRequired ? 'required' : 'optional'}, and its schema ${isRequired ? 'does not' : 'requires it'}.`

// Small descriptions of JSON values, each of which says in words what it wants.
import { isObject, showPath, type Json } from '../../spec/json.js'
import { didYouMean, nearest, suggesting } from '../../support/nearest.js'
import type { Node } from '../node.js'
import type { Place } from '../rule.js'

export type Complain = (place: Place, message: string) => void
export type Form = (node: Node, complain: Complain) => void

export const nameOf = ({ path }: Node): string => (path.length === 0 ? 'The document' : `"${showPath(path.slice(-2))}"`)

export function shown(value: Json | undefined): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object'
  const text = JSON.stringify(value ?? null)
  return text.length > 100 ? `${text.slice(0, 100)}…` : text
}

export const form =
  (wanted: string, fits: (value: Json | undefined) => boolean, known: readonly string[] = []): Form =>
  (node, complain) => {
    if (fits(node.value)) return
    const hint = node.text ? didYouMean(node.text, known) : ''
    complain(node, `${nameOf(node)} must be ${wanted}, and is ${node.exists ? shown(node.value) : 'missing'}.${hint}`)
  }

export const matching = (wanted: string, pattern: RegExp): Form =>
  form(wanted, (value) => typeof value === 'string' && pattern.test(value))

export const exactly = (wanted: string | number | boolean): Form => form(shown(wanted), (value) => value === wanted)

export const oneOf = (...known: string[]): Form =>
  form(`one of ${known.join(', ')}`, (value) => known.some((each) => each === value), known)

export const TEXT = matching('a string', /^/)
export const FILLED = matching('a string that is not empty', /./s)
export const OBJECT = form('an object', isObject)
export const ARRAY = form('an array', Array.isArray)
export const COUNT = form('a whole number', (value) => Number.isSafeInteger(value) && Number(value) >= 0)

export const listOf =
  (item: Form): Form =>
  (node, complain) => {
    ARRAY(node, complain)
    for (const each of node.items) item(each, complain)
  }

/** `unknown` is told of the other keys, except one that is a required key misspelt. */
export const record =
  (required: Record<string, Form>, optional: Record<string, Form> = {}, unknown?: Complain): Form =>
  (node, complain) => {
    if (!isObject(node.value)) return OBJECT(node, complain)
    const forms = new Map(Object.entries({ ...required, ...optional }))
    const absent = [...forms.keys()].filter((key) => !node.get(key).exists)
    const missing = new Set(absent.filter((key) => Object.hasOwn(required, key)))
    for (const member of node.members) {
      const known = forms.get(member.key)
      known?.(member, complain)
      if (known) continue
      const meant = nearest(member.key, absent)
      const hint = suggesting(meant)
      const message = `${nameOf(node)} takes no key ${shown(member.key)}.${hint}`
      if (meant !== undefined && missing.delete(meant)) complain({ keyOf: member }, message)
      else unknown?.({ keyOf: member }, message)
    }
    for (const key of missing) complain(node, `${nameOf(node)} lacks "${key}".`)
  }

/** Applies a form, and says whether the value has it. */
export function fits(node: Node, wanted: Form, complain: Complain = () => {}): boolean {
  let isSound = true
  wanted(node, (place, message) => {
    isSound = false
    complain(place, message)
  })
  return isSound
}

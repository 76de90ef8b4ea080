// A method's list of parameters, and whether it has a result. Their schemas are compared elsewhere.
import { isEvent, type Param } from '../../spec/model.js'
import type { ApiRule } from '../api-changes.js'
import { show } from '../wording.js'
import type { ApiChange, Operation } from './api.js'

const structureOf = ({ declared }: Operation): string => declared?.raw.paramStructure ?? 'either'

export const paramOf = ({ method }: Operation, name: string): Param | undefined =>
  method.params.find((param) => param.name === name)

export function diffSignature(old: Operation, next: Operation): ApiChange[] {
  const [before, after] = [old.method, next.method]
  const appsCall = !next.isServedByApp
  const changes: ApiChange[] = []
  const report = (rule: ApiRule, breaking: boolean, message: string): void =>
    void changes.push({ rule, breaking, subject: after.name, message })

  for (const { name } of before.params)
    if (!paramOf(next, name)) report('parameter-removed', true, `The parameter ${show(name)} was removed.`)
  for (const { name, required } of after.params) {
    const earlier = paramOf(old, name)
    const need = required ? 'required' : 'optional'
    if (!earlier) report('parameter-added', required && appsCall, `The ${need} parameter ${show(name)} is new.`)
    else if (earlier.required !== required)
      report(`parameter-made-${need}`, required === appsCall, `The parameter ${show(name)} is now ${need}.`)
  }

  if (before.takesPositionalParams && after.takesPositionalParams && hasMoved(old, next)) {
    const [was, is] = [before, after].map(({ params }) => params.map(({ name }) => name).join(', '))
    report('parameter-order-changed', true, `Calls by position gave (${was}), and must now give (${is}).`)
  }
  if (structureOf(old) !== structureOf(next) && before.params.length > 0) {
    const message = `Its paramStructure changed from ${show(structureOf(old))} to ${show(structureOf(next))}.`
    report('parameter-structure-changed', structureOf(appsCall ? next : old) !== 'either', message)
  }

  if (isEvent(after) || before.hasResult === after.hasResult) return changes
  if (after.hasResult) report('result-added', !appsCall, 'It was a notification, and now has a result.')
  else report('result-removed', appsCall, 'It is now a notification, without a result.')
  return changes
}

/** A shift is no news if it only follows from a parameter whose coming or going breaks apps anyway. */
function hasMoved(old: Operation, next: Operation): boolean {
  const kept = old.method.params.filter(({ name }) => paramOf(next, name))
  const places = next.method.params.filter(
    ({ name, required }) => paramOf(old, name) ?? (!required || next.isServedByApp),
  )
  // The SDKs add `listen` by name, so its place means nothing.
  const isPlaced = ({ name }: Param): boolean => !(isEvent(next.method) && name === 'listen')
  return kept.filter(isPlaced).some(({ name }, index) => places.filter(isPlaced)[index]?.name !== name)
}

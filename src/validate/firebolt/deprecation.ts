// What a method offers in its place, and since when.
import { reportUnknown } from './links.js'
import { nameOf, type Method } from './method.js'
import type { Scope } from './scope.js'

/** Anything else, a sentence above all, is advice to the reader. */
const METHOD_NAME = /^((?:[A-Za-z]\w*\.)*[a-z]\w*|(?:[A-Z]\w*\.)+\w+)(?:\([^()]*\))?$/
const VERSION = /^\d+\.\d+(\.\d+)?([-+][\w.+-]+)?$/

export function checkDeprecation(method: Method, scope: Scope): void {
  if (!method.trusts('tags') || !(method.extension('x-since') ?? method.extension('x-alternative'))) return
  for (const tag of method.tags) {
    const since = tag.get('x-since')
    if (
      since.text !== undefined &&
      !VERSION.test(since.text) &&
      scope.isNew(method.api, `${method.module} since ${since.text}`)
    ) {
      scope.report('deprecation-since', since, `x-since is "${since.text}", and must be a version such as "1.5.0".`)
    }
    const node = tag.get('x-alternative')
    const written = METHOD_NAME.exec(node.text?.trim() ?? '')?.[1]
    if (written === undefined) continue
    const name = method.qualified(written)
    const alternative = scope.find(name, method)
    if (!alternative) {
      reportUnknown(node, name, method, scope)
    } else if (nameOf(tag) === 'deprecated' && name === method.name) {
      scope.report('deprecation-alternative', node, `${name} names itself as its alternative.`)
    } else if (
      nameOf(tag) === 'deprecated' &&
      alternative.tag('deprecated') &&
      scope.isNew(method.api, `deprecated ${name}`)
    ) {
      scope.report(
        'deprecation-alternative',
        node,
        `The alternative to ${method.name} is ${name}, which is deprecated too.`,
        'warning',
      )
    }
  }
}

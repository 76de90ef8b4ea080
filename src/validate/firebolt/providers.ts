// The methods with which an app provides a capability: requests, their answers, pulls and registered interfaces.
import { capitalised } from '../../spec/derive.js'
import { isObject } from '../../spec/json.js'
import { nearest, suggesting } from '../../support/nearest.js'
import { brokenLinkIn } from './links.js'
import { isSdk, nameOf, type Method } from './method.js'
import { differ, otherTypes, propertiesAt } from './schemas.js'
import type { Scope } from './scope.js'

const ANSWERS = Object.entries({ Response: 'x-response-for', Error: 'x-error-for', Focus: 'x-allow-focus-for' })

const isRequest = ({ isEvent, shortName }: Method): boolean => isEvent && /^onRequest[A-Z]/.test(shortName)

const answerName = ({ shortName }: Method, suffix: string): string =>
  shortName.replace(/^onRequest(.)/, (_, first: string) => first.toLowerCase()) + suffix

export function checkRequest(method: Method, { workspace, report }: Scope): void {
  if (!method.trusts('tags', 'name')) return
  const response = method.extension('x-response')
  const provides = method.extension('x-provides')
  if (response && !isRequest(method)) {
    method.doubts.add('name')
    report(
      'provider-request',
      method.node.get('name'),
      `${method.name} has x-response, so its name must start with "onRequest" for the tooling to derive its answers.`,
    )
  } else if (response && !provides && method.trusts('capabilities')) {
    method.doubts.add('capabilities')
    report(
      'provider-request',
      method.tag('capabilities') ?? response,
      `${method.name} is a provider's request, and names no capability in x-provides.`,
    )
  } else if (provides && isRequest(method) && method.payload) {
    const members = propertiesAt(workspace, method.payload)
    const isChoice = ['anyOf', 'oneOf'].some(
      (key) => method.payload && workspace.followed(method.payload)?.get(key).exists,
    )
    const absent = ['correlationId', 'parameters'].find((name) => members && !isChoice && !members.has(name))
    if (absent)
      report(
        'provider-request',
        method.payload,
        `The request that ${method.name} delivers has no "${absent}" property.`,
      )
  }
}

export function checkAnswer(method: Method, scope: Scope): void {
  for (const [suffix, extension] of ANSWERS) {
    const link = method.extension(extension)
    const request = link && method.trusts('tags') ? scope.target(method, extension) : undefined
    if (!link || !request?.trusts('tags', 'name') || !isRequest(request)) continue
    const [own, wanted] = [method, request].map((each) => each.extension('x-provides'))
    const result = method.params.find((param) => nameOf(param) === 'result')?.get('schema')
    if (method.shortName !== answerName(request, suffix) && method.trusts('name')) {
      scope.isNew(method.api, brokenLinkIn(method.module))
      scope.report(
        'provider-answer',
        link,
        `${method.name} links to ${request.name}, whose answer is called ${answerName(request, suffix)}.`,
      )
    } else if (own?.text !== wanted?.text && method.trusts('capabilities') && request.trusts('capabilities')) {
      if (!scope.isNew(method.api, `capability of ${request.name}`)) continue
      scope.report(
        'provider-answer',
        own ?? link,
        `${method.name} does not provide the capability of its request, ${request.name}.`,
      )
    } else if (result && suffix === 'Response' && differ(scope.workspace, result, request.extension('x-response'))) {
      if (scope.hasMet(request.api, `response of ${request.name}`)) continue
      scope.report(
        'provider-answer',
        result,
        `The "result" of ${method.name} has another schema than the x-response of ${request.name}.`,
      )
    }
  }
}

export function checkAnswersPresent(request: Method, scope: Scope): void {
  if (request.isSource || !isRequest(request) || !request.extension('x-response') || !request.trusts('tags', 'name'))
    return
  const name = request.qualified(answerName(request, 'Response'))
  if (
    scope.find(name, request) ||
    scope.hasMet(request.api, brokenLinkIn(request.module)) ||
    scope.mayHide(name, request)
  )
    return
  scope.report('provider-answer', request.node.get('name'), `There is no ${name} with which to answer ${request.name}.`)
}

/** The tooling points the pull event at a schema that it finds by name. */
export function checkPull(method: Method, { report }: Scope): void {
  const tag = method.tag('polymorphic-pull')
  const name = `${capitalised(method.shortName)}FederatedRequest`
  if (
    !tag ||
    !method.isSource ||
    !method.trusts('tags', 'name') ||
    method.api.node.get('components', 'schemas', name).exists
  )
    return
  const components = method.api.node.get('components')
  if ([components, components.get('schemas')].some(({ exists, value }) => exists && !isObject(value))) return
  report(
    'provider-pull',
    tag.get('name'),
    `The pull event of ${method.name} needs the schema "${name}" in this module's components.`,
  )
}

export function checkRegistration(method: Method, scope: Scope): void {
  if (!method.trusts('tags', 'name')) return
  const link = method.extension('x-interface')
  if (link?.text === undefined) {
    const [only, ...others] = method.params
    const registers = /^provide([A-Z]|$)/.test(method.shortName) && nameOf(only) === 'enabled' && others.length === 0
    if (registers && !otherTypes(scope.workspace, only?.get('schema'), 'boolean')) {
      scope.report(
        'provider-interface',
        method.node.get('name'),
        `${method.name} registers a provider, but has no "registration" tag with x-interface.`,
        'warning',
      )
    }
    return
  }
  const { text: module } = link
  const isOffered = (each: Method): boolean =>
    !each.tag('registration') && (each.extension('x-provides') !== undefined || !each.trusts('tags', 'capabilities'))
  if ([...scope.documentsWith(module, method.api)].some((api) => scope.moduleIn(api, module).some(isOffered))) return
  if (scope.mayHide(`${module}.`, method) || isSdk(method.api)) return
  const offered = [...scope.documentsWith('x-provides', method.api)]
    .flatMap((api) => scope.methodsOf(api))
    .filter(isOffered)
  const hasAppDocument =
    method.isSource || offered.length > 0 || [...scope.documentsWith('"notifier"', method.api)].length > 1
  const message = `x-interface names "${module}", and no method of that module provides a capability.`
  const hint = suggesting(
    nearest(
      module,
      offered.map((each) => each.module),
    ),
  )
  scope.report(
    'provider-interface',
    link,
    message + (hasAppDocument ? hint : " The app's document may be missing from the set."),
    hasAppDocument ? undefined : 'info',
  )
}

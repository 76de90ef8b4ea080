// Source modules leave out what the Firebolt tooling derives: the module prefix, `listen`, setters,
// subscribers, pull events, a temporal set's events and provider answers. This adds them.
import { parse } from 'node:path'
import { member, valueAt, type Json } from './json.js'
import { extensionOf, tagOf, type RawContent, type RawExample, type RawMethod, type RawTag } from './openrpc.js'

const NOTHING: RawContent = { name: 'result', schema: { type: 'null' } }
const PROVIDER_ERROR: Json = {
  type: 'object',
  required: ['code', 'message'],
  properties: { code: { type: 'integer' }, message: { type: 'string' }, data: {} },
  additionalProperties: false,
}
const CORRELATION: RawContent = { name: 'correlationId', required: true, schema: { type: 'string' } }

export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** The module's name if these are the methods of a source module. */
export function sourceModuleName(title: string, path: string, methods: readonly RawMethod[]): string | undefined {
  const isSource = methods.some((method) => !method.name.includes('.') && tagOf(method, 'capabilities'))
  return isSource ? moduleNameOf(title, path) : undefined
}

/** A source module's title, or else its file's name. */
export function moduleNameOf(title: string, path: string): string {
  return /^\w+$/.test(title) ? title : parse(path).name.split(/[-_ ]/).map(capitalised).join('')
}

export function expandSourceModule(module: string, source: readonly RawMethod[]): RawMethod[] {
  const methods = source.map((method) => ({ ...method, name: method.name.replace(`${module}.`, '') }))
  const derived = methods.flatMap((method) => [
    ...(tagOf(method, 'property') ? [setterOf(method)] : []),
    ...(tagOf(method, 'property') || tagOf(method, 'property:readonly') ? [subscriberOf(method)] : []),
    ...(tagOf(method, 'polymorphic-pull') ? [pullEventOf(method)] : []),
    ...(tagOf(method, 'temporal-set') ? temporalMethodsOf(method) : []),
    ...answersOf(method),
  ])
  const written = new Set(methods.map(({ name }) => name))
  return [...methods, ...derived.filter(({ name }) => !written.has(name))]
    .map((method) => (tagOf(method, 'event') ? withListen(method) : method))
    .map((method) => (method.name.includes('.') ? method : { ...method, name: `${module}.${method.name}` }))
}

/** The subscription that goes with a notifier which no platform document declares. */
export function subscriptionFor(notifier: RawMethod, name: string): RawMethod {
  const tags = [{ name: 'event', 'x-notifier': notifier.name }, ...inheritedTags(notifier)]
  return withListen({ name, tags, params: [], examples: notifier.examples.map(() => ({ params: [] })) })
}

function withListen(event: RawMethod): RawMethod {
  if (event.params.some(({ name }) => name === 'listen')) return event
  return {
    ...event,
    params: [...event.params, { name: 'listen', required: true, schema: { type: 'boolean' } }],
    examples: event.examples.map((example) => withParam(example, 'listen', true)),
  }
}

function withParam(example: RawExample, name: string, value: Json | undefined): RawExample {
  return { ...example, params: [...example.params, { name, value }] }
}

function inheritedTags(method: RawMethod): RawTag[] {
  return method.tags.filter(({ name }) => name === 'capabilities' || name === 'deprecated')
}

function setterOf(getter: RawMethod): RawMethod {
  const managed = extensionOf(getter, 'x-uses') ?? extensionOf(getter, 'x-manages') ?? []
  return {
    name: `set${capitalised(getter.name)}`,
    tags: [
      { name: 'setter', 'x-setter-for': getter.name },
      { name: 'capabilities', 'x-manages': managed },
      ...getter.tags.filter(({ name }) => name === 'deprecated'),
    ],
    params: [...getter.params, { name: 'value', required: true, schema: getter.result?.schema ?? {} }],
    result: NOTHING,
    examples: getter.examples.map((example) => ({ params: withParam(example, 'value', example.result?.value).params })),
  }
}

function subscriberOf(getter: RawMethod): RawMethod {
  const tags: RawTag[] = [{ name: 'event', 'x-subscriber-for': getter.name }, ...inheritedTags(getter)]
  const subscriber = { ...getter, name: `on${capitalised(getter.name)}Changed`, tags }
  if (extensionOf(getter, 'x-subscriber-type') !== 'global' || !getter.result) return subscriber

  // A global subscriber takes no context, and finds it in the payload beside the value.
  const members = [...getter.params, getter.result]
  const properties = Object.fromEntries(members.map(({ name, schema }) => [name, schema]))
  const schema = { type: 'object', properties, required: Object.keys(properties) }
  return { ...subscriber, params: [], result: { name: 'change', schema }, examples: [] }
}

function pullEventOf(push: RawMethod): RawMethod {
  const schema = { $ref: `#/components/schemas/${capitalised(push.name)}FederatedRequest` }
  return {
    name: `onPull${capitalised(push.name)}`,
    tags: [{ name: 'event', 'x-pulls-for': push.name }, ...inheritedTags(push)],
    params: [],
    result: { name: 'request', schema },
    examples: [],
  }
}

function temporalMethodsOf(set: RawMethod): RawMethod[] {
  const schema = member(set.result?.schema, 'items') ?? {}
  const title = valueAt(set.result?.schema, ['items', 'title'])
  const tags = [{ name: 'rpc-only' }, ...inheritedTags(set)]
  const events = ['Available', 'Unavailable'].map((change) => ({
    name: `on${typeof title === 'string' ? title : 'Item'}${change}`,
    tags: [{ name: 'event', 'x-temporal-for': set.name }, ...tags],
    params: [CORRELATION, ...set.params],
    result: { name: 'item', schema },
    examples: [],
  }))
  return [
    ...events,
    { name: `stop${capitalised(set.name)}`, tags, params: [CORRELATION], result: NOTHING, examples: [] },
  ]
}

function answersOf(event: RawMethod): RawMethod[] {
  // A provider that declares no response still gets its answers.
  const response = extensionOf(event, 'x-response') ?? (extensionOf(event, 'x-provides') ? {} : undefined)
  if (response === undefined || !event.name.startsWith('onRequest')) return []
  const stem = event.name.slice('onRequest'.length)
  const answer = (suffix: string, extension: string, params: RawContent[], examples: RawExample[] = []): RawMethod => ({
    name: stem.charAt(0).toLowerCase() + stem.slice(1) + suffix,
    tags: [...inheritedTags(event), { name: 'rpc-only', [extension]: event.name }],
    params,
    result: NOTHING,
    examples,
  })
  const samples = member(response, 'examples')
  const correlated: RawExample = { params: [{ name: CORRELATION.name, value: '1' }] }
  const examples = Array.isArray(samples) ? samples.map((value) => withParam(correlated, 'result', value)) : []
  return [
    answer('Response', 'x-response-for', [CORRELATION, { name: 'result', required: true, schema: response }], examples),
    answer('Error', 'x-error-for', [CORRELATION, { name: 'error', required: true, schema: PROVIDER_ERROR }]),
    ...(extensionOf(event, 'x-allow-focus') ? [answer('Focus', 'x-allow-focus-for', [])] : []),
  ]
}

// The sections of a package config's "configuration" (B2).
import { distance } from 'fastest-levenshtein'
import { suggesting } from '../../support/nearest.js'
import type { Node } from '../node.js'
import { COUNT, fits, form, listOf, matching, nameOf, OBJECT, oneOf, record, shown, TEXT, type Form } from './forms.js'
import type { BoltReport } from './rules.js'
import { ID } from './versions.js'

const PREFIX = 'urn:rdk:config:'
const STATES = ['paused', 'suspended', 'hibernated']

const SIZE = matching('a size such as "256M": digits, and then G, M, B or nothing', /^\d+[GMB]?$/)
const TEXTS = listOf(TEXT)
const PORT = form(
  'a port from 1 to 65535',
  (value) => Number.isInteger(value) && Number(value) > 0 && Number(value) < 65536,
)
// The specification's schema has one type where its example has the other.
const NUMBER_OR_DIGITS = form('a whole number', (value) => typeof value !== 'object' && /^\d+$/.test(String(value)))

const section =
  (required: Record<string, Form>, optional: Record<string, Form> = {}): Form =>
  (node, complain) =>
    record(required, optional, complain)(node, complain)

const environment: Form = (node, complain) => {
  OBJECT(node, complain)
  for (const member of node.members) {
    if (/^[a-z_]\w*$/i.test(member.key)) TEXT(member, complain)
    else
      complain(
        { keyOf: member },
        `${shown(member.key)} is no name for a variable: use letters, digits and "_", and no digit first.`,
      )
  }
}

const states: Form = (node, complain) => {
  if (fits(node, listOf(oneOf(...STATES)), complain) && node.items.some(({ text }, index) => text !== STATES[index]))
    complain(node, `${nameOf(node)} must follow the order ${STATES.join(', ')}, and skip none.`)
}

const SECTIONS = new Map(
  Object.entries({
    env: environment,
    memory: section({ system: SIZE, gpu: SIZE }),
    storage: section({ maxLocalStorage: SIZE }, { sharedStorageAppId: ID }),
    platform: section({ architecture: TEXT, os: TEXT }, { variant: TEXT }),
    network: listOf(section({ name: TEXT, port: PORT, protocol: TEXT, type: oneOf('public', 'exported', 'imported') })),
    'log-levels': listOf(oneOf('fatal', 'error', 'warning', 'milestone', 'info', 'debug')),
    'application-lifecycle': section(
      {
        supportedNonActiveStates: states,
        maxSuspendedSystemMemory: SIZE,
        maxTimeToSuspendMemoryState: NUMBER_OR_DIGITS,
      },
      { startupTimeout: COUNT, watchdogInterval: COUNT },
    ),
    dial: section(
      {},
      {
        appNames: TEXTS,
        corsDomains: TEXTS,
        originHeaderRequired: form('true or false', (value) => typeof value === 'boolean'),
      },
    ),
    'input-handling': section({}, { keyIntercept: TEXTS, keyCapture: TEXTS, keyMonitor: TEXTS }),
    window: section(
      {},
      {
        virtualDisplaySize: form(
          'a number or a string',
          (value) => typeof value === 'string' || typeof value === 'number',
        ),
      },
    ),
    overrides: section({}, { application: OBJECT, runtime: OBJECT, base: OBJECT }),
  }).map(([name, wanted]) => [PREFIX + name, wanted]),
)

/** Names with a long common prefix all look alike, so only a slip of two letters, or a lost prefix, counts. */
export function meantBy(name: string, known: Iterable<string>): string | undefined {
  const gapTo = (each: string): number =>
    each.endsWith(`:${name}`) ? 0 : distance(each.toLowerCase(), name.toLowerCase())
  return [...known].filter((each) => gapTo(each) <= 2).sort((a, b) => gapTo(a) - gapTo(b))[0]
}

export function checkSections(configuration: Node, isStrict: boolean, report: BoltReport): void {
  for (const member of configuration.members) {
    const wanted = SECTIONS.get(member.key)
    const severity = isStrict && wanted === environment ? 'error' : undefined
    wanted?.(member, (place, message) => report('bolt-configuration', place, message, severity))
    const meant = wanted ? undefined : meantBy(member.key, SECTIONS.keys())
    if (meant !== undefined)
      report('bolt-configuration', { keyOf: member }, `${shown(member.key)} is no known section.${suggesting(meant)}`)
  }
}

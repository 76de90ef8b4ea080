// The two methods that take an interface's name, asked about each one that the device lists and one that it does not.
import {
  blockedBy,
  check,
  describeAnswer,
  errorCodeOf,
  evidenceFrom,
  Finding,
  idOf,
  notApplicable,
  type Check,
  type CheckContext,
} from '../../src/engine/api.js'
import { member, showPath } from '../../src/spec/json.js'
import type { Method } from '../../src/spec/model.js'
import { undeclaredIn } from '../../src/spec/undeclared.js'
import { wellFormed } from '../common/defined.js'
import { implemented } from '../common/state.js'
import { expectShape, isWireless, read, readInterfaces, shapeClause, type Interface, type Network } from './network.js'

const NOT_FOUND = -40404
const NO_SUCH_NAME = 'nosuch97'

interface Subject {
  method: Method
  /** The stem of its clauses' ids. */
  stem: string
  /** Whether it must describe this interface, and whether it must not. Of an unknown type, neither. */
  takes: (each: Interface) => boolean
  refuses: (each: Interface) => boolean
}

export function namedChecks(network: Network): Check[] {
  const subjects: Subject[] = [
    { method: network.ip, stem: 'networking.ip', takes: () => true, refuses: () => false },
    { method: network.wifi, stem: 'networking.wifi', takes: isWireless, refuses: ({ type }) => type === 'ethernet' },
  ]
  return subjects.flatMap((subject) =>
    [describesCheck, declaredCheck, notFoundCheck].map((build) => build(network, subject)),
  )
}

async function namesFor(context: CheckContext, network: Network, { takes }: Subject): Promise<string[]> {
  const names = (await readInterfaces(context, network)).value.filter(takes).map(({ interfaceName }) => interfaceName)
  if (names.length === 0) throw notApplicable('the device has no interface of that kind')
  return names
}

function describesCheck(network: Network, subject: Subject): Check {
  const { method, stem } = subject
  const options = {
    method,
    calls: [network.interfaces, method],
    clauses: [`${stem}-method`, `${stem}-name`, shapeClause(method)],
    dependsOn: [...implemented(method), ...wellFormed(network.interfaces)],
  }
  return check('networking/describes', options, async (context) => {
    for (const interfaceName of await namesFor(context, network, subject)) {
      const response = await context.main.call(method, { interfaceName })
      const seen = { ...evidenceFrom(response), expected: 'a description of the interface that was named' }
      if (response.kind === 'error') {
        const cause = `a listed interface gets ${describeAnswer(response)}`
        throw blockedBy(response) ?? new Finding(`${stem}-method`, { ...seen, cause })
      }
      expectShape(context, method, response.result, { actual: { value: response.result }, frames: response.frames })
      if (member(response.result, 'interfaceName') !== interfaceName)
        throw new Finding(`${stem}-name`, { ...seen, cause: 'another interface is described' })
    }
    return 'Each listed interface was described under its own name.'
  })
}

function declaredCheck(network: Network, subject: Subject): Check {
  const { method } = subject
  const clause = 'methods.declared-properties'
  const options = {
    method,
    calls: [network.interfaces, method],
    clauses: [clause],
    dependsOn: [idOf('networking/describes', method)],
  }
  return check('networking/declared-members', options, async (context) => {
    for (const name of await namesFor(context, network, subject)) {
      const { value, seen } = await read(context, method, name)
      const undeclared = undeclaredIn(context.spec.schemas, method.result, value).map(({ path }) => showPath(path))
      if (undeclared.length === 0) continue
      throw new Finding(clause, {
        ...seen,
        cause: 'a result holds an undeclared property',
        message: `The schema does not declare ${undeclared.slice(0, 8).join(', ')}.`,
        expected: 'only declared properties',
      })
    }
    return 'The results hold only declared properties.'
  })
}

function notFoundCheck(network: Network, { method, stem, refuses }: Subject): Check {
  const clause = `${stem}-not-found`
  const options = {
    method,
    calls: [network.interfaces, method],
    clauses: [clause],
    dependsOn: [...implemented(method), ...wellFormed(network.interfaces)],
  }
  return check('networking/not-found', options, async (context) => {
    const wrongKind = (await readInterfaces(context, network)).value.filter(refuses)
    for (const interfaceName of [NO_SUCH_NAME, ...wrongKind.map((each) => each.interfaceName)]) {
      const response = await context.main.call(method, { interfaceName })
      if (errorCodeOf(response) === NOT_FOUND) continue
      const what = interfaceName === NO_SUCH_NAME ? 'an interface that does not exist' : 'a wired interface'
      const cause = `${what} gets ${describeAnswer(response)}`
      throw (
        blockedBy(response) ?? new Finding(clause, { cause, expected: `error ${NOT_FOUND}`, ...evidenceFrom(response) })
      )
    }
    return `A name that matches no such interface got error ${NOT_FOUND}.`
  })
}

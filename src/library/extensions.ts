// A team's own suites and drivers.
import { isOptionalSuite, SUITES } from '../../suites/index.js'
import type { Driver, OwnDriver } from '../drivers/driver.js'
import { genericDriver } from '../drivers/generic.js'
import type { Profile } from '../drivers/profile.js'
import type { Check, Suite } from '../engine/check.js'
import type { Clause } from '../engine/results.js'
import type { Method, Specification } from '../spec/model.js'
import { didYouMean } from '../support/nearest.js'
import { UserError } from '../support/user-error.js'

export type OwnClause = Pick<Clause, 'id' | 'level' | 'summary'> & Partial<Pick<Clause, 'source' | 'note'>>

export interface OwnSuite extends Pick<Suite, 'name' | 'checks'> {
  summary?: string
  clauses: OwnClause[]
}

export function defineSuite({ name, summary = '', clauses, checks }: OwnSuite): Suite {
  if (!/^[a-z][a-z\d-]*$/.test(name))
    throw new UserError(`The suite's name "${name}" may have only lower-case letters, digits and hyphens.`)
  if (isOptionalSuite(name) || SUITES.some((suite) => suite.name === name))
    throw new UserError(`There is a built-in suite "${name}". Choose another name.`)
  const stray = clauses.find(({ id }) => !id.startsWith(`${name}.`))
  if (stray) throw new UserError(`The id of the clause "${stray.id}" must begin with "${name}.".`)

  const source = { document: `The suite ${name}`, revision: 'as run', section: 'clauses' }
  return {
    name,
    summary,
    clauses: clauses.map((clause) => ({ source, ...clause, suite: name })),
    checks: (spec, controls) => vetted(name, clauses, checks(spec, controls)),
  }
}

function vetted(suite: string, clauses: OwnClause[], checks: Check[]): Check[] {
  const known = clauses.map(({ id }) => id)
  for (const [index, { id, clauses: named }] of checks.entries()) {
    if (!id.startsWith(`${suite}/`)) throw new UserError(`The id of the check "${id}" must begin with "${suite}/".`)
    if (checks.findIndex((other) => other.id === id) < index) throw new UserError(`Two checks have the id "${id}".`)
    const unknown = named.find((clause) => clause.startsWith(`${suite}.`) && !known.includes(clause))
    if (unknown)
      throw new UserError(`${id} names the clause "${unknown}", which its suite lacks.${didYouMean(unknown, known)}`)
  }
  return checks
}

/** Whatever `create` leaves out is as in the generic driver. */
export function defineDriver(name: string, create: (url: string, profile: Profile) => Partial<Driver>): OwnDriver {
  return { name, create: (url, profile) => ({ ...genericDriver(url, profile), ...create(url, profile) }) }
}

/** The method of the loaded specification, or an error that says what is missing. */
export function methodOf({ methods }: Specification, name: string): Method {
  const method = methods.get(name)
  if (method) return method
  throw new UserError(`The loaded specification has no method "${name}".${didYouMean(name, methods.keys())}`)
}

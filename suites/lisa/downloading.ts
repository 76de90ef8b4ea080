// How LISA meets a server that does not simply hand the bundle over.
import { Finding, type Check } from '../../src/engine/api.js'
import { textOf } from '../common/thunder.js'
import type { Variant } from './bundles.js'
import { changing, type Installer } from './installer.js'

// A second, less what a coarse timer may take off it.
const LEAST_WAIT_MS = 900
const DEFAULT_RETRIES = 4

const getsOf = ({ bundles }: Installer): number[] =>
  bundles.requests.filter(({ method }) => method === 'GET').map(({ at }) => at)

function failure(name: string, variant: Variant, what: string): Check {
  return changing(name, name === 'not-found' ? ['install'] : ['install', 'not-found'], async (lisa) => {
    const handle = await lisa.start('install', lisa.installation(variant))
    await lisa.ending(handle).finally(() => lisa.requireContact())
    const final = await lisa.endsIn(handle, 'Failed', `an installation from ${what}`)
    lisa.demandOf(final, textOf(final.params, 'details') !== '', 'a failure has no details', 'a reason in details')
    await lisa.expectVersions(undefined, 'an app that failed to install is listed')
    return `An installation from ${what} fails with details, and leaves no app.`
  })
}

export const downloadingChecks = [
  changing('head-first', ['install'], async (lisa) => {
    await lisa.install()
    const methods = lisa.bundles.requests.map(({ method }) => method)
    if (methods[0] === 'HEAD') return 'HEAD came before GET.'
    const cause = 'a download does not start with HEAD'
    throw new Finding(lisa.clause, { cause, expected: 'HEAD, then GET', actual: { value: methods } })
  }),
  failure('not-found', 'missing', 'a URL that gives 404'),
  failure('not-archive', 'not-archive', 'a file that is no archive'),
  failure('no-length', 'no-length', 'a reply without Content-Length'),
  failure('redirect', 'redirect', 'a redirect'),

  changing('retry-after', ['install'], async (lisa) => {
    await lisa.endsIn(await lisa.start('install', lisa.installation('later')), 'Success', 'a download after one 202')
    const [first = 0, second = 0] = getsOf(lisa)
    if (second - first >= LEAST_WAIT_MS) return 'After a 202, the device waited and asked again.'
    throw new Finding(lisa.clause, {
      cause: 'Retry-After is not waited for',
      expected: 'another GET after 1 s',
      actual: second ? `one after ${Math.round(second - first)} ms` : 'none',
    })
  }),

  changing('retry-limit', ['retry-after', 'not-found'], async (lisa) => {
    const { downloadRetryMaxTimes } = lisa.context.service.settings
    const tries = 1 + (typeof downloadRetryMaxTimes === 'number' ? downloadRetryMaxTimes : DEFAULT_RETRIES)
    const handle = await lisa.start('install', lisa.installation('never'))
    await lisa.thunder.until(
      () => lisa.hasEnded(handle) || getsOf(lisa).length > tries,
      lisa.thunder.operationMs + tries * lisa.bundles.retryAfter * 1000,
    )
    const { length } = getsOf(lisa)
    if (length !== tries) {
      const cause = 'a download is not tried as often as configured'
      throw new Finding(lisa.clause, { cause, expected: `${tries} requests`, actual: `${length} requests` })
    }
    await lisa.endsIn(handle, 'Failed', 'a download that only gets 202')
    return `The device gave up after ${tries} replies of 202.`
  }),
]

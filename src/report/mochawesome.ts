// Results in the mochawesome reporter's format. Replaying them through Mocha gives the same, for 100 MB more memory.
import { randomUUID } from 'node:crypto'
import type { CheckResult, Results } from '../engine/results.js'
import { checkDetails } from './evidence.js'
import { withGateTests } from './gate.js'
import { bySuite, isSkipped } from './groups.js'
import { printable, printableJson } from './text.js'
import { describeSuite } from './wording.js'

type State = 'passed' | 'failed' | 'pending'

interface Test {
  uuid: string
  state: State
  duration: number
  [member: string]: unknown
}

export interface MochawesomeReport {
  stats: object
  results: object[]
  meta: object
}

const SLOW_CHECK_MS = 2000

/** The releases whose format this is. Tools that merge reports read them. */
const META = {
  mocha: { version: '12.0.3' },
  mochawesome: { options: {}, version: '8.1.1' },
  marge: { options: {}, version: '6.3.2' },
}

export function mochawesomeReport(results: Results): MochawesomeReport {
  const { checks, run } = withGateTests(results)
  const suites = [...bySuite(checks).values()].map((members) => {
    const parent = { uuid: randomUUID(), title: printable(describeSuite(members[0])) }
    return suiteOf(
      parent,
      members.map((check) => testOf(check, parent, results)),
    )
  })
  const count = (state: State): number => checks.filter((check) => stateOf(check) === state).length
  const [tests, passes, pending, duration] = [
    checks.length,
    count('passed'),
    count('pending'),
    Math.round(run.durationMs),
  ]
  const start = new Date(run.startedAt)
  return {
    stats: {
      suites: suites.length,
      tests,
      passes,
      pending,
      failures: count('failed'),
      start,
      end: new Date(start.getTime() + duration),
      duration,
      testsRegistered: tests,
      // Both are 0/0 when nothing ran.
      passPercent: (passes / (tests - pending)) * 100 || 0,
      pendingPercent: (pending / tests) * 100 || 0,
      other: 0,
      hasOther: false,
      skipped: 0,
      hasSkipped: false,
    },
    results: [{ ...suiteOf({ uuid: randomUUID(), title: '' }, []), suites, root: true, rootEmpty: true }],
    meta: META,
  }
}

function stateOf({ verdict, waiver }: CheckResult): State {
  if (isSkipped(verdict) || waiver) return 'pending'
  return verdict === 'fail' || verdict === 'error' ? 'failed' : 'passed'
}

function suiteOf({ uuid, title }: { uuid: string; title: string }, tests: Test[]): object {
  const idsOf = (state: State): string[] => tests.filter((test) => test.state === state).map((test) => test.uuid)
  return {
    uuid,
    title,
    fullFile: '',
    file: '',
    beforeHooks: [],
    afterHooks: [],
    tests,
    suites: [],
    passes: idsOf('passed'),
    failures: idsOf('failed'),
    pending: idsOf('pending'),
    skipped: [],
    duration: tests.reduce((sum, test) => sum + test.duration, 0),
    root: false,
    rootEmpty: false,
    _timeout: 0,
  }
}

function testOf(check: CheckResult, parent: { uuid: string; title: string }, results: Results): Test {
  const { verdict, message } = check
  const [title, state, duration] = [printable(check.id), stateOf(check), Math.round(check.durationMs)]
  const speed = duration > SLOW_CHECK_MS ? 'slow' : duration > SLOW_CHECK_MS / 2 ? 'medium' : 'fast'
  const failure = `${verdict === 'fail' ? 'Failure' : 'Tool error'}: ${printable(message) || verdict}`
  return {
    title,
    fullTitle: `${parent.title} ${title}`,
    timedOut: false,
    duration,
    state,
    speed: state === 'passed' ? speed : null,
    pass: state === 'passed',
    fail: state === 'failed',
    pending: state === 'pending',
    // Always an object: the page loads a bare string that looks like the address of an image.
    context: verdict === 'pass' ? null : printableJson({ title: verdict, value: checkDetails(check, results) }, 2),
    code: '',
    err: state === 'failed' ? { message: failure, estack: null, diff: null } : {},
    uuid: randomUUID(),
    parentUUID: parent.uuid,
    isHook: false,
    skipped: false,
  }
}

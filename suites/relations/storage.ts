// Secure storage keeps, replaces, removes and expires values, each for one app and one scope.
import { check, type App, type Check, type CheckContext, type CheckOptions } from '../../src/engine/api.js'
import type { JsonObject } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { openTwoApps, requireAppId } from '../common/apps.js'
import { withMethods } from '../common/defined.js'
import { implemented, touchedBy } from '../common/state.js'
import { Shelf, type StorageMethods } from './shelf.js'

const KEEPS = 'relations.storage-keeps'
const REMOVES = 'relations.storage-removes'
const CLEARS = 'relations.storage-clears'
const EXPIRES = 'relations.storage-expires'
const SCOPES = 'relations.storage-scopes'
const ISOLATED = 'relations.storage-isolated'
const FOR_APP = 'relations.storage-for-app'

const BRIEF_S = 0.1
const WHOLE_S = 1
const LONG_S = 90

type Body = (shelf: (app?: App, scope?: string) => Shelf, context: CheckContext) => Promise<string>
type Define = (name: string, options: CheckOptions, body: Body) => Check

export function storageChecks(spec: Specification): Check[] {
  return withMethods(spec, ['SecureStorage.get', 'SecureStorage.set', 'SecureStorage.remove'], (get, set, remove) => {
    const define = definer(spec, { get, set, remove })
    return [
      ...valueChecks(define, remove),
      expiryCheck(define, set),
      ...separationChecks(define, [get, set, remove]),
      ...withMethods(spec, ['SecureStorage.clear'], (clear) => clearingChecks(define, [get, set, remove], clear)),
      ...withMethods(
        spec,
        ['SecureStorage.setForApp', 'SecureStorage.removeForApp', 'SecureStorage.clearForApp'],
        (...forApp) => forAppChecks(define, [get, set, remove], ...forApp),
      ),
    ]
  })
}

function definer(spec: Specification, methods: StorageMethods): Define {
  const usual = Object.values(methods)
  const state = [...spec.methods.values()].filter(({ module }) => module === methods.get.module).flatMap(touchedBy)
  return (name, { calls = [], dependsOn = [], ...own }, body) => {
    // Each check has keys of its own, so only those that may take away more than they stored need to be alone.
    const isSweeping = calls.some((method) => /\.(clear|remove)/.test(method.name))
    // The others clean up side by side, which is safe once a removal is known to take one value only.
    const basis = name === 'keeps' ? [] : [`relations/storage-${isSweeping ? 'keeps' : 'removes'}`]
    const options = {
      ...own,
      calls: [...usual, ...calls],
      dependsOn: [...implemented(...usual, ...calls), ...basis, ...dependsOn],
      [isSweeping ? 'touches' : 'watches']: [...new Set(state)],
    }
    const prefix = ['firebolt-conformance', name, ...(own.method ? [own.method.name] : [])].join('.')
    return check(`relations/storage-${name}`, options, (context) =>
      body((app = context.main, scope = 'device') => new Shelf(context, methods, prefix, app, scope), context),
    )
  }
}

function valueChecks(define: Define, remove: Method): Check[] {
  return [
    define('keeps', { clauses: [KEEPS] }, async (shelf) => {
      const own = shelf()
      await own.put('a', 'first "é"\n')
      await own.expect('a', 'first "é"\n', KEEPS, 'a stored value is not returned')
      await own.put('a', 'second')
      await own.expect('a', 'second', KEEPS, 'a stored value is not replaced')
      return 'A value was stored, and then replaced.'
    }),
    define('removes', { calls: [remove], clauses: [REMOVES] }, async (shelf, { main }) => {
      const own = shelf()
      await own.put('a', 'goes')
      await own.put('b', 'stays')
      await own.change(main, remove, own.place('a'))
      await own.expect('a', null, REMOVES, 'a removed value is still there')
      await own.expect('b', 'stays', REMOVES, 'removing one value takes another')
      return 'One value was removed, and the other stayed.'
    }),
  ]
}

function expiryCheck(define: Define, set: Method): Check {
  return define('expires', { clauses: [EXPIRES] }, async (shelf, { main, pause, timeoutMs }) => {
    const own = shelf()
    await own.put('long', 'lives', LONG_S)
    await own.put('whole', 'expires', WHOLE_S)
    // A platform that takes fractions of a second spares us the wait. One that does not is judged by the whole second.
    const brief = await main.call(set, { ...own.place('brief'), value: 'expires', options: { ttl: BRIEF_S } })
    const wasStored = brief.kind === 'result' && (await own.holds('brief', 'expires'))
    await pause(BRIEF_S * 1000 + 10)

    if (!wasStored || !(await own.holds('brief', null)))
      await own.expect('whole', null, EXPIRES, 'a value outlives its time to live', WHOLE_S * 1000 + timeoutMs)
    await own.expect('long', 'lives', EXPIRES, 'a value expires before its time to live')
    return 'A value expired, and one with a longer life stayed.'
  })
}

function separationChecks(define: Define, usual: Method[]): Check[] {
  const expectApart = async (one: Shelf, other: Shelf, clause: string, cause: string): Promise<void> => {
    await one.put('a', 'one')
    await other.put('a', 'other')
    await other.expect('a', 'other', KEEPS, 'a stored value is not returned')
    await one.expect('a', 'one', clause, cause)
  }
  return [
    define('scopes', { clauses: [SCOPES, KEEPS] }, async (shelf, { main }) => {
      await expectApart(shelf(), shelf(main, 'account'), SCOPES, 'the two scopes share their values')
      return 'One key held a value in each scope.'
    }),
    define('isolated', { clauses: [ISOLATED, KEEPS], needs: ['permissions'] }, async (shelf, context) => {
      const [one, other] = await openTwoApps(context, usual)
      await expectApart(shelf(one), shelf(other), ISOLATED, 'two apps share their values')
      return 'One key held a value for each app.'
    }),
  ]
}

function clearingChecks(define: Define, usual: Method[], clear: Method): Check[] {
  const scope = { scope: 'device' }
  const clearing = define('clears', { calls: [clear], clauses: [CLEARS] }, async (shelf, { main }) => {
    const own = shelf()
    await own.put('a', 'goes')
    await own.put('b', 'goes')
    await own.change(main, clear, scope)
    for (const key of ['a', 'b']) await own.expect(key, null, CLEARS, 'a cleared value is still there')
    return 'Both values were cleared.'
  })
  const after = (name: string): string[] => [clearing.id, `relations/storage-${name}`]
  return [
    clearing,
    define(
      'clears-one-scope',
      { calls: [clear], clauses: [SCOPES], dependsOn: after('scopes') },
      async (shelf, { main }) => {
        const account = shelf(main, 'account')
        await account.put('a', 'stays')
        await account.change(main, clear, scope)
        await account.expect('a', 'stays', SCOPES, 'clearing one scope clears the other')
        return 'The other scope kept its value.'
      },
    ),
    define(
      'clears-one-app',
      { calls: [clear], clauses: [ISOLATED], needs: ['permissions'], dependsOn: after('isolated') },
      async (shelf, context) => {
        const [one, other] = await openTwoApps(context, [...usual, clear])
        const own = shelf(one)
        await own.put('a', 'stays')
        await own.change(other, clear, scope)
        await own.expect('a', 'stays', ISOLATED, "clearing one app's values clears another's")
        return 'The other app kept its value.'
      },
    ),
  ]
}

function forAppChecks(define: Define, usual: Method[], set: Method, remove: Method, clear: Method): Check[] {
  return [set, remove, clear].map((method) =>
    define(
      'for-app',
      { method, calls: [method], clauses: [FOR_APP], needs: ['permissions'] },
      async (shelf, context) => {
        const app = await context.openApp({ calls: usual, distinct: true })
        const appId = requireAppId(app)
        const own = shelf(app)
        // Stored values are masked wherever they recur, so they must not read like our own sentences.
        await own.put('a', 'stored-by-app')

        const value = method === set ? 'stored-by-manager' : null
        const params: JsonObject =
          method === clear ? { scope: 'device' } : { ...own.place('a'), ...(value !== null && { value }) }
        await own.change(context.main, method, { appId, ...params })
        await own.expect('a', value, FOR_APP, "a manager's change does not reach the app's storage")
        return "The manager's change showed in the app's storage."
      },
    ),
  )
}

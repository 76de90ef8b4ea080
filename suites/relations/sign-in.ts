// An app's word that its user has signed in or out reaches those who listen for it.
import { check, Finding, notRun, prerequisite, type Check, type CheckOptions } from '../../src/engine/api.js'
import { member } from '../../src/spec/json.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { withMethods } from '../common/defined.js'
import { framesOf, listen } from '../common/listening.js'
import { implemented, touchedBy } from '../common/state.js'

const CLAUSE = 'relations.sign-in-announced'

export function signInChecks(spec: Specification): Check[] {
  const names = ['Discovery.signIn', 'Discovery.signOut', 'Discovery.onSignIn', 'Discovery.onSignOut'] as const
  return withMethods(spec, names, (signIn, signOut, onSignIn, onSignOut) => {
    const touches = [signIn, signOut, onSignIn, onSignOut].flatMap(touchedBy)

    const announced = (method: Method, opposite: Method, event: Method): Check => {
      const calls = [method, opposite]
      const options: CheckOptions = {
        method,
        calls: [...calls, event],
        clauses: [CLAUSE],
        needs: ['permissions'],
        dependsOn: implemented(...calls, event),
        touches,
      }
      return check('relations/sign-in-announced', options, async (context) => {
        const subscription = await listen(await context.openApp({ calls: [event] }), event, {})
        const app = await context.openApp({ calls, distinct: true })
        app.afterwards(signOut, {})
        // A platform may announce only what changes.
        prerequisite(await app.call(opposite), opposite.name)
        await context.settle(subscription)
        if (prerequisite(await app.call(method), method.name) === false) throw notRun('the platform declined the call')

        const isHeard = (): boolean => subscription.events.some(({ payload }) => member(payload, 'appId') === app.id)
        const first = await subscription.wait({ until: isHeard })
        if (isHeard()) return `${event.name} named the app.`
        throw new Finding(CLAUSE, {
          cause: `signing in or out is ${first ? "announced without the app's id" : 'not announced'}`,
          expected: `${event.name} with the id of the app that called`,
          actual: first ? { value: first.payload } : 'no event',
          frames: [...framesOf(subscription), ...app.lastFramesOf(method)],
        })
      })
    }
    return [announced(signIn, signOut, onSignIn), announced(signOut, signIn, onSignOut)]
  })
}

// Launching the package through the app manager, and ending it again.
import { check, Finding, notRun, prerequisite, setupFailed } from '../../src/engine/api.js'
import { itemsOf } from '../../src/spec/json.js'
import { demand, textOf, type ThunderEvent } from '../common/thunder.js'
import { isRefusal, listOf, packageOf, Packages } from './packages.js'

const CLAUSE = 'bolt-install.launch'
const APPS = 'org.rdk.AppManager'
const UNLOADED = 'APP_STATE_UNLOADED'

const stateOf = (event: ThunderEvent | undefined): string => textOf(event?.params, 'newState')
const isUp = (event: ThunderEvent): boolean => ['APP_STATE_ACTIVE', 'APP_STATE_RUNNING'].includes(stateOf(event))

// It does not depend on the installation's check, since it also serves for a package that is there already.
export const launchCheck = check(
  'bolt-install/launch',
  { clauses: [CLAUSE], hazards: ['disruptive'], touches: ['packages'], dependsOn: ['bolt-install/list'] },
  async (context) => {
    const wanted = packageOf(context)
    const appId = wanted.packageId
    const packages = await Packages.open(context, CLAUSE)
    const { thunder } = packages
    const heard = await thunder.subscribe(APPS, 'onAppLifecycleStateChanged')
    const events = (): ThunderEvent[] => heard().filter(({ params }) => params.appId === appId)

    if ((await packages.versionsOf(appId)).includes(wanted.version)) {
      const loaded = itemsOf(
        listOf(prerequisite(await thunder.call(APPS, 'getLoadedApps', {}), 'getLoadedApps'), 'apps'),
      )
      if (loaded.some((app) => textOf(app, 'appId') === appId && textOf(app, 'lifecycleState') !== UNLOADED))
        throw notRun('the app is running already, and is left as it is')
    } else if (isRefusal(await packages.install(wanted)) || (await packages.versionsOf(appId)).length === 0) {
      throw setupFailed('The package was not installed.')
    }

    const hasEnded = (): boolean => stateOf(events().at(-1)) === UNLOADED
    thunder.defer(async (cleaner) => {
      // A running app holds a lock that keeps its package from being removed.
      for (const name of ['terminateApp', 'killApp'])
        if (!hasEnded() && (await cleaner.call(APPS, name, { appId })).kind === 'result')
          await cleaner.until(hasEnded, context.timeoutMs)
    })
    const response = await thunder.call(APPS, 'launchApp', { appId }, thunder.operationMs)
    demand(!isRefusal(response), CLAUSE, response, 'an installed app cannot be launched', 'a result')
    await thunder.until(() => events().some(isUp) || hasEnded())
    if (events().some(isUp)) return 'The app was launched, and its lifecycle event came.'
    const last = events().at(-1)
    throw new Finding(CLAUSE, {
      cause: last ? 'a launched app does not become active' : 'a launch brings no lifecycle event',
      expected: 'onAppLifecycleStateChanged with APP_STATE_ACTIVE',
      actual: last ? { value: last.params } : `none in ${thunder.operationMs} ms`,
      frames: [...response.frames, ...events().map(({ frame }) => frame)],
    })
  },
)

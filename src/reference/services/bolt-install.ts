// Stand-ins for the package manager and the app manager, on a device that holds one package file.
import type { StartStandIn } from './index.js'
import { refuseIf, ThunderHost, type Params } from './thunder.js'

const FILE = { id: 'com.example.sample', version: '1.0.0', path: '/tmp/com.example.sample+1.0.0.bolt' }
const APPS = 'org.rdk.AppManager'
const GENERAL = 1

export const startBoltInstall: StartStandIn = async (behaviour, port) => {
  const host = new ThunderHost(behaviour)
  const packages = new Map<string, { packageId: string; version: string; state: string }>()
  const running = new Map<string, string>()
  const isInstalled = (id: string): boolean => packages.get(id)?.state === 'INSTALLED'

  const failureOf = (param: Params): string => {
    if (behaviour.has('bolt-refuses-package')) return 'SIGNATURE_VERIFICATION_FAILURE'
    if (param('fileLocator') !== FILE.path)
      return behaviour.has('bolt-installs-missing-file') ? 'NONE' : 'GENERAL_FAILURE'
    const idFits = param('packageId') === FILE.id || behaviour.has('bolt-ignores-id')
    const versionFits = param('version') === FILE.version || behaviour.has('bolt-ignores-version')
    return idFits && versionFits ? 'NONE' : 'PACKAGE_MISMATCH_FAILURE'
  }
  host.plugins.set(
    behaviour.has('bolt-older-callsign') ? 'org.rdk.PackageManagerRDKEMS' : 'org.rdk.AppPackageManager',
    {
      listPackages: () => (behaviour.has('bolt-lists-names') ? ['com.example.base'] : [...packages.values()]),
      install(param) {
        const [packageId, failReason] = [param('packageId'), failureOf(param)]
        const state = failReason === 'NONE' ? 'INSTALLED' : 'INSTALL_FAILURE'
        packages.set(packageId, { packageId, version: param('version'), state })
        refuseIf(failReason !== 'NONE' && !behaviour.has('bolt-fails-in-result'), GENERAL)
        return { failReason }
      },
      uninstall(param) {
        const packageId = param('packageId')
        refuseIf(!isInstalled(packageId) || running.has(packageId) || behaviour.has('bolt-keeps-packages'), GENERAL)
        packages.set(packageId, { packageId, version: packages.get(packageId)?.version ?? '', state: 'UNINSTALLED' })
        return null
      },
    },
  )

  const move = (appId: string, ...states: string[]): null => {
    for (const newState of states.map((state) => `APP_STATE_${state}`)) {
      const oldState = running.get(appId) ?? 'APP_STATE_UNLOADED'
      if (newState === 'APP_STATE_UNLOADED') running.delete(appId)
      else running.set(appId, newState)
      const event = { appId, appInstanceId: '1', newState, oldState, errorReason: 'APP_ERROR_NONE' }
      host.emit(APPS, 'onAppLifecycleStateChanged', event)
    }
    return null
  }
  const end = (param: Params): null => {
    refuseIf(!running.has(param('appId')), GENERAL)
    return move(param('appId'), 'TERMINATING', 'UNLOADED')
  }
  host.plugins.set(APPS, {
    getLoadedApps: () => [...running].map(([appId, lifecycleState]) => ({ appId, lifecycleState })),
    launchApp(param) {
      refuseIf(!isInstalled(param('appId')), GENERAL)
      return move(
        param('appId'),
        'LOADING',
        'INITIALIZING',
        behaviour.has('bolt-app-never-starts') ? 'UNLOADED' : 'ACTIVE',
      )
    },
    terminateApp: end,
    killApp: end,
  })

  const { url, stop } = await host.listen(port)
  return { settings: { url, package: FILE }, stop }
}

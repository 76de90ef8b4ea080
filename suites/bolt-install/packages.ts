// The device's package manager, under either of its callsigns.
import { notRun, prerequisite, type CheckContext, type Response } from '../../src/engine/api.js'
import { itemsOf, member, type Json } from '../../src/spec/json.js'
import { resultOf } from '../common/readings.js'
import { textOf, Thunder } from '../common/thunder.js'

export type Package = { packageId: string; version: string; fileLocator: string }

const CALLSIGNS = ['org.rdk.AppPackageManager', 'org.rdk.PackageManagerRDKEMS']
// The manager goes on listing what it has removed or refused.
const GONE = ['UNINSTALLED', 'INSTALL_FAILURE']

export const listOf = (result: Json | undefined, key: string): Json | undefined => member(result, key) ?? result

export const isRefusal = (response: Response): boolean =>
  response.kind === 'error' ||
  member(response.result, 'success') === false ||
  /_FAILURE$/.test(typeof response.result === 'string' ? response.result : textOf(response.result, 'failReason'))

export function packageOf({ service: { settings } }: CheckContext): Package {
  if (!settings.package) throw notRun('needs "bolt-install.package" in the profile: its id, version and path')
  const text = (key: string): string => textOf(settings.package, key)
  return { packageId: text('id'), version: text('version'), fileLocator: text('path') }
}

export class Packages {
  static async open(context: CheckContext, clause: string): Promise<Packages> {
    const thunder = await Thunder.open(context, clause)
    const stated = textOf(context.service.settings, 'callsign')
    const callsigns = stated ? [stated] : CALLSIGNS
    for (const callsign of callsigns)
      if ((await thunder.call(callsign, 'listPackages', {})).kind === 'result') return new Packages(thunder, callsign)
    throw notRun('the package manager does not answer', `Activate ${callsigns.join(' or ')}.`)
  }

  private constructor(
    readonly thunder: Thunder,
    readonly callsign: string,
  ) {}

  list(): Promise<Response> {
    return this.thunder.call(this.callsign, 'listPackages', {})
  }

  async versionsOf(id: string): Promise<string[]> {
    const response = await this.list()
    prerequisite(response, 'listPackages')
    return itemsOf(listOf(resultOf(response), 'packages'))
      .filter((each) => textOf(each, 'packageId') === id && !GONE.includes(textOf(each, 'state')))
      .map((each) => textOf(each, 'version'))
  }

  /** Even a refused installation can change a package that is there, so it is never tried over one. */
  async install(params: Package, embeddedId = params.packageId): Promise<Response> {
    const ids = new Set([params.packageId, embeddedId])
    for (const id of ids)
      if ((await this.versionsOf(id)).length > 0)
        throw notRun('the package is on the device already, and is left as it is')
    this.thunder.defer(async (cleaner) => {
      const isThere = async (id: string): Promise<boolean> =>
        (await new Packages(cleaner, this.callsign).versionsOf(id)).length > 0
      for (const packageId of ids) {
        if (!(await isThere(packageId))) continue
        await cleaner.call(this.callsign, 'uninstall', { packageId }, cleaner.operationMs)
        if (await isThere(packageId))
          cleaner.context.service.notify(`The package ${packageId} is still on the device. Uninstall it by hand.`)
      }
    })
    return this.thunder.call(this.callsign, 'install', params, this.thunder.operationMs)
  }
}

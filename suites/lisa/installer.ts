// One check's dealings with LISA: its test app, its operations, and their removal.
import {
  check,
  Finding,
  notRun,
  prerequisite,
  setupFailed,
  type Check,
  type CheckContext,
  type Response,
} from '../../src/engine/api.js'
import { itemsOf, member, type Json, type JsonObject } from '../../src/spec/json.js'
import { resultOf } from '../common/readings.js'
import { demand, hasCode, testId, textOf, Thunder, type ThunderEvent } from '../common/thunder.js'
import { serveBundles, type Bundles, type Variant } from './bundles.js'

export const Codes = { general: 1, params: 1001, busy: 1002, installed: 1003, handle: 1007, locked: 1009 } as const
export const APP_NAME = 'Conformance test'
const FINAL = ['Success', 'Failed', 'Cancelled']

/** LISA gives a handle bare, and its wiki in an object. */
export function handleOf(response: Response): string {
  const result = resultOf(response)
  return typeof result === 'string' ? result : textOf(result, 'handle')
}

export const isFinal = ({ params }: ThunderEvent): boolean => FINAL.includes(textOf(params, 'status'))

/** What a check that changes nothing needs. */
export class Reader {
  readonly app: { type: string; id: string; version: string }
  readonly callsign: string

  constructor(
    readonly context: CheckContext,
    readonly thunder: Thunder,
    readonly clause: string,
  ) {
    const { settings } = context.service
    this.callsign = textOf(settings, 'callsign') || 'LISA'
    this.app = { type: textOf(settings, 'type') || 'application/dac.native', id: testId(), version: '1.0.0' }
  }

  call(name: string, params: JsonObject): Promise<Response> {
    // A cancellation is answered only once the download has stopped.
    return this.thunder.call(this.callsign, name, params, name === 'cancel' ? this.thunder.operationMs : undefined)
  }

  demand(holds: boolean, response: Response, cause: string, expected: string): void {
    demand(holds, this.clause, response, cause, expected)
  }

  async accepts(name: string, params: JsonObject): Promise<Response> {
    const response = await this.call(name, params)
    if (hasCode(response, Codes.busy)) throw notRun('LISA is busy with another operation')
    this.demand(response.kind === 'result', response, `a valid ${name} is refused`, 'a result')
    return response
  }

  async refuses(name: string, params: JsonObject, what: string, ...codes: number[]): Promise<void> {
    const response = await this.call(name, params)
    if (!codes.includes(Codes.busy) && hasCode(response, Codes.busy))
      throw notRun('LISA is busy with another operation')
    const how = response.kind === 'result' ? 'is accepted' : 'gets the wrong error'
    const expected = codes.map((code) => `error ${code} or ${-31000 - code}`).join(', or ')
    this.demand(hasCode(response, ...codes), response, `${name} ${what} ${how}`, expected)
  }

  /** The test app's entries, whatever else the device lists. */
  async listed(filter: JsonObject = {}): Promise<{ response: Response; entries: Json[]; versions: string[] }> {
    const response = await this.call('getList', filter)
    const apps = itemsOf(member(prerequisite(response, 'getList'), 'apps'))
    const entries = apps.filter((app) => textOf(app, 'id') === this.app.id)
    return { response, entries, versions: entries.flatMap(versionsOf).sort() }
  }

  async expectVersions(versions: string[] | undefined, cause: string): Promise<void> {
    const found = await this.listed()
    const holds = versions
      ? found.entries.length > 0 && found.versions.join() === versions.join()
      : !found.entries.length
    const expected = versions ? `${this.app.id} with ${versions.join(' and ') || 'no version'}` : `no ${this.app.id}`
    this.demand(holds, found.response, cause, expected)
  }
}

const versionsOf = (app: Json): string[] =>
  itemsOf(member(app, 'installed'))
    .map((each) => textOf(each, 'version'))
    .filter(Boolean)

export class Installer extends Reader {
  #operations: string[] = []
  #locks = new Set<string>()

  constructor(
    { context, thunder, clause }: Reader,
    readonly bundles: Bundles,
    private readonly events: () => ThunderEvent[],
  ) {
    super(context, thunder, clause)
  }

  /** The same app and handles, through another client. */
  withClient(thunder: Thunder): Installer {
    const other = new Installer(new Reader(this.context, thunder, this.clause), this.bundles, this.events)
    Object.assign(other.app, this.app)
    other.#operations = this.#operations
    other.#locks = this.#locks
    return other
  }

  /** Notes every handle, also of a call that should have been refused. */
  override async call(name: string, params: JsonObject): Promise<Response> {
    const response = await super.call(name, params)
    const handle = handleOf(response)
    if (handle && ['install', 'uninstall'].includes(name)) this.#operations.push(handle)
    if (handle && name === 'lock') this.#locks.add(handle)
    return response
  }

  installation(variant: Variant, changes: JsonObject = {}): JsonObject {
    return { ...this.app, url: this.bundles.urlOf(variant), appName: APP_NAME, category: 'test', ...changes }
  }

  eventsOf(handle: string): ThunderEvent[] {
    return this.events().filter(({ params }) => params.handle === handle)
  }

  hasEnded(handle: string): boolean {
    return this.eventsOf(handle).some(isFinal)
  }

  async start(name: string, params: JsonObject): Promise<string> {
    const response = await this.accepts(name, params)
    this.demand(handleOf(response) !== '', response, `${name} gives no handle`, 'a handle')
    return handleOf(response)
  }

  async ending(handle: string): Promise<ThunderEvent> {
    await this.#waitForEnd(handle)
    const final = this.eventsOf(handle).find(isFinal)
    if (final) return final
    throw new Finding(this.clause, {
      cause: 'an operation has no final event',
      expected: 'Success, Failed or Cancelled with its handle',
      actual: `none in ${this.thunder.operationMs} ms`,
    })
  }

  demandOf({ params, frame }: ThunderEvent, holds: boolean, cause: string, expected: string): void {
    if (!holds) throw new Finding(this.clause, { cause, expected, actual: { value: params }, frames: [frame] })
  }

  async endsIn(handle: string, status: string, what: string): Promise<ThunderEvent> {
    const final = await this.ending(handle)
    this.demandOf(final, final.params.status === status, `${what} does not end in ${status}`, status)
    return final
  }

  /** A device that cannot reach the tool is not to blame for what follows. */
  requireContact(): void {
    if (this.bundles.requests.length > 0) return
    throw notRun('the device did not ask for the test bundle', 'Give an address that it can reach in "lisa.bundles".')
  }

  /** Installs the test app, to set a check up. */
  async install(changes: JsonObject = {}): Promise<string> {
    const response = await this.call('install', this.installation('good', changes))
    prerequisite(response, 'install')
    const final = await this.ending(handleOf(response))
    if (final.params.status !== 'Success') throw setupFailed('install did not succeed.')
    return handleOf(response)
  }

  /** Starts an installation whose download stands still until it is released. */
  async stall(changes: JsonObject = {}): Promise<string> {
    const { requests } = this.bundles
    const handle = await this.start('install', this.installation('slow', changes))
    const isHeld = (): boolean => requests.some(({ method, variant }) => method === 'GET' && variant === 'slow')
    if ((await this.thunder.until(() => isHeld() || this.hasEnded(handle))) && !this.hasEnded(handle)) return handle
    throw setupFailed('The device did not stay with a slow download.')
  }

  async uninstall(uninstallType: string, version = this.app.version): Promise<void> {
    await this.endsIn(await this.start('uninstall', { ...this.app, version, uninstallType }), 'Success', 'an uninstall')
  }

  /** Only ever names the test app's own id. */
  async removeAll(): Promise<void> {
    for (const handle of this.#locks) await this.call('unlock', { handle })
    this.#locks.clear()
    for (const handle of this.#operations) {
      if (this.hasEnded(handle)) continue
      await this.call('cancel', { handle })
      this.bundles.release()
      await this.#waitForEnd(handle)
    }
    const remove = async (entry: Json, version: string): Promise<void> => {
      const params = { type: textOf(entry, 'type') || this.app.type, id: this.app.id, version, uninstallType: 'full' }
      const handle = handleOf(await super.call('uninstall', params))
      if (handle) await this.#waitForEnd(handle)
    }
    for (const entry of (await this.listed()).entries) for (const each of versionsOf(entry)) await remove(entry, each)
    for (const entry of (await this.listed()).entries) await remove(entry, '')
  }

  #waitForEnd(handle: string): Promise<boolean> {
    return this.thunder.until(() => this.hasEnded(handle))
  }
}

export function reading(name: string, body: (lisa: Reader) => Promise<string>): Check {
  const clause = `lisa.${name}`
  const options = name === 'list' ? { isProbe: true } : { dependsOn: ['lisa/list'] }
  return check(`lisa/${name}`, { clauses: [clause], ...options }, async (context) =>
    body(new Reader(context, await Thunder.open(context, clause), clause)),
  )
}

/** LISA runs one operation at a time, so these checks take turns. */
export function changing(name: string, after: string[], body: (lisa: Installer) => Promise<string>): Check {
  const clause = `lisa.${name}`
  const dependsOn = after.map((each) => `lisa/${each}`)
  return check(
    `lisa/${name}`,
    { clauses: [clause], hazards: ['data'], touches: ['lisa'], dependsOn },
    async (context) => {
      const thunder = await Thunder.open(context, clause)
      const reader = new Reader(context, thunder, clause)
      const events = await thunder.subscribe(reader.callsign, 'operationStatus')
      const bundles = await serveBundles(context.service)
      const lisa = new Installer(reader, bundles, events)
      thunder.defer((cleaner) => lisa.withClient(cleaner).removeAll())
      const seen = await body(lisa)
      await lisa.removeAll()
      return (await lisa.listed()).entries.length > 0 ? `${seen} ${lisa.app.id} could not be removed.` : seen
    },
  )
}

// A stand-in for LISA, which keeps its apps in memory.
import type { Json, JsonObject } from '../../spec/json.js'
import { messageOf } from '../../support/user-error.js'
import type { Behaviour } from '../behaviour.js'
import type { StartStandIn } from './index.js'
import { download } from './lisa-download.js'
import { Refusal, refuseIf, ThunderHost, type Params, type Plugin } from './thunder.js'

interface Version {
  details: Record<'version' | 'appName' | 'category' | 'url', string>
  metadata: Map<string, Json>
  lock?: Record<'handle' | 'reason' | 'owner', string>
}

type Work = (signal: AbortSignal, progress: (stage: string, percent: number) => void) => Promise<void> | void

const [GENERAL, WRONG_PARAMS, BUSY, INSTALLED, WRONG_HANDLE, LOCKED] = [1, 1001, 1002, 1003, 1007, 1009]
const NAME = /^[\w.-]+$/
const CONFIG_KEYS = ['dacBundlePlatformNameOverride', 'dacBundleFirmwareCompatibilityKey', 'configUrl']

class Lisa {
  readonly #apps = new Map<string, { type: string; versions: Map<string, Version> }>()
  readonly tasks = new Map<string, { percent: number; abort: AbortController }>()
  #handles = 1000

  constructor(
    private readonly behaviour: Behaviour,
    private readonly emit: (event: JsonObject) => void,
  ) {}

  readonly methods: Plugin = {
    install: (param) => this.#install(param),
    uninstall: (param) => this.#uninstall(param),
    getList: (param) => this.#list(param),
    getMetadata: (param) => this.#metadata(param),
    getStorageDetails: (param) => this.#storage(param),
    getProgress: (param) => {
      const task = this.tasks.get(param('handle'))
      refuseIf(!task && !this.behaviour.has('lisa-knows-every-handle'), WRONG_PARAMS)
      return task?.percent ?? 100
    },
    cancel: (param) => {
      const task = this.tasks.get(param('handle'))
      refuseIf(!task || task.percent >= 90, WRONG_PARAMS)
      task?.abort.abort()
      return ''
    },
    setAuxMetadata: (param) => {
      refuseIf(!param('key'), WRONG_PARAMS)
      const { metadata } = this.#installed(param, GENERAL)
      if (!metadata.has(param('key')) || !this.behaviour.has('lisa-keeps-first-value'))
        metadata.set(param('key'), param('value'))
      return null
    },
    clearAuxMetadata: (param) => {
      const { metadata } = this.#installed(param, GENERAL)
      if (param('key')) metadata.delete(param('key'))
      else metadata.clear()
      return null
    },
    lock: (param) => {
      const version = this.#installed(param, WRONG_PARAMS)
      refuseIf(version.lock !== undefined, LOCKED)
      version.lock = { handle: String(++this.#handles), reason: param('reason'), owner: param('owner') }
      return { handle: version.lock.handle }
    },
    unlock: (param) => {
      const all = [...this.#apps.values()].flatMap(({ versions }) => [...versions.values()])
      const version = all.find(({ lock }) => lock?.handle === param('handle'))
      refuseIf(!version && !this.behaviour.has('lisa-unlocks-twice'), WRONG_HANDLE)
      delete version?.lock
      return {}
    },
    getLockInfo: (param) => {
      const { lock } = this.#installed(param, WRONG_PARAMS)
      if (!lock) throw new Refusal(WRONG_HANDLE)
      return { reason: lock.reason, owner: lock.owner }
    },
  }

  #find(param: Params): Version | undefined {
    const app = this.#apps.get(param('id'))
    return app?.type === param('type') ? app.versions.get(param('version')) : undefined
  }

  #installed(param: Params, code: number): Version {
    const version = this.#find(param)
    if (!version) throw new Refusal(code)
    return version
  }

  #refuseIfBusy(): void {
    refuseIf(this.tasks.size > 0 && !this.behaviour.has('lisa-never-busy'), BUSY)
  }

  #start(operation: string, param: Params, work: Work): string {
    const handle = String(++this.#handles)
    const task = { percent: 0, abort: new AbortController() }
    const tell = (status: string, details: string): void =>
      this.emit({ handle, operation, type: param('type'), id: param('id'), version: param('version'), status, details })
    const run = async (): Promise<void> => {
      let [status, details] = ['Success', '']
      try {
        await work(task.abort.signal, (stage, percent) => tell('Progress', `${stage} ${(task.percent = percent)} %`))
      } catch (error) {
        status = task.abort.signal.aborted && !this.behaviour.has('lisa-cancel-fails') ? 'Cancelled' : 'Failed'
        details = this.behaviour.has('lisa-fails-without-details') ? '' : messageOf(error)
      }
      this.tasks.delete(handle)
      tell(status, details)
      if (this.behaviour.has('lisa-ends-twice')) tell(status, details)
    }
    this.tasks.set(handle, task)
    setImmediate(() => void run())
    return handle
  }

  #install(param: Params): string {
    const { behaviour } = this
    const [type, id, version, url] = [param('type'), param('id'), param('version'), param('url')]
    refuseIf(!type || !id || !version, WRONG_PARAMS)
    refuseIf(!(NAME.test(id) && NAME.test(version)) && !behaviour.has('lisa-takes-any-name'), WRONG_PARAMS)
    refuseIf(!url && behaviour.has('lisa-refuses-empty-url'), WRONG_PARAMS)
    this.#refuseIfBusy()
    refuseIf(this.#find(param) !== undefined && !behaviour.has('lisa-installs-again'), INSTALLED)
    refuseIf((this.#apps.get(id)?.type ?? type) !== type, WRONG_PARAMS)
    return this.#start('Installing', param, async (signal, progress) => {
      progress('DOWNLOADING', 0)
      const annotations = await download(url, behaviour, signal)
      progress('UNTARING', 90)
      progress('UPDATING_DATABASE', behaviour.has('lisa-progress-goes-back') ? 5 : 95)
      const app = this.#apps.get(id) ?? { type, versions: new Map<string, Version>() }
      const imports = ([key]: [string, Json]): boolean =>
        key.startsWith('public.') && !behaviour.has('lisa-ignores-annotations')
      if (behaviour.has('lisa-keeps-one-version')) app.versions.clear()
      app.versions.set(version, {
        details: { version, url, appName: param('appName'), category: param('category') },
        metadata: new Map(Object.entries(annotations).filter(imports)),
      })
      this.#apps.set(id, app)
      progress('FINISHED', 100)
    })
  }

  #uninstall(param: Params): string {
    const { behaviour } = this
    const [app, kind] = [this.#apps.get(param('id')), param('uninstallType')]
    refuseIf(!['full', 'upgrade'].includes(kind) && !behaviour.has('lisa-takes-any-uninstall'), WRONG_PARAMS)
    const isBare = kind === 'full' && !param('version') && app?.type === param('type') && app.versions.size === 0
    const lock = isBare ? undefined : this.#installed(param, WRONG_PARAMS).lock
    this.#refuseIfBusy()
    refuseIf(lock !== undefined && !behaviour.has('lisa-ignores-locks'), LOCKED)
    return this.#start('Uninstalling', param, () => {
      app?.versions.delete(param('version'))
      const isFull =
        kind === 'full' ? isBare || !behaviour.has('lisa-full-keeps-app') : behaviour.has('lisa-upgrade-removes-app')
      if (isFull && app?.versions.size === 0) this.#apps.delete(param('id'))
    })
  }

  #list(param: Params): Json {
    if (this.behaviour.has('lisa-list-by-id')) return { apps: {} }
    const matches = (fields: Record<string, string>): boolean =>
      this.behaviour.has('lisa-ignores-filters') ||
      Object.entries(fields).every(([key, value]) => !param(key) || param(key) === value)
    const apps = [...this.#apps].flatMap(([id, { type, versions }]) => {
      const installed = [...versions.values()].map(({ details }) => details).filter(matches)
      const isWanted = installed.length > 0 || matches({ version: '', appName: '', category: '' })
      return isWanted && matches({ type, id }) ? { type, id, installed } : []
    })
    return { apps }
  }

  #metadata(param: Params): Json {
    if (param('type') === 'application/LISA' && param('id') === 'lisa.dac.config' && param('version') === '0') {
      const keys = CONFIG_KEYS.slice(this.behaviour.has('lisa-config-incomplete') ? 1 : 0)
      return { auxMetadata: keys.map((key) => ({ key, value: 'stand-in' })) }
    }
    if (!this.#find(param) && this.behaviour.has('lisa-describes-absent-app'))
      return { appName: '', category: '', url: '' }
    const { details, metadata } = this.#installed(param, GENERAL)
    const { appName, category, url } = details
    return { appName, category, url, resources: [], auxMetadata: [...metadata].map(([key, value]) => ({ key, value })) }
  }

  #storage(param: Params): Json {
    refuseIf(!param('id') && Boolean(param('type') || param('version')), WRONG_PARAMS)
    if (param('version')) this.#installed(param, WRONG_PARAMS)
    const usedKB = this.behaviour.has('lisa-storage-in-numbers') ? 4 : '4'
    const area = (root: string): Json => ({
      path: !param('id') || this.#apps.has(param('id')) ? root + param('id') : '',
      quotaKB: '',
      usedKB,
    })
    return { apps: area('/mnt/apps/dac/images/'), persistent: area('/mnt/data/dac/') }
  }
}

export const startLisa: StartStandIn = async (behaviour, port) => {
  const host = new ThunderHost(behaviour)
  const callsign = behaviour.has('lisa-long-callsign') ? 'org.rdk.dac.lisa' : 'LISA'
  const lisa = new Lisa(behaviour, (event) => host.emit(callsign, 'operationStatus', event))
  host.plugins.set(callsign, lisa.methods)
  const { url, stop } = await host.listen(port)
  return {
    settings: { url, callsign, retryAfterSeconds: 0, annotation: { key: 'public.conformance' } },
    stop() {
      for (const { abort } of lisa.tasks.values()) abort.abort()
      return stop()
    },
  }
}

// A real device's permissions are fixed, so an app is chosen from those that the profile declares.
import { Changes } from '../wire/waiting.js'
import { ControlFailed, NoSuchApp, type AppRequest, type Identity } from './driver.js'
import type { Profile } from './profile.js'

const LONGEST_LEASE_MS = 180_000

export class DeclaredApps {
  readonly #apps: NonNullable<Profile['apps']>
  readonly #leased = new Set<string>()
  readonly #releases = new Changes()

  /** `urlOf` says how an app without a `url` of its own connects, if it can. */
  constructor(
    profile: Profile,
    private readonly urlOf: (appId: string) => string | undefined = () => undefined,
  ) {
    this.#apps = profile.apps ?? {}
  }

  get havePermissions(): boolean {
    return Object.entries(this.#apps).some(([id, { permissions }]) => permissions && this.#url(id))
  }

  /** Those that fit, the least privileged first, so that the others stay free for checks that need them. */
  #candidates({ holds, lacks, distinctFrom, exclusive, appId }: AppRequest): string[] {
    const fits = (permissions: string[] | undefined): boolean =>
      permissions
        ? holds.every((each) => permissions.includes(each)) && !lacks?.some((each) => permissions.includes(each))
        : !lacks
    const size = (id: string): number => this.#apps[id]?.permissions?.length ?? Infinity
    return Object.entries(this.#apps)
      .filter(
        ([id, { permissions }]) => fits(permissions) && !distinctFrom.includes(id) && (exclusive || this.#url(id)),
      )
      .map(([id]) => id)
      .filter((id) => appId === undefined || id === appId)
      .sort((a, b) => size(a) - size(b) || 0)
  }

  /** Whether the request needs a declared app, or wants another app and one is declared. */
  isWanted(request: AppRequest): boolean {
    const { other, lacks, exclusive, distinctFrom } = request
    return (
      lacks !== undefined || exclusive || distinctFrom.length > 0 || (other && this.#candidates(request).length > 0)
    )
  }

  async choose(request: AppRequest): Promise<Identity> {
    const candidates = this.#candidates(request)
    const [first] = candidates
    if (first === undefined) throw new NoSuchApp(describe(request))
    const appId = request.exclusive ? await this.#lease(candidates) : first
    const release = (): void => {
      if (request.exclusive) this.#leased.delete(appId)
      this.#releases.notify()
    }
    return { appId, url: this.#url(appId) ?? '', permissions: this.#apps[appId]?.permissions, release }
  }

  // An app has one session at a time, so checks take turns with each.
  async #lease(candidates: string[]): Promise<string> {
    const free = (): string | undefined => candidates.find((id) => !this.#leased.has(id))
    const giveUpAt = performance.now() + LONGEST_LEASE_MS
    while (free() === undefined && performance.now() < giveUpAt)
      await this.#releases.until(() => free() !== undefined, 1000)
    const appId = free()
    if (appId === undefined) throw new ControlFailed('every suitable app in the profile stayed in use')
    this.#leased.add(appId)
    return appId
  }

  #url(appId: string): string | undefined {
    return this.#apps[appId]?.url ?? this.urlOf(appId)
  }
}

function describe({ holds, lacks = [], distinctFrom }: AppRequest): string {
  const parts = [
    ...(holds.length > 0 ? [`holds ${holds.join(', ')}`] : []),
    ...(lacks.length > 0 ? [`lacks ${lacks.join(', ')}`] : []),
    ...(distinctFrom.length > 0 ? [`is not ${distinctFrom.join(' or ')}`] : []),
  ]
  return `it needs one that ${parts.join(' and ') || 'can connect'}`
}

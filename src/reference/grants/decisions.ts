// What the user has decided, and for how long each decision lasts.
import { LONGEST_TIMER_MS } from '../part.js'
import type { Platform } from '../platform.js'
import type { Policy } from './policy.js'

export interface Decision {
  policy: Policy
  /** The app that it was made for, even where it holds for the device. */
  appId?: string
  granted: boolean
  madeAt: number
}

const NOT_ACTIVE = ['inactive', 'suspended', 'unloading', 'terminated']

export class Decisions {
  readonly #timers = new Map<Decision, NodeJS.Timeout | undefined>()

  constructor(
    private readonly platform: Platform,
    private readonly onExpiry: (decision: Decision) => void,
  ) {
    const { happenings, behaviour } = platform
    happenings.on('state', (appId, state, previous) => {
      if (previous === 'initializing') return
      if (behaviour.has('grants-end-early')) this.#expire((each) => each.appId === appId)
      else if (NOT_ACTIVE.includes(state))
        this.#expire((each) => each.appId === appId && each.policy.lifespan === 'appActive')
    })
    happenings.on('power', (state) => {
      if (state !== 'active') this.#expire(({ policy }) => policy.lifespan === 'powerActive')
    })
  }

  get all(): Decision[] {
    return [...this.#timers.keys()]
  }

  find(policy: Policy, appId: string | undefined): Decision | undefined {
    const { behaviour } = this.platform
    const isShared = policy.scope === 'device' ? !behaviour.has('grants-not-shared') : behaviour.has('grants-shared')
    const isUnder = (other: Policy): boolean =>
      other === policy || (behaviour.has('grants-ignore-role') && other.capability === policy.capability)
    return this.all.find((each) => isUnder(each.policy) && (isShared || (each.appId ?? appId) === appId))
  }

  record(policy: Policy, appId: string | undefined, granted: boolean): void {
    const earlier = this.find(policy, appId)
    const decision = { policy, appId, granted, madeAt: Date.now() }
    if (earlier) this.#forget(earlier)
    this.#timers.set(decision, this.#timerFor(decision))
    if (granted !== (earlier?.granted ?? false)) this.#announce(granted ? 'onGranted' : 'onRevoked', decision)
  }

  /** A call has relied on it. */
  spend(decision: Decision): void {
    if (decision.policy.lifespan === 'once') this.#expire((each) => each === decision)
  }

  remove(matches: (decision: Decision) => boolean): Decision[] {
    const removed = this.all.filter(matches)
    for (const decision of removed) this.#forget(decision)
    for (const decision of removed) if (decision.granted) this.#announce('onRevoked', decision)
    return removed
  }

  #timerFor(decision: Decision): NodeJS.Timeout | undefined {
    const { ttlMs } = decision.policy
    if (ttlMs === undefined) return undefined
    const lifeMs = Math.min(this.platform.behaviour.has('grants-end-early') ? ttlMs / 20 : ttlMs, LONGEST_TIMER_MS)
    return setTimeout(() => this.#expire((each) => each === decision), lifeMs).unref()
  }

  #expire(matches: (decision: Decision) => boolean): void {
    if (this.platform.behaviour.has('grants-never-end')) return
    for (const decision of this.remove(matches)) this.onExpiry(decision)
  }

  #forget(decision: Decision): void {
    clearTimeout(this.#timers.get(decision))
    this.#timers.delete(decision)
  }

  #announce(event: string, { policy: { capability, role, scope }, appId }: Decision): void {
    const { events, capabilities, behaviour } = this.platform
    if (behaviour.has('silent-grants')) return
    events.emit(
      `Capabilities.${event}`,
      (client) => capabilities.info(client.appId, capability),
      { role, capability },
      (client) => scope === 'device' || client.appId === appId,
    )
  }
}

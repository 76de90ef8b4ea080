// The built-in platform behind its front door, whatever carries the frames: apps on any path, control on /control.
import { draftsWithModules } from '../spec/drafts.js'
import type { Specification } from '../spec/model.js'
import { channelPair, type Channel, type FrameData } from '../support/channel.js'
import type { Behaviour } from './behaviour.js'
import { Client } from './client.js'
import { Control } from './control.js'
import { JsonRpc } from './json-rpc.js'
import { Platform } from './platform.js'
import { Stability } from './stability.js'

export interface HostOptions {
  spec: Specification
  /** The drafts to serve as well. By default, all. */
  drafts?: readonly string[]
  faults?: readonly string[]
  quirks?: readonly string[]
}

const textOf = (data: FrameData): string => (typeof data === 'string' ? data : data.bytes.toString())

export class Host {
  readonly behaviour: Behaviour
  crashed = false
  readonly #channels = new Set<Channel>()
  readonly #platform: Platform
  readonly #stability: Stability
  readonly #control: Control
  readonly #rpc: JsonRpc

  constructor({ spec, drafts = draftsWithModules(), faults = [], quirks = [] }: HostOptions, onCrash?: () => void) {
    this.#platform = new Platform(spec, drafts, faults, quirks)
    this.behaviour = this.#platform.behaviour
    this.#stability = new Stability(this.behaviour, () => {
      this.crashed = true
      this.stop()
      onCrash?.()
    })
    this.#control = new Control(this.#platform, this.#stability)
    this.#rpc = new JsonRpc(this.#platform, this.#stability)
  }

  hasUnknownSession(url: URL): boolean {
    const session = url.searchParams.get('session')
    return session !== null && !this.#platform.apps.sessions.has(session)
  }

  refusesProtocols(offered = ''): boolean {
    if (this.behaviour.has('duplex-by-handshake')) return /firebolt\.v(?!2\.)/.test(offered)
    return offered.includes('firebolt.v') && this.behaviour.has('refuses-versioned-handshake')
  }

  accept(channel: Channel, url: URL, protocols = ''): void {
    this.#channels.add(channel)
    if (url.pathname === '/control') {
      channel.listen(
        (data) => channel.send(this.#control.answer(textOf(data))),
        () => this.#channels.delete(channel),
      )
      return
    }
    const query = url.searchParams
    const serviceId = query.get('service_handshake')
    if (serviceId !== null) {
      const forget = (): boolean => this.#channels.delete(channel)
      return void this.#platform.routing.then((routing) => routing.accept(channel, serviceId, forget))
    }
    const session = this.#platform.apps.sessions.get(query.get('session') ?? '')
    const isDuplex = this.behaviour.has('duplex-by-handshake')
      ? protocols.includes('firebolt.v2.')
      : query.get('RPCv2') === 'true'
    const dialect = isDuplex ? 'bidirectional' : 'legacy'
    const client = new Client(
      channel,
      session?.appId ?? query.get('appId') ?? 'anonymous',
      dialect,
      session?.subscriptions ?? new Set(),
      query.get('draft') ?? undefined,
    )
    this.#stability.onConnectionChange()
    this.#platform.clients.add(client)
    this.#platform.apps.get(client.appId)
    channel.listen(
      (data) => void this.#rpc.receive(client, textOf(data)),
      () => {
        this.#channels.delete(channel)
        this.#stability.onClose(client)
        this.#platform.leave(client)
      },
    )
    if (this.hasUnknownSession(url)) channel.close()
  }

  /** Connects from inside this process. Nothing if the platform is down, or refuses. */
  connect(url: string, protocols?: string): Channel | undefined {
    if (this.crashed || this.refusesProtocols(protocols)) return undefined
    const [ours, theirs] = channelPair()
    this.accept(ours, new URL(url), protocols)
    return theirs
  }

  stop(): void {
    for (const channel of this.#channels) channel.terminate()
  }
}

// The platform as the draft's state machine for one app sees it.
import type { Json } from '../../spec/json.js'
import type { AppRecord } from '../apps.js'
import type { FaultOrQuirk } from '../faults/index.js'
import type { Platform } from '../platform.js'
import { Question, type Outcome } from './question.js'

const DRAFT = 'lifecycle-draft'

export type Timeout = keyof AppRecord['timeouts']

export class AppLink {
  constructor(
    private readonly platform: Platform,
    readonly appId: string,
  ) {}

  has(name: FaultOrQuirk, method?: string): boolean {
    return this.platform.behaviour.has(name, method)
  }

  listensTo(name: string): boolean {
    const event = this.platform.find(name, DRAFT)
    return !!event && this.platform.events.subscriptionsTo(event).some(({ client }) => client.appId === this.appId)
  }

  send(name: string, payload: Json): void {
    this.platform.events.emit(this.platform.find(name, DRAFT), payload, {}, ({ appId }) => appId === this.appId)
  }

  await(event: string, timeout: Timeout, onEnd: (outcome: Outcome) => void): Question {
    const { behaviour, apps } = this.platform
    return new Question(behaviour, event, apps.get(this.appId).timeouts[timeout], onEnd)
  }
}

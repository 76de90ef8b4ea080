// What a played app should have heard, and the state that it should be in.
import { notRun } from '../../src/engine/api.js'
import { member, type Json } from '../../src/spec/json.js'
import { refuseGarbled, type NamedEvent } from '../common/listening.js'
import { clause, eventOf, eventsFor, STATE_EVENTS, type State, type Wait } from './api.js'
import type { Player } from './player.js'

export const NO_STRAYS = clause('no-stray-events')

const SETTLED_STATES = ['started', 'foreground', 'background', 'suspended']

// The draft writes states in capitals, and released platforms send them in lower case.
const stateIn = (payload: Json, key: string): string | undefined => {
  const value = member(payload, key)
  return typeof value === 'string' ? value.toLowerCase() : undefined
}

export const announcements = (player: Player): NamedEvent[] =>
  player.heard.filter(({ name }) => STATE_EVENTS.includes(name))

/** The clause that asks for the state's event. */
export const announcing = (state: State): string => clause(`on-${state}`)

export async function expectRequest(player: Player, wait: Wait, broken: string): Promise<NamedEvent> {
  player.requireInTime()
  const request = await player.hear([wait.request])
  if (!request) {
    requireConnected(player)
    // The time that we have waited for it is not the tool's lateness.
    player.abandon(wait)
    throw player.finding(broken, 'a provider is not asked', wait.request)
  }
  refuseGarbled(request)
  player.begin(wait)
  return request
}

export async function expectState(
  player: Player,
  state: State,
  broken: string,
  cause: string,
  withinMs?: number,
): Promise<void> {
  const found = await player.stateOnce((each) => each === state || each === 'terminated', withinMs)
  if (found !== state) throw player.finding(broken, cause, `the app is ${state}`, `it is ${found}`)
}

/** The app has heard nothing new from the lifecycle, and is as it was. */
export async function expectUnmoved(
  player: Player,
  state: State,
  broken: string,
  cause: string,
  known: NamedEvent[] = [],
): Promise<void> {
  const found = await player.state()
  const events = eventsFor(player.kind)
  const isNews = ({ name, frame }: NamedEvent): boolean =>
    events.includes(name) && !known.some((each) => each.frame === frame)
  if (player.heard.some(isNews)) throw player.finding(broken, cause, 'no further lifecycle event')
  // A launcher need not tell an app that is unloading from one that is started.
  if (found !== state && !(state === 'unloading' && found === 'started'))
    throw player.finding(broken, cause, `the app stays ${state}`, `it is ${found}`)
}

/** The app is told of each step along the path once, and of no other. */
export async function expectAnnounced(player: Player, [start, ...path]: [State, ...State[]]): Promise<void> {
  let from = start
  for (const to of path) {
    const event = await player.hear([eventOf(to)])
    const expected = `${eventOf(to)} with ${JSON.stringify({ state: to, previous: from })}`
    if (!event) {
      requireConnected(player)
      throw player.finding(announcing(to), 'a transition is not announced', expected)
    }
    refuseGarbled(event)
    const previous = stateIn(event.payload, 'previous')
    // The draft has no name for the time before the first state.
    const isRight =
      from === 'initializing' ? previous !== undefined && !SETTLED_STATES.includes(previous) : previous === from
    if (stateIn(event.payload, 'state') !== to)
      throw player.finding(announcing(to), 'an event has the wrong "state"', expected)
    if (!isRight) throw player.finding(announcing(to), 'an event has the wrong "previous"', expected)
    from = to
  }
  await player.quiet()
  if (announcements(player).length > path.length)
    throw player.finding(NO_STRAYS, 'one transition fires several events', `only ${path.map(eventOf).join(', ')}`)
}

export function requireConnected({ app }: Player): void {
  if (!app.isConnected) throw notRun("the platform ended the app's connection, so the tool cannot go on playing it")
}

// The bidirectional form: a platform's events, the app's notifiers, and the links between their documents.
import { capitalised } from '../../spec/derive.js'
import { didYouMean, suggesting } from '../../support/nearest.js'
import type { Api } from '../api.js'
import type { Method } from './method.js'
import type { Scope } from './scope.js'

const ID_STEM = 'https://rdkcentral.github.io/firebolt/openrpc/'

const isNotifier = (method: Method): boolean => method.tag('notifier') !== undefined
const isRegistration = (method: Method): boolean => method.isEvent && method.extension('x-notifier') !== undefined

/** Where x-event is absent, the tooling derives it. */
const eventOf = (notifier: Method): string =>
  notifier.linked('x-event') ?? notifier.qualified(`on${capitalised(notifier.shortName)}`)

export function checkNotifiers(api: Api, scope: Scope, methods: Method[]): void {
  const [events, notifiers] = [methods.filter(isRegistration), methods.filter(isNotifier)]
  if (events.length > 0) checkEvents(api, events, scope)
  if (notifiers.length > 0) {
    const platform = counterparts(api, '"x-notifier"', scope, (own) => own.some(isRegistration))
    for (const notifier of notifiers) checkNotifier(notifier, platform, scope)
  }
  const plain = methods.filter((method) => method.isEvent && !isRegistration(method) && method.trusts('tags'))
  // One stray link in a document of the older form does not make all its events wrong.
  for (const event of api.module === undefined && events.length >= plain.length ? plain : []) {
    scope.report(
      'notifier-missing',
      event.tag('event') ?? event.node,
      `The event ${event.name} does not name its notifier in x-notifier, as the others do.`,
    )
  }
}

/** The methods of the other side, less those of documents that repeat a nearer one. */
function counterparts(api: Api, word: string, scope: Scope, isOtherSide: (methods: Method[]) => boolean): Method[] {
  const found: Method[] = []
  for (const other of scope.documentsWith(word, api)) {
    const methods = scope.writtenIn(other)
    // Events of the older form come with a document that is whole in itself.
    const isOlderForm = (own: Method[]): boolean => own.some(({ isEvent }) => isEvent) && !own.some(isRegistration)
    if (!isOtherSide(methods) || (other !== api && (isOlderForm(methods) || isOlderForm(scope.writtenIn(api)))))
      continue
    const names = new Set(found.filter(({ module }) => module !== 'rpc').map(({ name }) => name))
    if (!methods.some(({ name }) => names.has(name))) found.push(...methods)
  }
  return found
}

function checkEvents(api: Api, events: Method[], scope: Scope): void {
  const app = counterparts(api, '"notifier"', scope, (own) => own.some(isNotifier))
  const notifiers = app.filter(isNotifier)
  for (const event of events) {
    const [link, name] = [event.extension('x-notifier'), event.linked('x-notifier')]
    if (!link || name === undefined || !event.trusts('tags')) continue
    const notifier = notifiers.find((each) => each.name === name)
    const untagged = app.find((each) => each.name === name && !each.isEvent)
    if (notifier) {
      const rival = events.find(
        (each) => each !== event && each.name === eventOf(notifier) && each.linked('x-notifier') === name,
      )
      if (rival && rival.name !== event.name)
        scope.report('notifier-link', link, `x-notifier names ${name}, which is the notifier of ${rival.name}.`)
    } else if (untagged) {
      if (untagged.trusts('tags'))
        scope.report('notifier-link', link, `x-notifier names ${name}, which has no "notifier" tag.`)
    } else if (scope.mayHide(name, event)) {
      continue
    } else if (notifiers.length > 0 || event.isSource) {
      const own = notifiers.find((each) => eventOf(each) === event.name)
      const spare = notifiers.filter((each) => !events.some((other) => other.linked('x-notifier') === each.name))
      const hint =
        suggesting(own?.name) ||
        didYouMean(
          name,
          spare.map((each) => each.name),
        )
      scope.report(
        'notifier-link',
        link,
        `x-notifier names ${name}, and the app's document has no such notifier.${hint}`,
      )
    } else if (scope.isNew(api, 'app document')) {
      scope.report(
        'notifier-document',
        link,
        "The app's document is not in the set, so the notifiers that this one names are not checked.",
      )
    }
  }
}

function checkNotifier(notifier: Method, platform: Method[], { report }: Scope): void {
  if (!notifier.trusts('tags')) return
  const result = notifier.node.get('result')
  if (result.exists)
    report(
      'notifier-result',
      result,
      `The notifier ${notifier.name} has a result, but a notification is never answered.`,
    )

  const name = eventOf(notifier)
  const link = notifier.extension('x-event')
  const place = link ?? notifier.tag('notifier') ?? notifier.node
  const claimants = platform.filter((each) => each.isEvent && each.linked('x-notifier') === notifier.name)
  const named = platform.find((each) => each.name === name && !isNotifier(each))
  const [claimant] = claimants
  if (claimants.some((each) => each.name === name || !each.trusts('name', 'tags')) || named?.trusts('tags') === false)
    return
  const subject = link ? `x-event names ${name}` : `Without x-event, the event of ${notifier.name} is ${name}`
  if (claimant) report('notifier-link', place, `${subject}, but it is ${claimant.name} that names this notifier.`)
  else if (named && !named.isEvent) report('notifier-link', place, `${subject}, which is not an event.`)
  // The tooling derives a registration that is absent, so only its name can be wrong.
  else if (link && !named && !/(^|\.)on[A-Z]\w*$/.test(name))
    report('event-name', link, `${subject}, but an event's name must be "on" and then a capital letter.`)
}

/** No published document has these, so only one that has begun to is held to them. */
export function checkDocumentLinks({ node }: Api, { report }: Scope, methods: Method[]): void {
  const [id, link] = [node.get('$id'), node.get('info', 'x-client-api')]
  if (!link.exists && !id.text?.startsWith(ID_STEM)) return
  const isPlatform = methods.some((method) => method.isEvent || method.tag('registration'))
  const isApp =
    !isPlatform &&
    (methods.some(isNotifier) ||
      id.text === `${ID_STEM}app` ||
      (id.text !== `${ID_STEM}platform` && link.text === `${ID_STEM}platform`))
  const [side, other] = isApp ? ['app', 'platform'] : ['platform', 'app']
  if (id.text !== ID_STEM + side)
    report('notifier-document-id', id, `The ${side}'s document must have the $id "${ID_STEM}${side}".`)
  const isMisspelt = !link.exists && node.get('info').members.some(({ key }) => /^x-cl/.test(key))
  if (link.text !== ID_STEM + other && !isMisspelt) {
    report('notifier-document-id', link, `The ${side}'s document must name "${ID_STEM}${other}" in x-client-api.`)
  }
}

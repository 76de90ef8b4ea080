// The presentation draft's loading screens, from the launch of one app until it is active.
import type { Json } from '../../spec/json.js'
import type { AppLink } from './app-link.js'
import type { Question } from './question.js'

const REQUEST = 'Presentation.onRequestLoadingScreen'

export class LoadingScreen {
  /** Whose screen the user sees. */
  shown: 'platform' | 'app' | undefined
  #isLaunching = false
  #question: Question | undefined

  constructor(private readonly link: AppLink) {}

  begin(): void {
    this.#isLaunching = true
    this.shown ??= this.link.has('no-loading-screen') ? undefined : 'platform'
  }

  /** Asks the app for its own screen, once in a launch. */
  invite(isProvider: boolean): void {
    const { link } = this
    const isEligible = (isProvider || link.has('app-screen-without-provider')) && link.listensTo(REQUEST)
    if (!this.#isLaunching || this.#question || !isEligible || link.has('own-loading-screens-only')) return
    this.#question = link.await(REQUEST, 'loadingScreenMs', (outcome) => {
      if (outcome === 'result' && !link.has('app-screen-never-shown')) this.shown = 'app'
    })
    link.send(REQUEST, { correlationId: this.#question.correlationId, parameters: {} })
  }

  answer(correlationId: Json | undefined, outcome: 'result' | 'error'): void {
    this.catchUp()
    if (this.#question && this.#question.correlationId === correlationId) this.#question.answer(outcome)
  }

  catchUp(): void {
    this.#question?.catchUp()
  }

  end(): void {
    this.#question?.withdraw()
    this.#isLaunching = false
    this.shown = this.#question = undefined
  }
}

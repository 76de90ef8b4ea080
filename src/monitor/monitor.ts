// A monitor's whole life: proxy -> judge -> masked recording and results.
import { join } from 'node:path'
import { checkTargetUrl, dialectOfUrl } from '../drivers/urls.js'
import { RESULTS_FORMAT_VERSION, type ExchangeFrame, type Results } from '../engine/results.js'
import { outcomeOf } from '../engine/verdicts.js'
import { clip } from '../report/text.js'
import { prepareReportFolder } from '../report/write.js'
import { loadSpecification } from '../spec/load.js'
import type { Dialect, Specification } from '../spec/model.js'
import { PACKAGE } from '../support/package.js'
import { messageOf } from '../support/user-error.js'
import { DEFAULT_TIMEOUT_MS } from '../wire/waiting.js'
import { contentOf, RECORDING_FORMAT_VERSION, type Entry } from './entries.js'
import { TrafficJudge } from './judge.js'
import { Masker } from './masker.js'
import { startProxy, type Tap } from './proxy.js'
import { Recording, RECORDING_NAME } from './recording.js'
import type { Observation } from './scene.js'
import { Tally, type LiveFinding } from './tally.js'

export interface MonitorSettings {
  url: string
  port: number
  out: string
  openrpc?: string[]
  dialect?: Dialect
  timeout?: number
}

export interface MonitorSurroundings {
  command: string[]
  onFinding: (finding: LiveFinding) => void
  /** Connections that come and go, and replies that are overdue. */
  onNews: (text: string) => void
}

export interface RunningMonitor {
  url: string
  recording: string
  /** `isWhole` is false if some of the traffic could not be judged or recorded. */
  stop: () => { results: Results; isWhole: boolean }
}

const MAX_SHOWN_CHARACTERS = 2000
const MAX_NOTICES = 20
const OVERDUE_CHECK_MS = 250

export async function startMonitor(
  settings: MonitorSettings,
  surroundings: MonitorSurroundings,
): Promise<RunningMonitor> {
  const masker = new Masker()
  masker.noteUrl(settings.url)
  try {
    const url = checkTargetUrl(settings.url)
    const dialect = settings.dialect ?? dialectOfUrl(url)
    const spec = await loadSpecification(settings.openrpc, dialect)
    await prepareReportFolder(settings.out)
    // The port comes first: a second monitor that cannot have it must not touch the recording of the first.
    const proxy = await startProxy(url, settings.port, (asked) => watch.tapFor(asked))
    let watch: Watch
    try {
      watch = new Watch(settings, surroundings, spec, dialect, masker)
    } catch (error) {
      proxy.stop()
      throw error
    }
    const stop: RunningMonitor['stop'] = () => {
      proxy.stop()
      return watch.end()
    }
    return { url: proxy.url, recording: watch.recording.path, stop }
  } catch (error) {
    if (error instanceof Error) error.message = masker.text(error.message)
    throw error
  }
}

class Watch {
  readonly recording: Recording
  readonly #startedAt = new Date()
  readonly #origin = performance.now()
  readonly #judge: TrafficJudge<ExchangeFrame>
  readonly #tally: Tally
  readonly #observed: Observation<ExchangeFrame>[] = []
  readonly #notices = new Set<string>()
  readonly #announced = new Set<string>()
  readonly #timer = setInterval(() => this.#announceOverdue(), OVERDUE_CHECK_MS).unref()
  #connections = 0
  #hasFrames = false
  #hasEnded = false
  #hasFailed = false

  constructor(
    private readonly settings: MonitorSettings,
    private readonly surroundings: MonitorSurroundings,
    private readonly spec: Specification,
    private readonly dialect: Dialect | undefined,
    private readonly masker: Masker,
  ) {
    const timeoutMs = settings.timeout ?? DEFAULT_TIMEOUT_MS
    this.#tally = new Tally(spec)
    this.#judge = new TrafficJudge(spec, timeoutMs, (observation) => this.#observed.push(observation))
    this.recording = new Recording(join(settings.out, RECORDING_NAME), {
      formatVersion: RECORDING_FORMAT_VERSION,
      type: 'recording',
      startedAt: this.#startedAt.toISOString(),
      url: masker.text(settings.url),
      dialect,
      timeoutMs,
      documents: spec.documents,
    })
  }

  tapFor(asked: string): Tap {
    const { masker, surroundings } = this
    const connection = ++this.#connections
    masker.noteUrl(asked)
    const url = masker.text(asked)
    const at = (): { atMs: number; connection: number } => ({ atMs: this.#now(), connection })
    return {
      opened: (protocol) => {
        surroundings.onNews(`app#${connection} is connected to ${url}`)
        const dialect = this.settings.dialect ?? dialectOfUrl(asked)
        this.#take({ type: 'open', ...at(), url, protocol: protocol && masker.text(protocol), dialect })
      },
      refused: (reason) => {
        this.#notice(`An app could not connect to ${url}: ${reason}`)
        this.#take({ type: 'refused', ...at(), url, reason: masker.text(reason) })
      },
      frame: (from, data) => {
        this.#hasFrames = true
        this.#take({ type: 'frame', ...at(), from, ...contentOf(data) })
      },
      closed: (from, given) => {
        const reason = masker.text(given)
        if (from === 'monitor') this.#hasFailed = true
        else if (!this.#hasEnded) surroundings.onNews(`app#${connection} was closed by the ${from}: ${reason}`)
        this.#take({ type: 'close', ...at(), from, reason })
      },
    }
  }

  end(): ReturnType<RunningMonitor['stop']> {
    const { settings, spec, masker, recording } = this
    clearInterval(this.#timer)
    this.#take({ type: 'end', atMs: this.#now() })
    this.#hasEnded = true
    if (!this.#hasFrames)
      this.#tally.add({
        rule: 'traffic-none',
        method: undefined,
        places: [],
        message: 'No app sent a frame, so nothing was judged.',
      })

    const mask = (text: string): string => masker.text(text)
    const checks = this.#tally
      .results(mask)
      .map((check) => (this.#hasFrames ? check : { ...check, verdict: 'not-run' as const }))
    const clauses = this.#tally.clauses()
    const outcome = outcomeOf(checks, new Map(clauses.map((clause) => [clause.id, clause])))
    const isUndecided = this.#hasFailed || checks.some(({ verdict }) => verdict === 'not-run')
    const results: Results = {
      formatVersion: RESULTS_FORMAT_VERSION,
      outcome: outcome === 'conformant' && isUndecided ? 'incomplete' : outcome,
      run: {
        tool: { name: PACKAGE.name, version: PACKAGE.version },
        startedAt: this.#startedAt.toISOString(),
        durationMs: Math.round(this.#now()),
        command: this.surroundings.command.map(mask),
        rerunCommand: [PACKAGE.name, 'validate', recording.path, ...(settings.openrpc ?? [])],
        target: { url: mask(settings.url), driver: 'monitor', dialect: this.dialect ?? spec.dialect },
        specification: { version: spec.version, documents: spec.documents },
        allowed: [],
        interrupted: false,
        notices: [...new Set([...this.#notices, ...(recording.failure ? [recording.failure] : []), ...spec.notices])],
        clauses,
        exchange: [],
      },
      checks,
    }
    return { results, isWhole: !this.#hasFailed && !recording.failure }
  }

  #now(): number {
    return Math.round((performance.now() - this.#origin) * 10) / 10
  }

  #take(entry: Entry): void {
    if (this.#hasEnded) return
    const { masker, recording } = this
    const place: ExchangeFrame = {
      atMs: entry.atMs,
      connection: 'connection' in entry ? `app#${entry.connection}` : '',
      direction: entry.type !== 'frame' ? 'closed' : entry.from === 'app' ? 'sent' : 'received',
      text: 'reason' in entry ? entry.reason : '',
    }
    try {
      const readings = this.#judge.see(entry, place)
      const masked = entry.type === 'frame' ? masker.entry(entry, readings) : entry
      // A slice of a string would keep the whole of it alive.
      if (masked.type === 'frame') place.text = Buffer.from(clip(masked.text, MAX_SHOWN_CHARACTERS)).toString()
      const hadFailed = recording.failure !== undefined
      recording.add(masked)
      if (recording.failure && !hadFailed) this.#notice(recording.failure)
    } catch (error) {
      // The app must not suffer for it.
      this.#hasFailed = true
      this.#notice(`A frame was passed on, but neither judged nor recorded: ${messageOf(error)}`)
    }
    for (const observation of this.#observed.splice(0)) {
      const { method, message } = observation
      const isDeclared = method === undefined || this.spec.methods.has(method)
      const finding = this.#tally.add({
        ...observation,
        method: isDeclared ? method : masker.text(method),
        message: message && masker.text(message),
      })
      if (finding) this.surroundings.onFinding(finding)
    }
  }

  #notice(text: string): void {
    const masked = this.masker.text(text)
    this.surroundings.onNews(masked)
    if (this.#notices.size < MAX_NOTICES) this.#notices.add(masked)
  }

  // It is no finding yet, because the reply may still come.
  #announceOverdue(): void {
    for (const { name } of this.#judge.overdue(this.#now())) {
      if (this.#announced.has(name)) continue
      this.#announced.add(name)
      this.surroundings.onNews(`The device has not answered ${name} in time. If it never does, that is a failure.`)
    }
  }
}

// Lets a profile bind any action to a lab's own command, to an HTTP request, or to a prompt for the operator.
import { execFile } from 'node:child_process'
import { createInterface } from 'node:readline/promises'
import { printable } from '../report/text.js'
import type { JsonObject } from '../spec/json.js'
import { codeOf, messageOf } from '../support/user-error.js'
import type { Action, Trait } from './controls.js'
import { ControlFailed, type Driver, type Link } from './driver.js'
import { reasonOf, sendJson } from './http.js'
import type { Hook, Profile } from './profile.js'

const HOOK_TIMEOUT_MS = 30_000
const OPERATOR_TIMEOUT_MS = 600_000

/** A hook that moves apps asks the device's own launcher to, and one that causes events is told their context. */
const IMPLIED_TRAITS: Partial<Record<Action, Trait>> = { lifecycle: 'launcher', events: 'event-context' }

export function withHooks(driver: Driver, { hooks = {}, folder }: Profile): Driver {
  // Neither a person nor a lab's script expects to be asked two things at once.
  let previous: Promise<unknown> = Promise.resolve()
  const performers = Object.entries(hooks).map(([name, hook]) => {
    const perform = (params: JsonObject, link: Link): Promise<string> => {
      const output = previous
        .then(() => runHook(hook, params, link, folder))
        .catch((error: unknown) => {
          throw new ControlFailed(`the hook "${name}" failed: ${messageOf(error)}`)
        })
      previous = output.catch(() => {})
      return output.then((text) => text.trim())
    }
    return [name, perform] as const
  })
  const traits = (Object.keys(hooks) as Action[]).flatMap((name) => IMPLIED_TRAITS[name] ?? [])
  return {
    ...driver,
    traits: [...driver.traits, ...traits],
    actions: { ...driver.actions, ...Object.fromEntries(performers) },
  }
}

function runHook(
  { command, http, operator = '', timeoutMs }: Hook,
  params: JsonObject,
  link: Link,
  folder?: string,
): Promise<string> {
  if (command)
    return runCommand(
      command.map((word) => fill(word, params)),
      params,
      timeoutMs ?? HOOK_TIMEOUT_MS,
      folder,
    )
  if (http) return request(http, params, timeoutMs ?? HOOK_TIMEOUT_MS)
  return askOperator(fill(operator, params), timeoutMs ?? OPERATOR_TIMEOUT_MS, link.signal)
}

/** Replaces each `{name}` with that parameter: text as it is, anything else as JSON, and nothing if it is absent. */
function fill(template: string, params: JsonObject, escape = (text: string): string => text): string {
  return template.replace(/\{(\w+)\}/g, (_match, name: string) => {
    const value = Object.hasOwn(params, name) ? params[name] : undefined
    return escape(typeof value === 'string' ? value : (JSON.stringify(value) ?? ''))
  })
}

function runCommand(
  [file = '', ...args]: string[],
  params: JsonObject,
  timeout: number,
  cwd?: string,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(file, args, { cwd, timeout, killSignal: 'SIGKILL' }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout)
      const ending = error.killed ? `took more than ${timeout} ms` : `exited with ${error.code ?? error.signal}`
      const problem = codeOf(error)
        ? `cannot be run (${codeOf(error)})`
        : `${ending}. ${stderr.trim().split('\n').at(-1)}`
      reject(new Error(`${file} ${problem}`.replace(/[. ]+$/, '')))
    })
    child.stdin?.on('error', () => {}).end(`${JSON.stringify(params)}\n`)
  })
}

async function request(
  { url, method = 'POST', headers }: NonNullable<Hook['http']>,
  params: JsonObject,
  timeoutMs: number,
): Promise<string> {
  const body = method === 'GET' ? undefined : params
  const response = await sendJson(fill(url, params, encodeURIComponent), { method, headers, body, timeoutMs }).catch(
    (error: unknown) => {
      throw new Error(reasonOf(error))
    },
  )
  const text = await response.text()
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return text
}

async function askOperator(instruction: string, timeoutMs: number, interruption?: AbortSignal): Promise<string> {
  if (!process.stdin.isTTY) throw new Error('it needs an operator, and there is no terminal')
  // Not in raw mode, so that Ctrl-C still reaches the run.
  const lines = createInterface({ input: process.stdin, output: process.stderr, terminal: false })
  const ended = new AbortController()
  lines.once('close', () => ended.abort())
  // What is asked after an interruption puts the device back, and must not be cut short by it.
  const signal = AbortSignal.any([
    ended.signal,
    AbortSignal.timeout(timeoutMs),
    ...(interruption?.aborted === false ? [interruption] : []),
  ])
  try {
    const answer = await lines.question(
      `\n${printable(instruction)}\nPress Enter when that is done, or type "skip": `,
      { signal },
    )
    if (answer.trim().toLowerCase() === 'skip') throw new Error('the operator skipped it')
    return answer
  } catch (error) {
    throw signal.aborted ? new Error('the operator did not answer') : error
  } finally {
    lines.close()
  }
}

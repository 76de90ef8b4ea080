// Reads the monitor's recording, a line at a time.
import { Ajv, type ValidateFunction } from 'ajv'
import type { Entry, Header } from '../../monitor/entries.js'
import { versionProblem } from '../../monitor/recording.js'
import { member, type Json } from '../../spec/json.js'
import { packagePath } from '../../support/package.js'
import { readJson } from '../../support/read-json.js'
import type { Place, Report } from '../rule.js'
import type { SourceFile } from '../source-file.js'
import type { TrafficRuleId } from './rules.js'
import type { Traffic } from './traffic.js'

let validator: ValidateFunction | undefined

function parseLine(text: string): Header | Entry | undefined {
  validator ??= new Ajv({ strict: false }).compile(
    readJson(packagePath('schemas/recording.schema.json'), 'schema') as object,
  )
  try {
    const value = JSON.parse(text) as Json
    return member(value, 'type') !== undefined && validator(value) ? (value as unknown as Header | Entry) : undefined
  } catch {
    return undefined
  }
}

export function readRecording(file: SourceFile, report: Report<TrafficRuleId>): Traffic | undefined {
  const { text } = file
  const endOf = (offset: number): number => (text.includes('\n', offset) ? text.indexOf('\n', offset) : text.length)
  const header = parseLine(text.slice(0, endOf(0)))
  const problem = versionProblem(text.slice(0, endOf(0)))
  if (problem !== undefined || header?.type !== 'recording')
    return void report('traffic-file', { file, offset: 0 }, `The file ${problem ?? 'has a damaged first line'}.`)

  function* entries(): Generator<[Entry, Place]> {
    const open = new Set<number>()
    let atMs = 0
    for (let offset = endOf(0) + 1; offset < text.length; offset = endOf(offset) + 1) {
      const line = text.slice(offset, endOf(offset))
      if (line.trim() === '') continue
      const place = { file, offset, length: line.length }
      const entry = parseLine(line)
      if (!entry && endOf(offset) === text.length) {
        report('traffic-file', place, 'The recording is cut off in this line.', 'warning')
        break
      }
      // The line may have been a reply or a subscription, so whatever follows could be blamed wrongly.
      if (!entry || entry.type === 'recording' || (entry.type === 'frame' && !open.has(entry.connection)))
        return report('traffic-file', place, 'This line of the recording is damaged. Nothing after it is judged.')
      if (entry.type === 'open') open.add(entry.connection)
      atMs = entry.atMs
      yield [entry, place]
    }
    // A monitor that was killed has written no end.
    yield [
      { type: 'end', atMs },
      { file, offset: 0 },
    ]
  }
  return { header, entries: entries() }
}

// Takes the WebSocket frames out of a HAR file, where Chrome keeps them as `_webSocketMessages`.
import { dialectOfUrl } from '../../drivers/urls.js'
import { contentOf, type Entry } from '../../monitor/entries.js'
import type { Node } from '../node.js'
import type { Place } from '../rule.js'
import type { SourceFile } from '../source-file.js'
import type { Traffic } from './traffic.js'

const [TEXT, BINARY] = [1, 2]
// An app that forgets "jsonrpc" still names its methods as Firebolt does.
const JSON_RPC = /^\s*[[{][^]*"jsonrpc"\s*:|^\s*\{(?=[^]*"id"\s*:)[^]*"method"\s*:\s*"\w+\.\w+"/

const numberAt = (node: Node): number | undefined => (typeof node.value === 'number' ? node.value : undefined)

export function readHar(file: SourceFile): Traffic {
  const requests = file.root.get('log', 'entries').items
  const opened: [Entry, Place][] = []
  const frames: [Entry, Place][] = []
  // A HAR file does not say when a socket closed, so each counts as watched until its own last frame.
  for (const [connection, request] of requests.entries()) {
    const messages = request.get('_webSocketMessages').items
    const isJsonRpc = messages.some((message) => JSON_RPC.test(message.get('data').text?.slice(0, 4096) ?? ''))
    const url = request.get('request', 'url').text ?? ''
    const dialect = URL.canParse(url) ? dialectOfUrl(url) : undefined
    if (isJsonRpc) opened.push([{ type: 'open', atMs: 0, connection, url, dialect }, request])

    let atMs = 0
    for (const message of messages) {
      // The order in the file is right even where the clock was put back.
      atMs = Math.max(atMs, (numberAt(message.get('time')) ?? 0) * 1000)
      const [type, data, opcode] = [
        message.get('type').text,
        message.get('data'),
        numberAt(message.get('opcode')) ?? TEXT,
      ]
      if (!isJsonRpc || data.text === undefined || (type !== 'send' && type !== 'receive')) continue
      if (opcode !== TEXT && opcode !== BINARY) continue
      const content = contentOf(
        opcode === TEXT ? data.text : { bytes: Buffer.from(data.text, 'base64'), isBinary: true },
      )
      frames.push([{ type: 'frame', atMs, connection, from: type === 'send' ? 'app' : 'device', ...content }, data])
    }
    if (isJsonRpc) frames.push([{ type: 'close', atMs, connection, from: 'app', reason: '' }, request])
  }
  frames.sort(([a], [b]) => a.atMs - b.atMs)
  return { entries: [...opened, ...frames] }
}

// A lab's own command: passes an action on to the built-in platform, and logs how it was called.
import { appendFileSync } from 'node:fs'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { WebSocket } from 'ws'

const [url, action, ...words] = process.argv.slice(2)
appendFileSync('calls.jsonl', `${JSON.stringify(words)}\n`)
const params = JSON.parse(await text(process.stdin))
const socket = new WebSocket(`${url}/control`)
await once(socket, 'open')
socket.send(JSON.stringify({ id: 1, method: `control.${action}`, params }))
const { result, error } = JSON.parse((await once(socket, 'message'))[0])
if (result?.session) console.log(`${url}/?session=${result.session}`)
if (error) console.error(error.message)
process.exit(error ? 1 : 0)

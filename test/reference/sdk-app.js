// An app on the official SDKs, as published. It prints what it saw.
import { WebSocket } from 'ws'

globalThis.WebSocket = WebSocket
globalThis.window = { __firebolt: { endpoint: process.argv[2] } }
const { Accessibility, Capabilities, Device, Keyboard, Lifecycle, SecureStorage } = await import('@firebolt-js/sdk')
const Manage = await import('@firebolt-js/manage-sdk')

const seen = { before: await Device.name() }

const foreground = deferred()
await Lifecycle.listen('foreground', foreground.resolve)
await Lifecycle.ready()
seen.lifecycle = await foreground.promise

const renamed = deferred()
await Device.name(renamed.resolve)
await Manage.Device.name('Den')
seen.renamed = [await renamed.promise, await Device.name()]

await Manage.ClosedCaptions.fontSize(2)
seen.fontSize = (await Accessibility.closedCaptionsSettings()).styles.fontSize

await SecureStorage.set('device', 'key', 'kept')
seen.stored = await SecureStorage.get('device', 'key')

const answer = async ({ message }) => `${message} Ada`
await Manage.Keyboard.provide('xrn:firebolt:capability:input:keyboard', {
  standard: answer,
  password: answer,
  email: answer,
})
seen.typed = await Keyboard.standard('Name?')

seen.refusal = await Capabilities.supported('not a capability').catch(({ code }) => code)

console.log(JSON.stringify(seen))
process.exit(0)

function deferred() {
  let resolve
  const promise = new Promise((settle) => (resolve = settle))
  return { promise, resolve }
}

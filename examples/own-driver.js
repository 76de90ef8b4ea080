// A driver for a lab whose devices cause events when asked on a second socket: node examples/own-driver.js URL
// The built-in platform's control channel is such a socket.
import { defineDriver, run } from 'firebolt-conformance'

const lab = defineDriver('lab', (url) => {
  /** @type {ReturnType<import('firebolt-conformance').Link['connect']> | undefined} */
  let channel
  return {
    actions: {
      async events({ event, context, payload }, link) {
        channel ??= link.connect(new URL('/control', url).href, 'lab')
        await link.call('control.events', { event, context, payload }, await channel)
      },
    },
  }
})

const { checks } = await run({ url: process.argv[2], driver: lab, only: ['events/delivery/Device.onHdrChanged'] })
for (const { id, verdict, message } of checks) console.log(`${verdict} ${id}: ${message}`)

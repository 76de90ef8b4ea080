// The stand-in for XConf: a server, and on the same port the Thunder endpoint of a simulated device.
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer } from 'ws'
import { member, type Json, type JsonObject } from '../../../spec/json.js'
import type { StartStandIn } from '../index.js'
import { Device, MINUTE_MS, RUNNING } from './device.js'
import { answerFirmwareRequest, MODEL } from './server.js'

const HOST = '127.0.0.1'

/** A device knows its server's port beforehand. This one is below those that systems hand out, so it stays free. */
async function sparePort(): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const port = randomInt(20_000, 32_000)
    const probe = createServer()
    try {
      await once(probe.listen(port, HOST), 'listening')
      await once(probe.close(), 'close')
      return port
    } catch (error) {
      if (attempt === 20) throw error
    }
  }
}

export const startXconf: StartStandIn = async (behaviour, port) => {
  const toolPort = await sparePort()
  const device = new Device(behaviour, `http://${HOST}:${toolPort}`)
  const server = createServer((request, response) => {
    answerFirmwareRequest(behaviour, request, response).catch(() => response.destroy())
  })
  await once(server.listen(port, HOST), 'listening')

  const answer = (method: Json | undefined): JsonObject => {
    if (method !== 'org.rdk.System.updateFirmware' && method !== 'org.rdk.System.1.updateFirmware')
      return { error: { code: -32601, message: 'Unknown method.' } }
    const success = !behaviour.has('xconf-never-starts')
    if (success) device.startCheck()
    return { result: { success } }
  }
  const thunder = new WebSocketServer({ server, path: '/jsonrpc' })
  thunder.on('connection', (socket) => {
    socket.on('error', () => socket.terminate())
    socket.on('message', (data: Buffer) => {
      try {
        const call = JSON.parse(data.toString()) as Json
        socket.send(JSON.stringify({ jsonrpc: '2.0', id: member(call, 'id'), ...answer(member(call, 'method')) }))
      } catch {
        socket.terminate()
      }
    })
  })

  const address = `${HOST}:${(server.address() as AddressInfo).port}`
  return {
    settings: {
      url: `http://${address}`,
      matching: { eStbMac: '02:AB:CD:00:00:10', model: MODEL, env: 'DEV', capabilities: ['rebootDecoupled', 'RCDL'] },
      unmatched: { eStbMac: '02:AB:CD:00:00:11', model: 'OTHERBOX', env: 'DEV' },
      headers: { 'HA-Haproxy-xconf-http': 'xconf-https' },
      bothLocations: true,
      device: {
        thunderUrl: `ws://${address}/jsonrpc`,
        listen: { port: toolPort },
        runningFilename: `${RUNNING}.bin`,
        startMs: 600,
        quietMs: 120,
        retryMs: 600,
        delayMs: MINUTE_MS - 50,
      },
    },
    async stop() {
      await device.stop()
      for (const socket of thunder.clients) socket.terminate()
      await new Promise((resolve) => server.close(resolve).closeAllConnections())
    },
  }
}

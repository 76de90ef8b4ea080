import { once } from 'node:events'
import type { AddressInfo, Server } from 'node:net'
import { codeOf, messageOf, UserError } from './user-error.js'

export const LOOPBACK = '127.0.0.1'

/** For the port that `--port` names. Returns the one that it got. */
export async function listenOnLoopback(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    const reason = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error)
    throw new UserError(`Cannot listen on port ${port}: ${reason}. Choose another with --port, or 0 for any free one.`)
  }
  return (server.address() as AddressInfo).port
}

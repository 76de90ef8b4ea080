import { loadSpecification } from '../spec/load.js'

/** As the options of `serve`, except that the port is a free one by default. */
export interface ServeOptions {
  port?: number
  openrpc?: string[]
  fault?: string[]
  quirk?: string[]
}

export interface Served {
  url: string
  stop: () => Promise<unknown>
}

/** Starts the built-in platform on loopback, to try a team's own checks and drivers on. */
export async function serve({ port, openrpc, fault, quirk }: ServeOptions = {}): Promise<Served> {
  const { startPlatform } = await import('../reference/server.js')
  const { url, stop } = await startPlatform({
    spec: await loadSpecification(openrpc),
    port,
    faults: fault,
    quirks: quirk,
  })
  return { url, stop }
}

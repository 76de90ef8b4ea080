// The target of a run that names none: the built-in platform, reached inside this process.
import type { RunOptions } from '../engine/run.js'
import { Host, type HostOptions } from '../reference/host.js'
import { ConnectError } from '../wire/connect-error.js'
import { startStandIns } from './services.js'
import { BUILT_IN_URL } from './settings.js'

const CONNECT_MS = 5000

type BuiltIn = Pick<RunOptions, 'url' | 'dial' | 'profile' | 'concurrency'>

/** `services` names the suites whose stand-ins to start as well. */
export async function builtInTarget(
  options: HostOptions,
  services: readonly string[],
  whenDone: (stop: () => Promise<unknown>) => void,
): Promise<BuiltIn> {
  const host = new Host(options)
  const dial: RunOptions['dial'] = async (url, protocols) => {
    // The stand-ins of other services have real sockets.
    if (!url.startsWith(BUILT_IN_URL))
      return (await import('../wire/socket.js')).openSocket(url, { timeoutMs: CONNECT_MS, protocols })
    const channel = host.connect(url, protocols)
    if (channel) return channel
    throw new ConnectError('The built-in platform has stopped, or refused the connection.')
  }
  // The limits for real gateways would only be idle time here: with no quirk, it drops nothing and sends nothing late.
  const limits = options.quirks ? {} : { graceMs: 1, maxInFlight: 256 }
  return {
    url: BUILT_IN_URL,
    dial,
    profile: { limits, ...(await startStandIns(services, host.behaviour, whenDone)) },
    concurrency: 200,
  }
}

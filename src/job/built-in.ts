// The target of a run that names none: the built-in platform, reached inside this process.
import type { RunOptions } from '../engine/run.js'
import { Host, type HostOptions } from '../reference/host.js'
import { ConnectError } from '../wire/connect-error.js'

type BuiltIn = Pick<RunOptions, 'url' | 'dial' | 'profile' | 'concurrency'>

export function builtInTarget(options: HostOptions): BuiltIn {
  const host = new Host(options)
  const dial: RunOptions['dial'] = (url, protocols) => {
    const channel = host.connect(url, protocols)
    return channel
      ? Promise.resolve(channel)
      : Promise.reject(new ConnectError('The built-in platform has stopped, or refused the connection.'))
  }
  // The limits for real gateways would only be idle time here: with no quirk, it drops nothing and sends nothing late.
  const limits = options.quirks ? {} : { graceMs: 5, maxInFlight: 256 }
  return { url: 'ws://built-in/', dial, profile: { limits }, concurrency: 200 }
}

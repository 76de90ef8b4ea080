import { isObject, type Json } from '../spec/json.js'
import type { Specification } from '../spec/model.js'
import type { Handlers } from './client.js'
import { exampleResult } from './examples.js'
import type { Properties } from './properties.js'
import { refused } from './rpc-error.js'

const PORTS = ['HDMI1', 'HDMI2']

export function hdmiHandlers(spec: Specification, properties: Properties): Handlers {
  const describe = (port: string): Json => {
    const setting = (name: string): Json => {
      const getter = spec.methods.get(`HDMIInput.${name}`)
      return getter ? properties.get(getter, { port }) : null
    }
    const method = spec.methods.get('HDMIInput.port')
    const example = method && exampleResult(spec, method)
    const edidVersion = setting('edidVersion')
    // Auto low latency mode exists from EDID 2.0 on.
    const autoLowLatencyModeCapable = edidVersion === '2.0' && setting('autoLowLatencyModeCapable')
    return {
      ...(isObject(example) && example),
      port,
      edidVersion,
      autoLowLatencyModeCapable,
      autoLowLatencyModeSignalled: false,
    }
  }
  return {
    'HDMIInput.ports': () => PORTS.map(describe),
    'HDMIInput.port': ({ params: { portId } }) => {
      const port = PORTS.find((each) => each === portId)
      if (port === undefined) throw refused('There is no such port')
      return describe(port)
    },
  }
}

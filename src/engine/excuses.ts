// Why a check or a call does not apply to a device, by its profile's declarations.
import { shortCapability } from '../spec/capabilities.js'
import { isUnsupported, lackedCapability, usesUnsupportedValue } from '../spec/declarations.js'
import type { JsonObject } from '../spec/json.js'
import type { Method, Specification } from '../spec/model.js'
import { notApplicable, type Skip } from './findings.js'

export function excuseFor(spec: Specification, method: Method, params?: JsonObject): Skip | undefined {
  if (isUnsupported(spec, method)) {
    const capability = lackedCapability(spec, method)
    return capability === undefined
      ? notApplicable('the profile declares the method unsupported', `It is ${method.name}.`)
      : notApplicable('the profile declares the capability unsupported', `It is ${shortCapability(capability)}.`)
  }
  return params && usesUnsupportedValue(spec, method, params)
    ? notApplicable('the profile declares the parameter value unsupported', `It is one of ${method.name}.`)
    : undefined
}

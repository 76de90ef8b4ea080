import { appGatewayDriver } from './app-gateway.js'
import type { Driver, DriverName } from './driver.js'
import { genericDriver } from './generic.js'
import { mockFireboltDriver } from './mock-firebolt.js'
import type { Profile } from './profile.js'
import { referenceDriver } from './reference.js'
import { rippleDriver } from './ripple.js'

export const DRIVERS: Record<DriverName, (url: string, profile: Profile) => Driver> = {
  generic: genericDriver,
  reference: referenceDriver,
  ripple: rippleDriver,
  'app-gateway': appGatewayDriver,
  'mock-firebolt': mockFireboltDriver,
}

// Profile.approve*: the PIN provider decides, and a device with none needs no PIN.
import { member } from '../spec/json.js'
import type { Call, Handlers } from './client.js'
import type { FaultOrQuirk } from './faults/index.js'
import type { Platform } from './platform.js'

export function approvalHandlers(platform: Platform): Handlers {
  async function approve({ client, method }: Call, pinSpace: string, otherSpace: string): Promise<boolean> {
    const { spec, behaviour, providers } = platform
    const has = (name: FaultOrQuirk): boolean => behaviour.has(name, method.name)
    const challenge = spec.methods.get('PinChallenge.onRequestChallenge')
    if (!challenge || providers.candidates.ranked(challenge).length === 0 || has('needs-no-pin')) return true

    const id = has('wrong-pin-requestor') ? 'platform' : client.appId
    const { value } = await providers.request(challenge, {
      pinSpace: has('wrong-pin-space') ? otherSpace : pinSpace,
      requestor: { id, name: id },
    })
    return member(value, 'granted') === true || has('approves-any-pin')
  }
  return {
    'Profile.approvePurchase': (call) => approve(call, 'purchase', 'content'),
    'Profile.approveContentRating': (call) => approve(call, 'content', 'purchase'),
  }
}

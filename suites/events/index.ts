import type { Suite } from '../../src/engine/api.js'
import { contextParamsOf, isEvent, isProviderSide, subjectsOf } from '../../src/spec/model.js'
import { contextChecks } from './context.js'
import { deliveryCheck, repetitionChecks } from './delivery.js'
import { isolationChecks } from './isolation.js'
import { acknowledgementCheck, quietCheck } from './subscribing.js'
import { triggerFor } from './triggers.js'

export const events: Suite = {
  name: 'events',
  summary: 'Subscribing, delivery, unsubscribing, isolation and context parameters.',
  checks: (spec, controls) =>
    subjectsOf(spec)
      .filter(isEvent)
      .flatMap((event) => {
        if (event.defect) return []
        const trigger = triggerFor(spec, event, controls)
        // A provider's requests go to one app of several, and may have queued for it: they are not broadcast events.
        if (isProviderSide(event)) return [acknowledgementCheck(event), deliveryCheck(trigger)]
        return [
          acknowledgementCheck(event),
          quietCheck(event),
          deliveryCheck(trigger),
          ...repetitionChecks(trigger),
          ...isolationChecks(spec, trigger),
          ...(contextParamsOf(event).length > 0 ? contextChecks(trigger) : []),
        ]
      }),
}

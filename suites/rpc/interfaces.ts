// Provider interfaces: an app registers, and the platform calls it as it would a JSON-RPC server.
import { check, Finding, prerequisite, type Check } from '../../src/engine/api.js'
import type { Specification } from '../../src/spec/model.js'
import { sample } from '../../src/spec/samples.js'
import { firstCallOf } from '../common/skips.js'
import { implemented } from '../common/state.js'

const DUPLEX = 'rpc.providers-duplex'
const CALLED = 'rpc.providers-called'

export function interfaceChecks(spec: Specification): Check[] {
  return [...spec.methods.values()].flatMap((registration) => {
    const [provided] = registration.enables ?? []
    if (!provided) return []
    const options = {
      method: registration,
      clauses: [DUPLEX, CALLED],
      needs: ['events' as const],
      dependsOn: implemented(registration),
      touches: [registration.name],
    }
    return check('rpc/provider-interface', options, async (context) => {
      const { main } = context
      const requests = main.serve(provided)
      main.afterwards(registration, { enabled: false })
      prerequisite(await main.call(registration, { enabled: true }), registration.name)
      await context.settle()

      const params = firstCallOf(provided)
      await context.emit(provided, {}, params)
      const request = await requests.next()
      const frames = [...main.lastFramesOf(registration), ...(request ? [request.frame] : [])]
      const expected = `a request for ${provided.name}, with an id`
      if (!request)
        throw new Finding(CALLED, {
          cause: 'a registered provider is not called',
          expected,
          actual: 'no request',
          frames,
        })
      if (request.id === undefined && provided.hasResult)
        throw new Finding(DUPLEX, {
          cause: 'a provider is called without an id, and so cannot answer',
          expected,
          actual: 'a notification',
          frames,
        })

      requests.answer(request, sample(spec.schemas, provided.result) ?? null)
      await main.quiet()
      const strays = main.takeStrays()
      if (strays.length === 0) return `The platform called ${provided.name}, and took the answer.`
      throw new Finding(DUPLEX, {
        cause: "a provider's response is itself answered",
        expected: 'no reply to a response',
        actual: 'the last frame shown',
        frames: [...frames, ...strays],
      })
    })
  })
}

// An app on the official SDKs that makes every call of their examples, and listens to every event.
import { WebSocket } from 'ws'
import { loadSpecification } from '#src/spec/load.js'
import { factsOf } from '#src/spec/method-facts.js'

globalThis.WebSocket = WebSocket
globalThis.window = { __firebolt: { endpoint: process.argv[2] } }
console.warn = () => {}
const ignore = () => {}
// The SDKs leave some refusals unhandled, such as that of an unsubscription.
process.on('unhandledRejection', ignore)

for (const name of ['@firebolt-js/sdk', '@firebolt-js/manage-sdk', '@firebolt-js/discovery-sdk']) {
  const sdk = await import(name)
  for (const module of Object.values(sdk)) await module.listen?.(ignore).catch(ignore)
  for (const method of (await loadSpecification([name])).methods.values()) {
    const { hazards } = factsOf(method)
    const call = sdk[method.module]?.[method.name.split('.')[1]]
    if (
      !call ||
      method.tags.has('polymorphic-pull') ||
      hazards.some((each) => /prompts|lifecycle|disruptive/.test(each))
    )
      continue
    for (const params of method.calls)
      await Promise.resolve(call(...method.params.map((param) => params[param.name]))).catch(ignore)
  }
  await sdk.Discovery?.watched?.([{ entityId: 'a', progress: 0.5 }, { entityId: 'b' }]).catch(ignore)
  for (const module of Object.values(sdk)) module.clear?.length === 0 && module.listen && module.clear()
}
await (await import('@firebolt-js/sdk')).Device.make().catch(ignore)
process.exit(0)

// The drafts that the platform serves beside the loaded specification.
import { methodsOfDraft, withDraft } from '../spec/drafts.js'
import type { Specification } from '../spec/model.js'
import { DeviceInformation } from './device-information.js'
import { Network } from './network.js'
import { mediaParts } from './media/index.js'
import { AppManager, loadingScreenHandlers } from './app-manager.js'
import type { Part } from './part.js'
import type { Platform } from './platform.js'

/** The parts that serve each draft's methods. What they leave out is served from the module's examples. */
export const DRAFT_PARTS: Record<string, (platform: Platform) => Part[]> = {
  'media-info': mediaParts,
  networking: (platform) => [new Network(platform)],
  'device-information': (platform) => [new DeviceInformation(platform)],
  'lifecycle-draft': (platform) => [new AppManager(platform)],
  presentation: (platform) => [{ handlers: loadingScreenHandlers(platform) }],
}

/** The released specification, and whatever the drafts add to it. What they redefine stays as released. */
export function withAdditions(released: Specification, drafts: readonly string[]): Specification {
  const methods = new Map(released.methods)
  const properties = new Map(released.properties)
  const capabilities = new Map(released.capabilities)
  for (const name of drafts) {
    const spec = withDraft(released, name)
    for (const method of methodsOfDraft(spec, name).filter((each) => !methods.has(each.name))) {
      methods.set(method.name, method)
      const property = spec.properties.get(method.name)
      if (property) properties.set(method.name, property)
    }
    for (const [urn, capability] of spec.capabilities) if (!capabilities.has(urn)) capabilities.set(urn, capability)
  }
  return { ...released, methods, properties, capabilities }
}

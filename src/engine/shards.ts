// Splits the selected checks into shards. The split depends on nothing but the checks, so every job finds the same.
import type { Check } from './check.js'

export interface Shard {
  /** From 1. */
  index: number
  count: number
}

/** A family may fill this part of a shard. A larger one would leave the shards uneven. */
const FAMILY_SHARE = 1 / 4

export function shardOf(selected: readonly Check[], { index, count }: Shard): Check[] {
  const shards = Array.from({ length: Math.min(count, selected.length) }, (): Check[] => [])
  const families = familiesOf(selected, Math.ceil((selected.length / count) * FAMILY_SHARE))
  for (const family of families.sort((a, b) => b.length - a.length))
    shards.reduce((least, each) => (each.length < least.length ? each : least)).push(...family)
  return shards[index - 1] ?? []
}

/** Checks with those that they depend on. A dependency that ends up elsewhere also runs here, unreported. */
function familiesOf(checks: readonly Check[], maxSize: number): Check[][] {
  const families = new Map(checks.map((check) => [check.id, [check]]))
  for (const { id, dependsOn = [] } of checks) {
    for (const dependency of dependsOn) {
      const [own, other] = [families.get(id), families.get(dependency)]
      if (!own || !other || own === other || own.length + other.length > maxSize) continue
      other.push(...own)
      for (const member of own) families.set(member.id, other)
    }
  }
  return [...new Set(families.values())]
}

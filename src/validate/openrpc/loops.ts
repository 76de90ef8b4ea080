// Finds the references that lead only to each other.
import type { Json } from '../../spec/json.js'
import type { Flaw } from '../flaw.js'
import type { Node } from '../node.js'
import type { Workspace } from '../workspace.js'
import type { OpenRpcRule } from './rules.js'

const MAX_NAMED = 5

/** One flaw for each loop, and none for a reference that only leads into one. `holders` may each have a `$ref`. */
export function loopFlaws(workspace: Workspace, holders: Node[]): Flaw<OpenRpcRule>[] {
  const visited = new Set<Json | undefined>()
  return holders.flatMap((start): Flaw<OpenRpcRule>[] => {
    const chain: Node[] = []
    let next: Node | undefined = start
    while (next && !visited.has(next.value)) {
      const reference: string | undefined = next.get('$ref').text
      if (reference === undefined) return []
      visited.add(next.value)
      chain.push(next)
      next = workspace.resolve(reference, next)
    }
    const entry = chain.findIndex(({ value }) => value === next?.value)
    if (entry < 0) return []
    const loop = chain.slice(entry)
    // A loop that lies wholly in files that were not named is shown where a named one enters it.
    const isNamed = ({ file }: Node): boolean => workspace.files.includes(file)
    const place = loop.find(isNamed) ?? chain.findLast(isNamed) ?? start
    const names = loop.map(({ key }) => (key === undefined ? 'the document' : `"${key}"`))
    const route = [...names.slice(0, MAX_NAMED), ...(names.length > MAX_NAMED ? ['…'] : []), names[0]].join(' -> ')
    const message = `The references go round in a loop, and never reach a definition: ${route}.`
    return [{ rule: 'reference-loop', node: place.get('$ref'), message }]
  })
}

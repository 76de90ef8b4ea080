// Thousands of check ids in a few short lines that diff well: `methods/examples/Device.{id,name}`.

export function packIds(ids: Iterable<string>): string[] {
  const families = new Map<string, string[]>()
  for (const id of [...new Set(ids)].sort()) {
    const [, prefix = id, name = ''] = /^(.*[/.])([\w-]+)$/.exec(id) ?? []
    if (!families.get(prefix)?.push(name)) families.set(prefix, [name])
  }
  return [...families].map(([prefix, names]) => prefix + (names.length > 1 ? `{${names.join()}}` : names.join()))
}

export function unpackIds(lines: readonly string[] = []): Set<string> {
  return new Set(
    lines.flatMap((line) => {
      const [, prefix = line, names = ''] = /^(.*)\{([\w, -]*)\}$/.exec(line) ?? []
      return names.split(',').map((name) => prefix + name.trim())
    }),
  )
}

/** The suite that an id, or a pattern of ids, begins with. */
export const suiteOf = (id: string): string => id.split('/')[0] ?? ''

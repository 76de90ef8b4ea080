// Checks each place where a manifest names a capability.
import { isWellFormedCapability, shortCapability } from '../../spec/capabilities.js'
import { ROLES, type Role } from '../../spec/model.js'
import { suggesting } from '../../support/nearest.js'
import type { Node } from '../node.js'
import type { Place } from '../rule.js'
import type { Manifest } from './manifest.js'

const ROLE_SUFFIX = /\[(use|manage|provide)]$/

export interface Mention {
  text: string
  place: Place
  /** Whether a role may follow the name. */
  takesRole?: boolean
}

export const inValue = (node: Node, takesRole = false): Mention[] =>
  node.text === undefined ? [] : [{ text: node.text, place: node, takesRole }]

export const inList = (list: Node, takesRole = false): Mention[] =>
  list.items.flatMap((item) => inValue(item, takesRole))

export const inKey = (node: Node, takesRole = false): Mention => ({
  text: String(node.key),
  place: { keyOf: node },
  takesRole,
})

export const nameIn = ({ text, takesRole }: Mention): string => (takesRole ? text.replace(ROLE_SUFFIX, '') : text)

export const roleIn = ({ text }: Mention): Role => (ROLE_SUFFIX.exec(text)?.[1] ?? 'use') as Role

export function checkSyntax({ known, report }: Manifest, mention: Mention): boolean {
  const name = nameIn(mention)
  if (isWellFormedCapability(name)) return true
  const meant = [known.meantBy(name), name.trim().toLowerCase()].find((each) => each && isWellFormedCapability(each))
  const form = `xrn:firebolt:capability:category:name, in lower case${mention.takesRole ? ', and then any role in brackets' : ''}`
  report(
    'manifest-capability-syntax',
    mention.place,
    `"${mention.text}" is not of the form ${form}.${suggesting(meant)}`,
  )
  return false
}

/** Whether the name is sound, so that more can be asked about it. `isCertain` makes an unknown one an error. */
export function checkCapability(manifest: Manifest, mention: Mention, isCertain = false): boolean {
  const { known, report } = manifest
  const name = nameIn(mention)
  if (!checkSyntax(manifest, mention)) return false
  if (known.has(name)) return true
  const meant = known.meantBy(name)
  // The specification manifest is told of its own mistakes.
  if (known.isIncomplete || (meant !== undefined && !isWellFormedCapability(meant))) return false
  // An app may ask for an extension's capability, which no specification manifest lists.
  const mayBeExtension = meant === undefined && manifest.file.kind.startsWith('app-')
  const isError = isCertain || (manifest.specification !== undefined && !mayBeExtension)
  const message = `${known.source} has no capability "${name}".${suggesting(meant)}`
  report('manifest-capability-unknown', mention.place, message, isError ? undefined : 'warning')
  return false
}

/** Reports those that were named before, and returns the others. */
export function withoutRepeats({ report }: Manifest, mentions: Mention[], where: string): Mention[] {
  const seen = new Set<string>()
  return mentions.filter(({ text, place }) => {
    const isRepeat = seen.has(text)
    if (isRepeat) report('manifest-duplicate', place, `"${text}" is already in ${where}.`)
    seen.add(text)
    return !isRepeat
  })
}

export function checkRole({ known, report }: Manifest, { text, place }: Mention, role: Role): boolean {
  if (!known.isPrivate(text, role)) return true
  const others = ROLES.filter((each) => !known.isPrivate(text, each))
  const hint = others.length > 0 ? ` Only ${others.join(' and ')} ${others.length > 1 ? 'are' : 'is'} public.` : ''
  const message = `The ${role} role of ${shortCapability(text)} is private in ${known.source}, so no app can have it.${hint}`
  report('manifest-role-private', place, message)
  return false
}

const supportedLists = new WeakMap<Manifest, Set<string>>()

/** What the manifest's device lists, with each slip taken for what was meant. Nothing, if there is no list. */
export function supportedBy(manifest: Manifest): Set<string> | undefined {
  const { known, device } = manifest
  const list = device?.root.get('capabilities', 'supported')
  if (!Array.isArray(list?.value)) return undefined
  // An entry of the wrong shape may still say which capability it is for.
  const entries = (): Node[] => list.items.flatMap((item) => [item, ...item.members, ...item.items])
  const meant = (name: string): string => (known.has(name) ? name : (known.meantBy(name) ?? name))
  const supported =
    supportedLists.get(manifest) ?? new Set(entries().flatMap((entry) => inValue(entry, true).map(nameIn).map(meant)))
  supportedLists.set(manifest, supported)
  return supported
}

export function checkSupport(manifest: Manifest, mention: Mention, effect: string): void {
  const { device } = manifest
  const name = nameIn(mention)
  // A device that lacks a required capability is told so once.
  if (!device || manifest.known.required.includes(name) || supportedBy(manifest)?.has(name) !== false) return
  const subject = device === manifest.file ? 'The device' : `The device of ${device.path}`
  const message = `${subject} does not support ${shortCapability(name)}, so ${effect}.`
  manifest.report('manifest-capability-unsupported', mention.place, message)
}

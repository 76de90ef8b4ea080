// Capabilities.supported and info, against the specification, the device manifest and each other.
import { notRun, type Check, type CheckContext } from '../../src/engine/api.js'
import { capability as urn } from '../../src/spec/capabilities.js'
import { member, type Json } from '../../src/spec/json.js'
import { ROLES, type Role, type Specification } from '../../src/spec/model.js'
import { CHALLENGES } from '../common/state.js'
import { ask, capabilitiesInUse, expectAll, queryCheck, type Disagreement, type Query } from './queries.js'

function manifestOf({ deviceManifest }: CheckContext): ReadonlySet<string> {
  if (!deviceManifest) throw notRun('needs the device manifest: name a copy as "deviceManifest" in a profile')
  return deviceManifest.supported
}

export function supportChecks(spec: Specification): Check[] {
  const inUse = capabilitiesInUse(spec)
  const required = inUse.filter((name) => spec.capabilities.get(name)?.level === 'must')

  const isSupported = async (
    { main }: CheckContext,
    subject: string,
    expected: boolean,
  ): Promise<Disagreement | false> => {
    const { value, frames } = await ask(spec, main, 'supported', subject)
    return value !== expected && { subject, frames }
  }
  return [
    ...queryCheck(
      spec,
      'required-supported',
      ['supported'],
      { clauses: ['capabilities.required-supported'] },
      async (context) => {
        await expectAll(
          required,
          'capabilities.required-supported',
          'a required capability is not supported',
          'supported',
          (name) => isSupported(context, name, true),
        )
        return `All ${required.length} required capabilities are supported.`
      },
    ),

    ...queryCheck(
      spec,
      'unknown-unsupported',
      ['supported'],
      { clauses: ['capabilities.supported-accurate'] },
      async (context) => {
        await expectAll(
          [urn('conformance:made-up')],
          'capabilities.supported-accurate',
          'a capability that does not exist is supported',
          'not supported',
          (name) => isSupported(context, name, false),
        )
        return 'A made-up capability is not supported.'
      },
    ),

    ...queryCheck(
      spec,
      'manifest-agrees',
      ['supported'],
      { clauses: ['capabilities.manifest-lists-supported', 'capabilities.supported-accurate'] },
      async (context) => {
        const listed = manifestOf(context)
        await expectAll(
          inUse.filter((name) => !listed.has(name)),
          'capabilities.manifest-lists-supported',
          'a capability is supported that the manifest does not list',
          'not supported',
          (name) => isSupported(context, name, false),
        )
        await expectAll(
          inUse.filter((name) => listed.has(name)),
          'capabilities.supported-accurate',
          'a capability that the manifest lists is not supported',
          'supported',
          (name) => isSupported(context, name, true),
        )
        return `The manifest and the platform agree on ${inUse.length} capabilities.`
      },
    ),

    ...queryCheck(
      spec,
      'manifest-complete',
      ['supported'],
      { clauses: ['capabilities.manifest-has-required'], dependsOn: ['capabilities/required-supported'] },
      async (context) => {
        const listed = manifestOf(context)
        await expectAll(
          required,
          'capabilities.manifest-has-required',
          'the manifest lacks a required capability',
          'listed',
          (subject) => !listed.has(subject) && { subject },
        )
        return 'The manifest lists every required capability.'
      },
    ),

    ...queryCheck(
      spec,
      'manifest-known',
      ['supported'],
      { clauses: ['capabilities.manifest-only-known'] },
      async (context) => {
        const isKnown = (name: string): boolean =>
          spec.capabilities.has(name) || inUse.includes(name) || !name.startsWith(urn(''))
        await expectAll(
          [...manifestOf(context)],
          'capabilities.manifest-only-known',
          'the manifest lists a capability that the specification lacks',
          'defined by the specification',
          (subject) => !isKnown(subject) && { subject },
        )
        return 'The manifest lists only capabilities that the specification defines.'
      },
    ),

    ...queryCheck(
      spec,
      'available-is-supported',
      ['supported', 'available'],
      { clauses: ['capabilities.available-supported'] },
      async ({ main }) => {
        await expectAll(
          [...inUse, urn('conformance:made-up')],
          'capabilities.available-supported',
          'an unsupported capability is available',
          'not available',
          async (subject) => {
            const supported = await ask(spec, main, 'supported', subject)
            const available = supported.value === false && (await ask(spec, main, 'available', subject))
            return (
              available && available.value === true && { subject, frames: [...supported.frames, ...available.frames] }
            )
          },
        )
        return 'Nothing unsupported is available.'
      },
    ),

    ...queryCheck(
      spec,
      'info-agrees',
      ['info', 'supported', 'available', 'permitted', 'granted'],
      { clauses: ['capabilities.info-agrees'], watches: [CHALLENGES] },
      async (context) => {
        // An app that may not do everything shows more than the privileged one does.
        const app =
          (context.can('permissions') && (await context.findApp({ holds: inUse.slice(0, 1), lacks: [] }))) ||
          context.main
        await expectAll(
          inUse,
          'capabilities.info-agrees',
          'Capabilities.info disagrees with the single queries',
          'the same answers',
          async (name) => {
            const info = await ask(spec, app, 'info', name)
            const entry = member(info.value, 0)
            const isSupported = member(entry, 'supported') === true
            const claims: [Query, Role | undefined, Json | undefined][] = [
              ['supported', undefined, member(entry, 'supported')],
              ['available', undefined, member(entry, 'available')],
              // Nothing says what a role that no app can have, or one of an unsupported capability, should report.
              ...ROLES.filter((role) => isSupported && spec.capabilities.get(name)?.roles[role].public).flatMap(
                (role) =>
                  (['permitted', 'granted'] as const).map((query): [Query, Role, Json | undefined] => [
                    query,
                    role,
                    member(member(entry, role), query),
                  ]),
              ),
            ]
            for (const [query, role, claimed] of claims.filter(([, , value]) => value !== undefined)) {
              const single = await ask(spec, app, query, name, role)
              if (single.value !== claimed)
                return {
                  subject: `${name} (${[role, query].filter(Boolean).join(' ')})`,
                  frames: [...info.frames, ...single.frames],
                }
            }
            return false
          },
        )
        return `Capabilities.info agrees with the single queries on ${inUse.length} capabilities.`
      },
    ),
  ]
}

// Capabilities.permitted against what the profile declares of each app.
import { notRun, type App, type Check, type CheckContext } from '../../src/engine/api.js'
import { ROLES, type Specification } from '../../src/spec/model.js'
import { isOpenToAll, parsePermission, permission } from '../../src/spec/permissions.js'
import { ask, capabilitiesInUse, expectAll, queryCheck, type Disagreement } from './queries.js'

export function permittedChecks(spec: Specification): Check[] {
  const all = capabilitiesInUse(spec).flatMap((name) => ROLES.map((role) => permission(name, role)))
  const isPublic = (text: string): boolean | undefined => {
    const { capability, role } = parsePermission(text)
    return spec.capabilities.get(capability)?.roles[role].public
  }
  const open = all.filter((each) => isOpenToAll(spec, each))
  const negotiable = all.filter((each) => isPublic(each) && !open.includes(each))

  /** One app for each role that the profile has an app for, each without some other permission. */
  async function limitedApps({ findApp, deviceManifest }: CheckContext): Promise<App[]> {
    const samples = ROLES.flatMap((role) => negotiable.find((each) => parsePermission(each).role === role) ?? [])
    const apps: (App | undefined)[] = [await findApp({ lacks: samples })]
    for (const held of samples) apps.push(await findApp({ holds: [held], lacks: [] }))
    const usable = apps.filter(
      (app, index): app is App =>
        app !== undefined &&
        apps.findIndex((other) => other?.id === app.id) === index &&
        !deviceManifest?.exempts(app.id, '*'),
    )
    if (usable.length === 0) throw notRun('every app in the profile is exempt from permissions')
    return usable
  }

  async function isPermitted(
    { deviceManifest }: CheckContext,
    app: App,
    text: string,
    expected: boolean,
  ): Promise<Disagreement | false> {
    const { capability, role } = parsePermission(text)
    if (deviceManifest?.delegates(capability)) return false
    const { value, frames } = await ask(spec, app, 'permitted', capability, role)
    // Nothing says whether an unsupported capability is permitted.
    if (value === expected || (await ask(spec, app, 'supported', capability)).value === false) return false
    return { subject: `${text} of ${app.id}`, frames }
  }

  const each = (
    name: string,
    clause: string,
    cause: string,
    pick: (app: App) => string[],
    expected: (app: App, text: string) => boolean,
  ): Check[] =>
    queryCheck(
      spec,
      name,
      ['permitted', 'supported'],
      { clauses: [clause], needs: ['permissions'] },
      async (context) => {
        const pairs = (await limitedApps(context)).flatMap((app) => pick(app).map((text) => [app, text] as const))
        await expectAll(pairs, clause, cause, 'what the specification and the profile imply', ([app, text]) =>
          isPermitted(context, app, text, expected(app, text)),
        )
        return `Capabilities.permitted gave ${pairs.length} right answers.`
      },
    )
  const holds = (app: App, text: string): boolean => app.permissions?.includes(text) ?? false

  return [
    ...each(
      'permitted-as-declared',
      'capabilities.permitted-accurate',
      'Capabilities.permitted disagrees with the declared permissions',
      () => negotiable,
      holds,
    ),
    ...each(
      'permitted-to-all',
      'capabilities.non-negotiable-permitted',
      'a role that every app has is reported as not permitted',
      () => open,
      () => true,
    ),
    // The private roles of the capabilities that the app holds are the likeliest to be let through.
    ...each(
      'private-roles',
      'capabilities.private-never-permitted',
      'a private role is permitted',
      (app) =>
        all.filter(
          (text) =>
            isPublic(text) === false &&
            !holds(app, text) &&
            ROLES.some((role) => holds(app, permission(parsePermission(text).capability, role))),
        ),
      () => false,
    ),
  ]
}

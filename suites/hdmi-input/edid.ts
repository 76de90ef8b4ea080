// The EDID version and the ALLM flag of each port, as ports() shows them.
import { check, Finding, type Check, type CheckContext, type CheckOptions } from '../../src/engine/api.js'
import type { Method, Specification } from '../../src/spec/model.js'
import { kept, settingNamed } from '../common/defined.js'
import { write, type Setting } from '../common/settings.js'
import { expectShown, LISTED, PORT_STATE, readPorts } from './ports.js'
import { connectedPort, setSource } from './sources.js'

const EDID = 'hdmi-input.port-edid'
const PER_PORT = 'hdmi-input.edid-per-port'
const CAPABLE = 'hdmi-input.port-allm-capable'
const NOT_CAPABLE = 'hdmi-input.old-edid-not-capable'
const NOT_SIGNALLED = 'hdmi-input.old-edid-not-signalled'

export function edidChecks(spec: Specification, lister: Method): Check[] {
  const edid = settingNamed(spec, 'HDMIInput.edidVersion')
  const allm = settingNamed(spec, 'HDMIInput.autoLowLatencyModeCapable')
  if (!edid || !allm) return []

  const set = async (context: CheckContext, setting: Setting, port: string, value: string | boolean): Promise<void> => {
    await write(context.main, setting, { port }, value)
    const [name, clause] = setting === edid ? ['edidVersion', EDID] : ['autoLowLatencyModeCapable', CAPABLE]
    await expectShown(context, lister, { port, name, value, clause, cause: `a port does not show its ${name} setting` })
  }
  const using = (...settings: Setting[]): Pick<CheckOptions, 'calls' | 'touches'> => ({
    calls: [lister, ...settings.flatMap(({ getter, setter }) => [getter, setter])],
    touches: PORT_STATE,
  })

  const version = check(
    'hdmi-input/edid-shown',
    { ...using(edid), clauses: [EDID, PER_PORT], dependsOn: [LISTED, ...kept(edid)] },
    async (context) => {
      const [{ port, edidVersion }, ...others] = await readPorts(context, lister)
      await set(context, edid, port, edidVersion === '2.0' ? '1.4' : '2.0')

      const now = await readPorts(context, lister)
      const moved = now.find((each) =>
        others.some((old) => old.port === each.port && old.edidVersion !== each.edidVersion),
      )
      if (!moved) return 'The port shows its new EDID version, and no other port changed.'
      throw new Finding(PER_PORT, {
        cause: "setting one port's EDID version changes another's",
        expected: 'the other ports as they were',
        actual: { value: moved },
        frames: [...context.main.lastFramesOf(edid.setter), ...context.main.lastFramesOf(lister)],
      })
    },
  )

  const capable = check(
    'hdmi-input/allm-shown',
    { ...using(edid, allm), clauses: [CAPABLE, NOT_CAPABLE], dependsOn: [version.id] },
    async (context) => {
      const [{ port }] = await readPorts(context, lister)
      await set(context, edid, port, '2.0')
      await set(context, allm, port, false)
      await set(context, allm, port, true)

      await set(context, edid, port, '1.4')
      const cause = 'a port with EDID 1.4 is capable of ALLM'
      await expectShown(context, lister, {
        port,
        name: 'autoLowLatencyModeCapable',
        value: false,
        clause: NOT_CAPABLE,
        cause,
      })
      return 'The port shows its ALLM setting with EDID 2.0, and false with 1.4.'
    },
  )

  const signalled = check(
    'hdmi-input/allm-signal-with-old-edid',
    { ...using(edid), clauses: [NOT_SIGNALLED], needs: ['hdmi'], dependsOn: [version.id], stage: 'events' },
    async (context) => {
      const before = await connectedPort(context, lister)
      const { port } = before
      await setSource(context, before, 'autoLowLatencyModeSignalled', true)
      await set(context, edid, port, '1.4')

      const cause = 'a port with EDID 1.4 reports an ALLM signal'
      await expectShown(context, lister, {
        port,
        name: 'autoLowLatencyModeSignalled',
        value: false,
        clause: NOT_SIGNALLED,
        cause,
      })
      return "With EDID 1.4, the port does not report its source's ALLM signal."
    },
  )
  return [version, capable, signalled]
}

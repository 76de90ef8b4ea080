import type { Suite } from '../../src/engine/api.js'
import { settingsOf } from '../common/settings.js'
import { announcementChecks } from './announcements.js'
import { preferenceChecks } from './preferences.js'
import { immutableCheck, readBackChecks, restoredCheck } from './values.js'

export const properties: Suite = {
  name: 'properties',
  summary: 'A set value is read back, announced and restored; an immutable one stays as it is.',
  checks(spec) {
    const settings = settingsOf(spec)
    return [
      ...settings.flatMap((setting) => [...readBackChecks(spec, setting), ...announcementChecks(spec, setting)]),
      ...[...spec.properties.values()].filter(({ immutable }) => immutable).map(immutableCheck),
      ...preferenceChecks(spec),
      ...(settings.length > 0 ? [restoredCheck] : []),
    ]
  },
}

import type { Checker } from '../rule.js'
import { checkApp, checkLibrary } from './app.js'
import { checkDevice } from './device.js'
import { Manifest } from './manifest.js'
import { checkShape } from './shape.js'
import { checkSpecification } from './specification.js'

const CHECKS = {
  'specification-manifest': checkSpecification,
  'device-manifest': checkDevice,
  'app-manifest': (manifest: Manifest) => checkApp(manifest, manifest.root),
  'app-library': checkLibrary,
  'extension-manifest': undefined,
}

export const checkManifests: Checker = (workspace, report) => {
  for (const kind of Object.keys(CHECKS) as (keyof typeof CHECKS)[]) {
    for (const file of workspace.of(kind)) {
      checkShape(file, report)
      CHECKS[kind]?.(new Manifest(file, workspace, report))
    }
  }
}

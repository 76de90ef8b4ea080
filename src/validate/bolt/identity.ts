// Which package a config describes.
import type { Node } from '../node.js'
import { fits } from './forms.js'
import { ID, VERSION } from './versions.js'

export interface PackageIdentity {
  id: string
  version: string
}

/** Nothing if either is malformed. */
export function identityIn(config: Node): PackageIdentity | undefined {
  const [id, version] = [config.get('id'), config.get('version')]
  return fits(id, ID) && fits(version, VERSION) ? { id: id.text ?? '', version: version.text ?? '' } : undefined
}

import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** The path of a file that ships in this package. The code runs from dist/src/support or dist/package/js. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../../../${relative}`, import.meta.url))
}

export const PACKAGE = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
  name: string
  version: string
}

// The meta-schemas of @open-rpc/schema-utils-js, as tools/compile-meta-schemas.js saves them.
import { readFileSync } from 'node:fs'
import type { Schema } from '../../spec/schema.js'
import { packagePath } from '../../support/package.js'

export type MetaSchema = Schema & { definitions: Record<string, Schema> }

let saved: Record<'1.3' | '1.4', MetaSchema> | undefined

export function metaSchemaFor(version = ''): MetaSchema {
  saved ??= JSON.parse(readFileSync(packagePath('dist/meta-schemas.json'), 'utf8')) as NonNullable<typeof saved>
  return saved[/^1\.4(\.|$)/.test(version) ? '1.4' : '1.3']
}

const NOUNS: Record<string, string> = {
  contentDescriptorObject: 'parameter or result',
  examplePairingObject: 'example',
  exampleObject: 'example value',
  externalDocumentationObject: 'link to documentation',
  infoObject: 'info object',
}

/** What an author would call an object of this definition. */
export const nounOf = (definition: string): string => NOUNS[definition] ?? definition.replace(/Object$/, '')

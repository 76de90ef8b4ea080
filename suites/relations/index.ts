import type { Suite } from '../../src/engine/api.js'
import { additionalInfoChecks } from './additional-info.js'
import { advertisingChecks } from './advertising.js'
import { aliasChecks } from './aliases.js'
import { policyChecks } from './policies.js'
import { signInChecks } from './sign-in.js'
import { storageChecks } from './storage.js'
import { summaryChecks } from './summaries.js'
import { tokenChecks } from './tokens.js'

const GROUPS = [
  aliasChecks,
  summaryChecks,
  policyChecks,
  advertisingChecks,
  storageChecks,
  additionalInfoChecks,
  tokenChecks,
  signInChecks,
]

export const relations: Suite = {
  name: 'relations',
  summary: 'What one method does shows in another: summaries, policies, aliases, storage, tokens and signing in.',
  checks: (spec) => GROUPS.flatMap((checks) => checks(spec)),
}

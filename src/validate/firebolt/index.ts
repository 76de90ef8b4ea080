// Applies the rules of Firebolt's tags and extensions.
import type { Checker } from '../rule.js'
import { checkCapabilities } from './capabilities.js'
import { checkDeprecation } from './deprecation.js'
import { checkContext, checkEventResults, checkListen } from './events.js'
import { checkLinks } from './links.js'
import { checkName, checkSdk } from './naming.js'
import { checkDocumentLinks, checkNotifiers } from './notifiers.js'
import { checkPassThrough, checkProvided } from './pass-through.js'
import { checkProperties } from './properties.js'
import { checkAnswer, checkAnswersPresent, checkPull, checkRegistration, checkRequest } from './providers.js'
import { Scope } from './scope.js'
import { checkInfoExtensions, checkTags } from './tags.js'

// In each list the order matters: a check keeps silent about what an earlier one has put in doubt.
const OF_ONE_METHOD = [
  checkTags,
  checkName,
  checkCapabilities,
  checkListen,
  checkContext,
  checkProvided,
  checkRequest,
  checkPull,
  checkSdk,
]
const BETWEEN_METHODS = [
  checkLinks,
  checkDeprecation,
  checkPassThrough,
  checkAnswer,
  checkAnswersPresent,
  checkRegistration,
]
const OF_A_DOCUMENT = [checkProperties, checkEventResults, checkNotifiers, checkDocumentLinks, checkInfoExtensions]

export const checkFirebolt: Checker = (workspace, report) => {
  const scope = new Scope(workspace, report, OF_ONE_METHOD)
  const documents = workspace.apis.map((api) => ({ api, methods: scope.writtenIn(api) }))
  for (const check of BETWEEN_METHODS)
    for (const { methods } of documents) for (const method of methods) check(method, scope)
  for (const check of OF_A_DOCUMENT) for (const { api, methods } of documents) check(api, scope, methods)
}

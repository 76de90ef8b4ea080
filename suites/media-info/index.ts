import type { Draft } from '../draft-suite.js'
import { activeFormatChecks } from './active-formats.js'
import { agreementChecks } from './agreement.js'
import { displayValueChecks } from './display-values.js'
import { formatSupportChecks } from './format-support.js'
import { excusingDisputedEvent, outputChangeChecks } from './output-changes.js'
import { ownFormatChecks, whilePlaying } from './own-formats.js'

export const mediaInfo: Draft = {
  name: 'media-info',
  summary: 'The display, the video and audio output, which formats would play, and which are playing.',
  revision: 'a59a8faa',
  generates: ({ id }) => !id.startsWith('media-info/methods-enum-values/'),
  adapt: (generated) => whilePlaying(excusingDisputedEvent(generated)),
  checks: (spec) =>
    [
      formatSupportChecks,
      displayValueChecks,
      agreementChecks,
      outputChangeChecks,
      ownFormatChecks,
      activeFormatChecks,
    ].flatMap((checks) => checks(spec)),
}

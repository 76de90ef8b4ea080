import type { Suite } from '../../src/engine/api.js'
import { captionStylesChecks } from './caption-styles.js'
import { highContrastChecks } from './high-contrast.js'

export const accessibility: Suite = {
  name: 'accessibility',
  summary: 'Captions, voice guidance, audio descriptions and high contrast.',
  checks: (spec) => [...captionStylesChecks(spec), ...highContrastChecks(spec)],
}

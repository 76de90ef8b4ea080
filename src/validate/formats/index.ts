import { FINDINGS_FORMAT_VERSION, published, type Severity, type Validation } from '../rule.js'

export interface RenderOptions {
  color: boolean
  /** The least severity that fails the validation. */
  failOn: Severity | 'never'
}

type Renderer = (validation: Validation, options: RenderOptions) => string

const renderJson: Renderer = ({ findings }) =>
  `${JSON.stringify({ formatVersion: FINDINGS_FORMAT_VERSION, findings: findings.map(published) }, null, 2)}\n`

export const RENDERERS = {
  text: async () => (await import('./text.js')).renderText,
  json: () => Promise.resolve(renderJson),
  sarif: async () => (await import('./sarif.js')).renderSarif,
  junit: async () => (await import('./junit.js')).renderJUnit,
  html: async () => (await import('./html.js')).renderHtml,
} satisfies Record<string, () => Promise<Renderer>>

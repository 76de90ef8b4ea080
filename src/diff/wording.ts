import { clip } from '../report/text.js'
import type { Json } from '../spec/json.js'

export const show = (value: Json | undefined): string => clip(JSON.stringify(value) ?? 'none', 160)

export function listOf(words: readonly string[], conjunction = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
}

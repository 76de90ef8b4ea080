// The requirements on entities that their schemas miss. That of a music entity is open, and declares only three members.
import { showValue } from '../mismatches.js'
import type { Node } from '../node.js'
import type { DataReport } from './rules.js'

const MAX_APP_DATA = 256

export function checkEntity(part: Node, report: DataReport): void {
  if (part.get('entityType').text !== 'music' || !part.get('entityId').exists) return
  for (const node of ['albumId', 'assetId', 'appContentData'].map((key) => part.get(key))) {
    if (node.value === undefined) continue
    const length = Array.from(node.text ?? '').length
    if (node.key === 'albumId' && part.get('musicType').text === 'album')
      report('data-entity', node, 'This is an album, and only a song may have an "albumId".')
    else if (node.text === undefined)
      report('data-entity', node, `"${node.key}" is ${showValue(node.value)}, and must be a string.`)
    else if (node.key === 'appContentData' && length > MAX_APP_DATA)
      report('data-entity', node, `"appContentData" has ${length} characters, and may have at most ${MAX_APP_DATA}.`)
  }
}

// What the requirements allow and the 1.7 schemas leave out or refuse.
import { sameJson } from '../../spec/json.js'
import type { Node } from '../node.js'
import { isIntent, isMessage } from './intents.js'

/** The checks of entities and intents say whether such a property is right. */
export function isDeclaredInProse({ key, parent }: Node): boolean {
  if (!parent) return false
  if (key === 'albumId') return parent.get('entityType').text === 'music'
  if (key === 'assetId' || key === 'appContentData') return parent.get('entityId').exists
  if (key === 'campaign') return parent.key === 'context'
  if (key === 'data') return isIntent(parent)
  return isMessage(parent) && (key === 'intent' || key === 'appId' || key === 'metadata')
}

export function isLegalInProse({ key, parent, value }: Node): boolean {
  if (key === 'channelType') return value === 'broadcast'
  if (key === 'verbosity') return value === 'high'
  if (key === 'assetId') return typeof value === 'string' && parent?.get('entityType').text === 'channel'
  const isChannelData = key === 'data' && parent?.get('action').text === 'channel'
  return isChannelData && ['next', 'previous'].some((direction) => sameJson(value, { value: direction }))
}

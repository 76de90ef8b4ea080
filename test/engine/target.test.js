import assert from 'node:assert/strict'
import { Target } from '#src/engine/target.js'
import { Host } from '#src/reference/host.js'
import { DEFAULT_LIMITS } from '#src/wire/line.js'
import { Transcript } from '#src/wire/transcript.js'
import { Wire } from '#src/wire/wire.js'
import { spec } from '../support/platform.js'

describe('a target that the run has disconnected from', () => {
  it('is not connected to again by a call that is still under way', async () => {
    const host = new Host({ spec })
    const channels = []
    const dial = async (url) => channels[channels.push(host.connect(url)) - 1]
    const target = new Target(new Wire(DEFAULT_LIMITS, dial), 'ws://built-in/', 1000, new Transcript())
    await target.connectMain()
    await target.disconnectAll()

    await target.confirmAlive().catch(() => {})
    assert.deepEqual(
      channels.map(({ isOpen }) => isOpen),
      [false],
    )
  })
})

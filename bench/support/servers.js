import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { start } from '../../test/support/cli.js'

/** Gives `work` the URLs of built-in platforms, each in a process of its own. */
export async function withPlatforms(count, work) {
  const served = Array.from({ length: count }, () => start(['serve', '--port', '0']))
  const urlOf = async ({ child, output, finished }) => {
    await Promise.race([once(child.stdout, 'data'), finished])
    if (!output.stdout) throw new Error(`serve did not start: ${output.stderr}`)
    return output.stdout.split('\n')[0]
  }
  try {
    return await work(await Promise.all(served.map(urlOf)))
  } finally {
    for (const { child } of served) child.kill()
  }
}

/** Gives `work` a URL that reaches `url` with this round trip, TCP's own handshake included. */
export async function overSlowLink(url, roundTripMs, work) {
  const far = new URL(url)
  const relay = (from, to) => {
    from.on('data', (chunk) => setTimeout(() => to.write(chunk), roundTripMs / 2))
    from.on('close', () => setTimeout(() => to.end(), roundTripMs / 2)).on('error', () => {})
  }
  const server = createServer({ noDelay: true }, (near) => {
    near.on('error', () => {})
    setTimeout(() => {
      const upstream = connect({ host: far.hostname, port: far.port, noDelay: true })
      relay(near, upstream)
      relay(upstream, near)
    }, roundTripMs)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    return await work(Object.assign(new URL(url), { port: server.address().port }).href)
  } finally {
    server.close()
  }
}

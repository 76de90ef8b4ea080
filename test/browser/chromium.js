import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome']

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const candidates = PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env.CHROMIUM || candidates.find((candidate) => existsSync(candidate))
  if (!path) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its path.')
  return path
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  })
}

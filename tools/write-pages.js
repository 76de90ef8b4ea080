import { writeFileSync } from 'node:fs'
import { PAGES } from './pages.js'

for (const { file, render } of PAGES) writeFileSync(file, await render())

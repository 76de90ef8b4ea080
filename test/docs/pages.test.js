import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { marked } from 'marked'
import { packagePath } from '#src/support/package.js'
import { PAGES } from '../../tools/pages.js'

const DOCUMENTS = [
  'README.md',
  ...readdirSync(packagePath('docs'), { recursive: true }).map((name) => join('docs', name)),
].filter((name) => name.endsWith('.md'))

function tokensIn(name, ...types) {
  const found = []
  const tokens = marked.lexer(readFileSync(packagePath(name), 'utf8'))
  marked.walkTokens(tokens, (token) => void (types.includes(token.type) && found.push(token)))
  return found
}

const anchorOf = ({ text }) =>
  text
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

const linksIn = (name) =>
  tokensIn(name, 'link', 'image')
    .filter(({ href }) => !href.startsWith('https:'))
    .map(({ href }) => href.split('#'))
    .map(([path, anchor]) => ({ from: name, to: path === '' ? name : join(dirname(name), path), anchor }))

describe('the manual', () => {
  for (const { file, render } of PAGES)
    it(`has a current ${basename(file.pathname)}`, async () =>
      assert.ok(readFileSync(file, 'utf8') === (await render()), 'Run "npm run docs".'))

  it('links only to files and headings that exist', () => {
    const leadsSomewhere = ({ to, anchor }) =>
      existsSync(packagePath(to)) && (!anchor || tokensIn(to, 'heading').map(anchorOf).includes(anchor))
    assert.deepEqual(
      DOCUMENTS.flatMap(linksIn).filter((link) => !leadsSomewhere(link)),
      [],
    )
  })

  it('has no page that nothing links to', () => {
    const linked = DOCUMENTS.flatMap(linksIn).flatMap(({ from, to }) => (from === to ? [] : to))
    assert.deepEqual(
      DOCUMENTS.filter((name) => name !== 'README.md' && !linked.includes(name)),
      [],
    )
  })
})

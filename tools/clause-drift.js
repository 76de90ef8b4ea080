// Compares a folder of requirement documents with the catalogue, and exits with 1 if they differ.
//   node tools/clause-drift.js FOLDER [DOCUMENT...]
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { marked } from 'marked'

const KEYWORD = /\b(MUST|Must|SHALL|SHOULD|REQUIRED|RECOMMENDED|MAY)\b/
const SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs)\.)\s+(?=[A-Z`])/

function* normativeSentences(markdown) {
  let section = ''
  const blocks = []
  const visit = (token) => {
    if (token.type === 'heading') section = token.text.replace(/^([\d.]+)\. /, '$1 ')
    else if (token.type === 'table')
      blocks.push(...token.rows.map((row) => [section, row.map(({ text }) => text).join(' | ')]))
    else if (token.type === 'paragraph' || token.type === 'text') blocks.push([section, token.text])
    else (token.items ?? token.tokens ?? []).forEach(visit)
  }
  marked.lexer(markdown).forEach(visit)
  for (const [heading, block] of blocks.filter(([, text]) => !text.startsWith('The key words'))) {
    for (const text of block.replace(/[*\\]/g, '').replace(/\s+/g, ' ').trim().split(SENTENCE_END)) {
      // The letter keeps YAML from reading a hash as a number.
      if (KEYWORD.test(text))
        yield { section: heading, text, hash: `h${createHash('sha256').update(text).digest('hex').slice(0, 10)}` }
    }
  }
}

const [folder, ...named] = process.argv.slice(2)
const clauses = JSON.parse(readFileSync(new URL('../dist/clauses.json', import.meta.url), 'utf8'))
const all = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.md'))
let sentences = 0
for (const document of named.length > 0 ? named : all.map((name) => name.replaceAll(sep, '/'))) {
  const unmatched = clauses.filter(({ source }) => source.document === document && source.hash)
  for (const { section, text, hash } of normativeSentences(readFileSync(join(folder, document), 'utf8'))) {
    sentences++
    const index = unmatched.findIndex(({ source }) => source.hash === hash)
    if (index >= 0) unmatched.splice(index, 1)
    else report(`${document} [${section}] ${hash} has no clause: ${text}`)
  }
  for (const { id } of unmatched) report(`${document}: the sentence of ${id} has changed or gone`)
}
console.log(`${sentences} normative sentences compared with the catalogue.`)

function report(line) {
  console.log(line)
  process.exitCode = 1
}

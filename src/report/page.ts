// What the HTML pages share: their style, and a policy that lets nothing else load or run.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { PACKAGE, packagePath } from '../support/package.js'
import { Markup, markup } from './markup.js'

export function readAsset(name: string): Markup {
  // Browsers hash the text after turning CRLF into LF.
  return new Markup(readFileSync(packagePath(`assets/report/${name}`), 'utf8').replaceAll('\r\n', '\n'))
}

const hashOf = (asset: Markup): string => `'sha256-${createHash('sha256').update(asset.source).digest('base64')}'`

export function pageHead(title: string, script?: Markup): Markup {
  const style = readAsset('page.css')
  const policy = `default-src 'none'; style-src ${hashOf(style)}; script-src ${script ? hashOf(script) : "'none'"}; img-src data:; base-uri 'none'; form-action 'none'`
  return markup`<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>`
}

/** A page without a script. `tone` is an outcome's class. */
export function staticPage({
  title,
  heading,
  tone,
  body,
}: {
  title: string
  heading: string
  tone: string
  body: Markup
}): string {
  return markup`<!doctype html>
<html lang="en">
${pageHead(`${heading} | ${title}`)}
<body>
<header><div class="masthead"><p>${title}</p></div><div class="outcome ${tone}"><h1>${heading}</h1></div></header>
<main>
${body}
</main>
<footer>Written by ${PACKAGE.name} ${PACKAGE.version}.</footer>
</body>
</html>
`.source
}

export const noticeBox = (text: string): Markup => markup`<p class="notice"><b>Notice.</b> ${text}</p>`

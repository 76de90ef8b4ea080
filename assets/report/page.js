// Draws the lists of report.html from the data that src/report/html-data.ts prepares.
// Data enters the page only as text nodes, and nothing is built until it is opened.

const PAGE_SIZE = 200
const SEARCH_DELAY_MS = 120
/** A filter that leaves this few checks opens their clauses. */
const AUTO_OPEN_LIMIT = 30
const VERDICTS_WORST_FIRST = ['fail', 'error', 'warn', 'not-run', 'not-applicable', 'pass']
const DIRECTIONS = { sent: '→ sent', received: '← received', closed: '× closed' }

const byId = (id) => document.getElementById(id)
const data = JSON.parse(byId('data').textContent)
const clausesById = new Map(data.clauses.map((clause) => [clause.id, clause]))
const checksAt = (indexes) => indexes.map((index) => data.checks[index])

function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream('gzip'))).text()
}

const exchangesJson = await unpack(byId('exchanges').textContent)
let exchanges

function exchangeOf(check) {
  exchanges ??= new Map(JSON.parse(exchangesJson).map((frames, index) => [data.checks[index], frames]))
  return exchanges.get(check)
}

// Building blocks

/** `element('p.hint', ...)`. Children that are undefined, false or empty are left out. */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split('.')
  const node = document.createElement(tag)
  node.classList.add(...classes)
  node.append(...children.flat().filter(Boolean))
  return node
}

const formatNumber = (count) => count.toLocaleString('en-US')
const countOf = (count, noun) => `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
const badge = (verdict, text = verdict) => element(`span.badge.${verdict}`, text)

/** How to build the rest of each element that is not complete yet. */
const unfinished = new WeakMap()

function finish(node) {
  const build = unfinished.get(node)
  unfinished.delete(node)
  build?.()
}

function disclosure(kind, summary, buildBody) {
  const details = element(`details.${kind}`, element('summary', summary))
  unfinished.set(details, () => details.append(element('div.body', buildBody())))
  details.addEventListener('toggle', () => finish(details))
  return details
}

/** Builds the body at once, because the toggle event comes too late for a print. */
function expand(details) {
  finish(details)
  details.open = true
}

function pagedList(items, render, emptyText) {
  if (items.length === 0) return element('p.empty', emptyText)
  const list = element('div.list', items.slice(0, PAGE_SIZE).map(render))
  if (items.length <= PAGE_SIZE) return list

  const more = element('button.more', `Show the other ${formatNumber(items.length - PAGE_SIZE)}`)
  unfinished.set(more, () => more.replaceWith(...items.slice(PAGE_SIZE).map(render)))
  more.addEventListener('click', () => {
    finish(more)
    // The button is gone, so the keyboard carries on from the first new row.
    const firstNew = list.children[PAGE_SIZE]
    const focusTarget = firstNew.querySelector('summary') ?? Object.assign(firstNew, { tabIndex: -1 })
    focusTarget.focus()
  })
  list.append(more)
  return list
}

function facts(entries) {
  const present = Object.entries(entries).filter(([, value]) => value)
  return element(
    'dl.facts',
    present.flatMap(([term, value]) => [element('dt', term), element('dd', value)]),
  )
}

// Checks

function frameRow([atMs, connection, direction, text, evidence]) {
  return element(
    evidence ? 'li.evidence' : 'li',
    element('span.time', `${formatNumber(atMs)} ms`),
    element('span.connection', connection),
    element('span.direction', DIRECTIONS[direction], evidence && element('b', 'evidence')),
    element('code', text),
  )
}

function frameList(frames, omitted) {
  if (frames.length === 0) return undefined
  const note = omitted > 0 && element('p.hint', `${countOf(omitted, 'other frame')} not shown.`)
  return element('div', element('ol.frames', frames.map(frameRow)), note)
}

function checkFacts(check, frames, omittedFrames) {
  const code = (text) => text && element('code', text)
  return {
    Message: check.message,
    Expected: code(check.expected),
    Actual: code(check.actual),
    Frames: frameList(frames, omittedFrames),
    Rerun: element('code.command', `${data.rerunCommand} ${check.rerunSelection}`),
  }
}

function checkRow(check) {
  const message = check.verdict !== 'pass' && element('span.subtitle', check.message)
  const summary = [
    badge(check.verdict),
    element('span.title', element('code', check.id), message),
    element('span.aside', check.duration),
  ]
  return disclosure('check', summary, () => facts(checkFacts(check, exchangeOf(check), check.omittedFrames)))
}

// Findings and skipped checks

function groupSummary({ verdict, cause, checks, clauseId, draft }) {
  return [
    badge(verdict),
    element(
      'span.title',
      element('b', cause),
      clauseId && element('code.subtitle', draft ? `${clauseId}, in ${draft}` : clauseId),
    ),
    element('span.aside', countOf(checks.length, 'check')),
  ]
}

function findingRow(finding) {
  const clause = clausesById.get(finding.clauseId)
  const example = data.checks[finding.example]
  return disclosure('group', groupSummary(finding), () => [
    facts({
      Clause: clause?.summary && `${clause.level}: ${clause.summary}`,
      Source: clause?.source,
      Note: clause?.note,
      Methods: finding.methods,
      Check: element('code', example.id),
      ...checkFacts(example, finding.frames, finding.omittedFrames),
    }),
    disclosure('members', `${countOf(finding.checks.length, 'check')} in full`, () =>
      pagedList(checksAt(finding.checks), checkRow),
    ),
  ])
}

function skippedRow(group) {
  return disclosure('group', groupSummary(group), () => {
    const checks = checksAt(group.checks)
    const { message } = data.checks[group.example]
    const shareMessage = checks.every((check) => check.message === message)
    const row = (check) =>
      element('div.skip', element('code', check.id), !shareMessage && element('span.subtitle', check.message))
    return [shareMessage && message !== group.cause && element('p', message), pagedList(checks, row)]
  })
}

// Results by clause

function clauseRow({ clause, checks }) {
  const byVerdict = VERDICTS_WORST_FIRST.map((verdict) => checks.filter((check) => check.verdict === verdict))
  const counts = byVerdict
    .filter((members) => members.length > 0)
    .map((members) => badge(members[0].verdict, `${formatNumber(members.length)} ${members[0].verdict}`))
  const summary = [
    element('span.level', clause.level),
    element('span.title', clause.summary, element('code.subtitle', clause.id)),
    element('span.aside', counts),
  ]
  return disclosure('clause', summary, () => [
    facts({ Source: clause.source, Note: clause.note }),
    pagedList(byVerdict.flat(), checkRow),
  ])
}

const searchTexts = new Map()

function searchTextOf(check) {
  if (!searchTexts.has(check)) {
    const { id, method, message, cause, expected, actual } = check
    const parts = [id, method, message, cause, expected, actual, ...exchangeOf(check).map(([, , , text]) => text)]
    searchTexts.set(check, parts.join('\n').toLowerCase())
  }
  return searchTexts.get(check)
}

function matchingChecks(clause, { verdict, suite, words }) {
  const clauseText = `${clause.id}\n${clause.summary ?? ''}`.toLowerCase()
  return checksAt(clause.checks).filter(
    (check) =>
      (!verdict || check.verdict === verdict) &&
      (!suite || check.suite === suite) &&
      words.every((word) => clauseText.includes(word) || searchTextOf(check).includes(word)),
  )
}

function drawClauses() {
  const words = byId('search').value.toLowerCase().match(/\S+/g) ?? []
  const filter = { verdict: byId('verdict').value, suite: byId('suite').value, words }
  const rows = data.clauses
    .map((clause) => ({ clause, checks: matchingChecks(clause, filter) }))
    .filter(({ checks }) => checks.length > 0)
  const shown = new Set(rows.flatMap(({ checks }) => checks)).size
  const total = data.checks.length

  const list = pagedList(rows, clauseRow, 'No check matches.')
  if (shown < total && shown <= AUTO_OPEN_LIMIT) list.querySelectorAll('details').forEach(expand)
  byId('clause-list').replaceChildren(list)
  byId('shown').textContent =
    `${formatNumber(shown)} of ${countOf(total, 'check')}, in ${countOf(rows.length, 'clause')}`
}

function listenToFilters() {
  let pendingSearch
  byId('search').addEventListener('input', () => {
    clearTimeout(pendingSearch)
    pendingSearch = setTimeout(drawClauses, SEARCH_DELAY_MS)
  })
  byId('verdict').addEventListener('change', drawClauses)
  byId('suite').addEventListener('change', drawClauses)
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target === byId('search')) return
    event.preventDefault()
    byId('search').focus()
  })
}

// Paper cannot be clicked, so every finding, reason and clause is put on it.

function listenToPrinting() {
  let openedForPrint = []
  const showAllRows = () => document.querySelectorAll('button.more').forEach(finish)
  window.addEventListener('beforeprint', () => {
    showAllRows()
    const closed = [...document.querySelectorAll('details.group:not([open])')]
    closed.forEach(expand)
    openedForPrint.push(...closed)
    showAllRows()
  })
  window.addEventListener('afterprint', () => {
    for (const details of openedForPrint) details.open = false
    openedForPrint = []
  })
}

byId('findings').append(pagedList(data.findings, findingRow, 'No failures, errors or warnings.'))
byId('skipped').append(pagedList(data.skipped, skippedRow, 'Every selected check ran.'))
if (data.runExchange.length > 0) {
  const summary = `${countOf(data.runExchange.length, 'frame')} outside any check: probing, and putting settings back`
  byId('run').append(disclosure('members', summary, () => frameList(data.runExchange)))
}
const firstFinding = document.querySelector('#findings details')
if (firstFinding) expand(firstFinding)
drawClauses()
listenToFilters()
listenToPrinting()

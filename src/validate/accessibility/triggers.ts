// IndieUI Events in HTML: the attributes uiactions and uitrigger.
import { didYouMean, nearest } from '../../support/nearest.js'
import type { SourceFile } from '../source-file.js'
import { attribute, isElement, lineage, spanOf, tokensOf, within, type Element } from './elements.js'
import type { AccessibilityReport } from './rules.js'

const DISCRETE = tokensOf(`expand collapse dismiss delete undo redo
  mediapause mediastart mediastop mediaprevious medianext mediaplaypause mediatoggle`)
const ACTIONS = [
  ...DISCRETE,
  ...tokensOf(`directionalfocus linearfocus palettefocus toolbarfocus move pan rotation zoom valuechange
    manipulationstart manipulationchange manipulationend manipulationcancel
    scroll scrollstart scrollmove scrollend scrollcancel`),
]
const CONTROL_ROLES =
  tokensOf(`button link checkbox radio switch tab option treeitem gridcell row columnheader rowheader
  menuitem menuitemcheckbox menuitemradio combobox listbox slider spinbutton textbox searchbox scrollbar separator
  doc-backlink doc-biblioref doc-glossref doc-noteref`)
const CONTROLS = tokensOf('button input select textarea summary option')

/** What a template engine fills in is not known yet. */
const isTemplated = (value = ''): boolean => /\{[{%]|<[%?]|\$\{/.test(value)

const has = (element: Element, name: string): boolean => attribute(element, name) !== undefined
const says = (element: Element, ...names: string[]): boolean => names.some((name) => attribute(element, name)?.trim())

export function checkTriggers(file: SourceFile, elements: Element[], report: AccessibilityReport): void {
  const isWholePage = /<(!doctype|html)\b/i.test(file.text)
  const severity = isWholePage && !elements.some(runsScript) ? undefined : 'warning'
  const labelled = new Set(elements.flatMap((each) => (each.tagName === 'label' && attribute(each, 'for')) || []))

  for (const element of elements) {
    const actions = attribute(element, 'uiactions')
    for (const token of isTemplated(actions) ? [] : tokensOf(actions).filter((each) => !ACTIONS.includes(each))) {
      const hint = /[,;]/.test(token) ? ' Separate actions with spaces alone.' : didYouMean(token, ACTIONS)
      report('indieui-actions', spanOf(file, element, 'uiactions', token), `"${token}" is not an action.${hint}`)
    }

    const trigger = attribute(element, 'uitrigger')
    if (trigger === undefined) continue
    const place = spanOf(file, element, 'uitrigger')
    const tokens = tokensOf(trigger)
    const [action = ''] = tokens
    if (!isTemplated(trigger)) {
      const problem = problemWith(tokens)
      const at = spanOf(file, element, 'uitrigger', tokens[1] ?? action)
      if (problem !== undefined) report('indieui-trigger', at, problem)
      else if (!mayBeReceived(element, action))
        report(
          'indieui-trigger-receiver',
          at,
          `Neither this element nor an ancestor has "${action}" in uiactions.`,
          severity,
        )
    }

    // A custom element gets its label, role and focus from its script.
    if (element.tagName.includes('-')) continue
    if (!hasLabel(element, labelled))
      report('indieui-trigger-label', place, 'This trigger has no label. Give it text or aria-label.', severity)
    if (!hasControlRole(element))
      report(
        'indieui-trigger-role',
        place,
        'This trigger does not have the role of a control. Make it a button.',
        severity,
      )
    if (!isNativeControl(element) && !has(element, 'tabindex') && !has(element, 'contenteditable'))
      report('indieui-trigger-focus', place, 'This trigger cannot take the focus. Give it a tabindex.')
  }
}

function runsScript(element: Element): boolean {
  if (element.tagName === 'script') return !/json/i.test(attribute(element, 'type') ?? '')
  return element.attrs.some(({ name }) => name.startsWith('on'))
}

function problemWith([action, second]: string[]): string | undefined {
  if (action === undefined) return 'uitrigger names no action.'
  if (second !== undefined) return 'uitrigger takes exactly one action.'
  if (DISCRETE.includes(action)) return undefined
  if (ACTIONS.includes(action)) return `"${action}" is not a discrete action, so a trigger cannot cause it.`
  return `"${action}" is not an action.${didYouMean(action, DISCRETE)}`
}

function mayBeReceived(element: Element, action: string): boolean {
  const all = lineage(element)
  // A template's content gets its ancestors later.
  if (all.at(-1)?.tagName !== 'html') return true
  // A misspelt action has a finding of its own.
  const means = (token: string): boolean =>
    token
      .split(/[,;]/)
      .some((part) => part === action || (!ACTIONS.includes(part) && nearest(part, ACTIONS) === action))
  return all.map((each) => attribute(each, 'uiactions')).some((list) => isTemplated(list) || tokensOf(list).some(means))
}

function isNativeControl(element: Element): boolean {
  return CONTROLS.includes(element.tagName) || (['a', 'area'].includes(element.tagName) && has(element, 'href'))
}

function hasControlRole(element: Element): boolean {
  const role = attribute(element, 'role')
  if (isTemplated(role)) return true
  // Browsers ignore these two on a control.
  const roles = tokensOf(role?.toLowerCase()).filter((each) => each !== 'none' && each !== 'presentation')
  return roles.length === 0 ? isNativeControl(element) : roles.some((each) => CONTROL_ROLES.includes(each))
}

function hasLabel(element: Element, labelled: ReadonlySet<string>): boolean {
  if (labelled.has(attribute(element, 'id') ?? '') || lineage(element).some(({ tagName }) => tagName === 'label'))
    return true
  if (element.tagName === 'input') {
    const type = attribute(element, 'type')?.toLowerCase()
    if (type === 'submit' || type === 'reset' || says(element, type === 'button' ? 'value' : 'placeholder')) return true
  }
  const isUnspoken = (each: Element): boolean =>
    ['script', 'style', 'template'].includes(each.tagName) ||
    has(each, 'hidden') ||
    attribute(each, 'aria-hidden') === 'true'
  for (const node of within(element, isUnspoken)) {
    if (!isElement(node)) {
      if ('value' in node && node.value.trim() !== '') return true
    } else if (node.tagName.includes('-') || says(node, 'aria-label', 'aria-labelledby', 'title', 'alt', 'label'))
      return true
  }
  return false
}

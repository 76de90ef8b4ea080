import type { Checker } from '../rule.js'
import { checkMetadata } from './metadata.js'
import { isMarkedPage } from './pages.js'

export const checkAccessibility: Checker = async (workspace, report) => {
  for (const file of workspace.of('json-ld')) checkMetadata(file.root, report)

  const pages = workspace.of('html').filter(({ text }) => isMarkedPage(text))
  if (pages.length === 0) return
  const [{ elementsOf }, { checkTriggers }, { checkScript }] = await Promise.all([
    import('./elements.js'),
    import('./triggers.js'),
    import('./scripts.js'),
  ])
  workspace.bounded(() => {
    for (const page of pages) {
      const elements = elementsOf(page)
      checkTriggers(page, elements, report)
      for (const element of elements) checkScript(page, element, report)
    }
  })
}

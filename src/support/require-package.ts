import { createRequire } from 'node:module'

/** Loads a CommonJS package without awaiting, and without the scan of its source that `import` makes. */
export const requirePackage = createRequire(import.meta.url)

import { createRequire } from 'node:module'

/** Loads a CommonJS package when it is first needed, also where there is no way to await it. */
export const requirePackage = createRequire(import.meta.url)

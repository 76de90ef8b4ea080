/** Defects only by what a profile declares. */
export const DECLARATION_FAULTS = {
  'unsupported-value-as-failure': 'Authentication.token gives -32603 for the type distributor',
  sluggish: 'answers take 150 ms',
} as const

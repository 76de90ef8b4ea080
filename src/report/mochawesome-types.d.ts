// mochawesome ships no types. These cover what we use.

declare module 'mochawesome' {
  import type { MochaOptions, reporters, Runner, Stats } from 'mocha'

  export default class Mochawesome extends reporters.Base {
    constructor(runner: Runner, options: MochaOptions)
    /** What the reporter will save. Set when the run ends. */
    output: { stats: Stats & { passPercent: number; pendingPercent: number }; meta: { marge: { options?: object } } }
  }
}

declare module 'mochawesome/addContext.js' {
  import type { Test } from 'mocha'

  export default function addContext(owner: { test: Test }, context: { title: string; value: object }): void
}

import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { readDefaultDocuments } from '#src/spec/documents.js'
import { describeRun } from '../support/results.js'
import { ours, timeInTurns, timesAsLong } from '../support/timing.js'

const SUFFIXES = [...'BCDEFGHIJ'].map((letter) => `Copy${letter}`)

export const title = `the built-in platform with ${SUFFIXES.length + 1} times the methods`

/** The SDKs' documents, with further copies of every module under other names and capabilities. */
function writeMultiplied(folder) {
  mkdirSync(folder)
  for (const { path, root } of readDefaultDocuments().apis) {
    const modules = [...new Set(root.methods.map(({ name }) => name.split('.')[0]))]
    const methodName = new RegExp(`"(${modules.join('|')})(?=\\.\\w+")`, 'g')
    const copies = SUFFIXES.flatMap((suffix) =>
      root.methods.map((method) => ({
        ...method,
        name: method.name.replace('.', `${suffix}.`),
        tags: JSON.parse(
          JSON.stringify(method.tags ?? [])
            .replace(methodName, `"$1${suffix}`)
            .replace(/(?<=xrn:firebolt:capability:)[\w-]+/g, `$&-${suffix.toLowerCase()}`),
        ),
      })),
    )
    writeFileSync(join(folder, basename(path)), JSON.stringify({ ...root, methods: [...root.methods, ...copies] }))
  }
}

export async function measure(options) {
  const [documents, usualOut, largeOut] = ['documents', 'usual', 'large'].map((name) => join(options.folder, name))
  writeMultiplied(documents)
  const commands = [ours('run', '--out', usualOut), ours('run', '--openrpc', documents, '--out', largeOut)]
  const [usual, large] = await timeInTurns(commands, options)
  return [
    `usual: ${usual.text}; ${describeRun(usualOut)}`,
    `large: ${large.text}; ${describeRun(largeOut)}`,
    `${timesAsLong(large, usual)} times the time`,
  ]
}

// Runs a property from a fixed seed. PROPERTY_SEED picks another, and PROPERTY_RUNS multiplies the number of runs.
import fc from 'fast-check'

function numberIn(variable, usual) {
  const number = Number(process.env[variable] || usual)
  if (!Number.isFinite(number)) throw new Error(`${variable} must be a number`)
  return number
}

const seed = numberIn('PROPERTY_SEED', 1)
const factor = numberIn('PROPERTY_RUNS', 1)

/** `test` throws or rejects where the property does not hold. */
export const holds = (runs, arbitrary, test) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await test(value))),
    { seed, numRuns: Math.max(1, Math.round(runs * factor)), includeErrorInReport: true },
  )

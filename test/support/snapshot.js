// Everything that can be reached from an object, private fields and captured variables included.
// It asks the debugger and not the object, so state that is added later cannot be forgotten.
import { Session } from 'node:inspector'

const HANDOVER = Symbol.for('snapshot')
// Past a socket or a timer lies all of Node.js.
const MAX_VALUES = 20_000

/** What reflection cannot see of `object`, as `[name, value]`. */
function hiddenIn(session, object) {
  const ask = (method, params) => {
    let answer
    session.post(`Runtime.${method}`, params, (error, result) => (answer = { error, result }))
    if (answer.error) throw answer.error
    return answer.result
  }
  const inside = ({ objectId }) => ask('getProperties', { objectId, ownProperties: true })
  const slot = `globalThis[Symbol.for('${HANDOVER.description}')]`
  globalThis[HANDOVER] = object
  const self = ask('evaluate', { expression: slot }).result
  const { privateProperties = [], internalProperties = [] } = inside(self)
  const internal = (name) => internalProperties.filter((each) => each.name === name)
  const captured = internal('[[Scopes]]')
    .flatMap(({ value }) => inside(value).result)
    .filter(({ value }) => /^(Closure|Block)/.test(value.description))
    .flatMap(({ value }) => inside(value).result)
  const found = [...privateProperties, ...internal('[[PromiseResult]]'), ...captured].filter(({ value }) => value)
  ask('callFunctionOn', {
    objectId: self.objectId,
    functionDeclaration: `(...values) => void (${slot} = values)`,
    arguments: found.map(({ value: { objectId, value, unserializableValue } }) => ({
      objectId,
      value,
      unserializableValue,
    })),
  })
  const values = globalThis[HANDOVER]
  delete globalThis[HANDOVER]
  return found.map(({ name }, index) => [name, values[index]])
}

function withDebugger(work) {
  const session = new Session()
  session.connect()
  try {
    return work(session)
  } finally {
    session.disconnect()
  }
}

/** A private field of an object, or a variable that a function has captured. */
export const hiddenValue = (holder, name) => withDebugger((session) => new Map(hiddenIn(session, holder)).get(name))

const isPrimitive = (value) => Object(value) !== value

function membersOf(session, object) {
  // The order of a collection's keys is no state: putting an entry back moves it to the end.
  if (object instanceof Map || object instanceof Set)
    return [...object.entries()]
      .flatMap(([key, value], index) =>
        isPrimitive(key)
          ? [[`[${key}]`, value]]
          : [
              [`[key ${index}]`, key],
              [`[value ${index}]`, value],
            ],
      )
      .sort(([a], [b]) => (a < b ? -1 : 1))
  if (object instanceof Date) return [['time', object.getTime()]]
  const isPlain = Array.isArray(object) || Object.getPrototypeOf(object) === Object.prototype
  const own = Object.entries(Object.getOwnPropertyDescriptors(object)).filter(([, each]) => each.enumerable)
  return [...own.map(([name, { value }]) => [name, value]), ...(isPlain ? [] : hiddenIn(session, object))]
}

/**
 * Maps the path of each value under `root` to the value.
 * `standIn(value, field)` may give a primitive to record in a value's place. `field` reads `Class.name`.
 */
export function snapshotOf(root, standIn) {
  return withDebugger((session) => {
    const paths = new Map([[root, 'root']])
    const snapshot = new Map()
    for (const [object, path] of paths) {
      if (snapshot.size > MAX_VALUES) throw new Error(`Too much can be reached, such as ${path}. Give it a stand-in.`)
      for (const [name, actual] of membersOf(session, object)) {
        const value = standIn(actual, `${object.constructor?.name}.${name}`) ?? actual
        const here = `${path}.${name}`
        if (isPrimitive(value)) snapshot.set(here, value)
        else if (paths.has(value)) snapshot.set(here, `the same as ${paths.get(value)}`)
        else {
          snapshot.set(here, `a ${value.constructor?.name}`)
          paths.set(value, here)
        }
      }
    }
    return snapshot
  })
}

export function differences(before, after) {
  const show = (snapshot, path) => (snapshot.has(path) ? String(snapshot.get(path)) : 'nothing')
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.has(path) !== after.has(path) || !Object.is(before.get(path), after.get(path)))
    .map((path) => `${path}: ${show(before, path)} -> ${show(after, path)}`)
}

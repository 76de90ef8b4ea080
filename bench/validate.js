// Times `validate` as a whole process, in turns with a peer if its command is given.
//   node bench/validate.js PATH... [-- PEER COMMAND...]
import { describeTimes, executable, timeInTurns } from './timing.js'

const words = process.argv.slice(2)
const split = words.includes('--') ? words.indexOf('--') : words.length
const peer = words.slice(split + 1)
const commands = [[...executable, 'validate', ...words.slice(0, split)], ...(peer.length > 0 ? [peer] : [])]

const [ours, theirs] = timeInTurns(commands)
console.log(`validate: ${describeTimes(ours)}`)
if (theirs)
  console.log(`peer: ${describeTimes(theirs)}\nvalidate is ${(theirs.median / ours.median).toFixed(1)} times as fast`)

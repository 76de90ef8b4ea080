// The program of one device of a fleet: the ordinary command line, tied to the fleet's process.
import { EXIT } from '../job/exit-code.js'
import { requestStop } from './interruption.js'
import { main } from './main.js'

// A message and not a signal: a terminal's Ctrl-C comes here too, and a second signal would skip the restoring.
process.on('message', requestStop)
// The fleet was told to quit at once, or was killed.
process.on('disconnect', () => process.exit(EXIT.interrupted))
if (!process.connected) process.exit(EXIT.interrupted)
process.channel?.unref()

void main()

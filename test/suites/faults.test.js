import { describeTable } from '../support/tables.js'
import * as table from './tables/core.js'

describeTable('the faults of the generated suites', table)

import { describeTable } from '../support/tables.js'
import * as table from './tables/lifecycle.js'

describeTable('the lifecycle suite', table)

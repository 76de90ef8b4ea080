import { describeTable } from '../support/tables.js'
import * as table from './tables/gating.js'

describeTable('the capabilities suite', table)

import { describeTable } from '../support/tables.js'
import * as table from './tables/generated-drafts.js'

describeTable("the drafts' generated checks", table)

import { UserError } from '../support/user-error.js'

export class ConnectError extends UserError {}

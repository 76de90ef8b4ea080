import { UserError } from '../support/user-error.js'

export class ConnectError extends UserError {}

/** The handshake was neither finished nor refused. */
export class ConnectTimeout extends ConnectError {}

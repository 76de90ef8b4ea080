// Thunder, the plugin host behind AppGateway. It is called over HTTP, so its frames are never judged as Firebolt's.
import { member, valueAt, type Json, type JsonObject } from '../../spec/json.js'
import { ControlFailed, type Errand } from '../driver.js'
import { reasonOf, sendJson } from '../http.js'

const TOKEN_REFUSED = -32604

export class Thunder {
  #lastId = 0

  constructor(
    readonly url: string,
    private readonly token?: string,
  ) {}

  /** Returns the result of `org.rdk.PLUGIN.METHOD`. Throws `ControlFailed` on anything else. */
  async call(link: Errand, plugin: string, method: string, params: JsonObject = {}): Promise<Json> {
    const name = `org.rdk.${plugin}.1.${method}`
    const { status, reply } = await this.#post(link, { jsonrpc: '2.0', id: ++this.#lastId, method: name, params })
    const [result, code] = [member(reply, 'result'), valueAt(reply, ['error', 'code'])]
    if (status === 401 || status === 403 || code === TOKEN_REFUSED)
      throw new ControlFailed(`Thunder refused ${name}: give a token that permits it as appGateway.token in a profile`)
    if (typeof code === 'number') throw new ControlFailed(`${name} gave error ${code}`)
    if (result === undefined) throw new ControlFailed(`${this.url} gave no JSON-RPC answer (HTTP ${status})`)
    // Older plugins report a failure inside a result.
    if (member(result, 'success') === false) throw new ControlFailed(`${name} did not succeed`)
    return result
  }

  async #post(link: Errand, request: JsonObject): Promise<{ status: number; reply: Json }> {
    try {
      const response = await sendJson(this.url, {
        method: 'POST',
        headers: this.token ? { authorization: `Bearer ${this.token}` } : {},
        body: request,
        timeoutMs: link.timeoutMs,
      })
      return { status: response.status, reply: (await response.json().catch(() => null)) as Json }
    } catch (error) {
      throw new ThunderUnreachable(`Thunder at ${this.url} did not answer (${reasonOf(error)})`)
    }
  }
}

export class ThunderUnreachable extends ControlFailed {}

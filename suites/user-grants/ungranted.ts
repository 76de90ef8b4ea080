// For every method that a policy can guard: with the grant denied, it is refused.
import {
  blockedBy,
  check,
  describeAnswer,
  errorCodeOf,
  Errors,
  evidenceFrom,
  Finding,
  isAbsent,
  notApplicable,
  notRun,
  type Check,
  type CheckContext,
  type GrantPolicy,
  type Response,
} from '../../src/engine/api.js'
import { shortCapability } from '../../src/spec/capabilities.js'
import { isEvent, type Method, type Specification } from '../../src/spec/model.js'
import { permission } from '../../src/spec/permissions.js'
import { methodOf } from '../common/defined.js'
import { firstCallOf } from '../common/skips.js'
import { implemented, touchedBy } from '../common/state.js'
import { Ledger, LEDGER_METHODS } from './ledger.js'
import {
  canInstall,
  devicePolicyOf,
  install,
  lacksPolicy,
  policyWith,
  guardablesOf,
  withOptions,
  type Guardable,
} from './policies.js'
import { GRANTS } from './trial.js'

const [EVALUATED, DENIED] = ['user-grants.every-capability', 'user-grants.denied']

// With no steps it lets every other app through unasked, the privileged one and other checks' included.
const SILENT_POLICY = policyWith(withOptions([]))

export function ungrantedChecks(spec: Specification): Check[] {
  const manage = LEDGER_METHODS.flatMap((name) => spec.methods.get(name) ?? [])
  if (manage.length < LEDGER_METHODS.length) return []
  return [...spec.methods.values()].flatMap((method) => {
    const guardables = guardablesOf(spec, method)
    if (guardables.length === 0) return []
    const options = {
      method,
      calls: [method, ...manage],
      clauses: [EVALUATED, DENIED],
      touches: [...guardables.map(({ capability, role }) => permission(capability, role)), ...touchedBy(method)],
      watches: [GRANTS],
      // Not on the method's own probe, which one of the device's policies may well have refused.
      dependsOn: implemented(spec.methods.get('UserGrants.app')),
    }

    return check('user-grants/ungranted', { ...options, needs: ['permissions'], stage: 'grants' }, async (context) => {
      const denied: string[] = []
      for (const guardable of guardables) {
        const policy = await policyFor(context, guardable)
        if (!policy) continue
        judge(method, guardable, await callDenied(context, method, policy))
        denied.push(shortCapability(guardable.capability))
      }
      if (denied.length > 0) return `With ${denied.join(' or ')} denied, the call got -40300.`
      throw lacksPolicy(
        `It must be for ${guardables.map(({ capability, role }) => permission(capability, role)).join(' or ')}.`,
      )
    })
  })
}

async function policyFor(context: CheckContext, guardable: Guardable): Promise<GrantPolicy | undefined> {
  const { capability } = guardable
  const isOptional = context.spec.capabilities.get(capability)?.level !== 'must'
  if (isOptional && context.deviceManifest?.supported.has(capability) === false)
    throw notApplicable('the target does not support this optional capability', `It is ${shortCapability(capability)}.`)
  const { schemas } = context.spec
  if (!schemas.accepts(methodOf(context.spec, 'UserGrants.deny').paramsSchema, { ...guardable }))
    throw notApplicable('the UserGrants module cannot name this capability', `It is ${capability}.`)
  const own = devicePolicyOf(context, guardable)
  if (own || !canInstall(context)) return own
  const ours = { ...guardable, policy: SILENT_POLICY }
  await install(context, ours)
  return ours
}

async function callDenied(context: CheckContext, method: Method, gate: GrantPolicy): Promise<Response> {
  const params = firstCallOf(method)
  const isOurs = gate.policy === SILENT_POLICY
  if (gate.policy.lifespan === 'once') throw notRun('a policy that asks every time need not store a denial')
  if (gate.policy.privacySetting) throw notRun("denying the grant could change the device's privacy settings")
  // In the background, a device may refuse every guarded call whatever was decided.
  const app = await context.openApp({ calls: [method], lacks: [], state: isOurs ? undefined : 'foreground' })
  const ledger = new Ledger(context, gate)
  if (!isOurs) await ledger.borrow(app.id)

  const deniedAt = performance.now()
  await ledger.set('deny', app.id)
  const response = await app.call(method, isEvent(method) ? { ...params, listen: true } : params)
  if (gate.policy.lifespan === 'seconds' && performance.now() - deniedAt > Number(gate.policy.lifespanTtl) * 1000)
    throw notRun('the denial ended before the call was answered')
  // The method's next capability must be the only one that is denied, and may be tried with the same app.
  if (guardablesOf(context.spec, method).length > 1) {
    await ledger.set('grant', app.id)
    await app.close()
  }
  return response
}

function judge(method: Method, { capability }: Guardable, response: Response): void {
  if (errorCodeOf(response) === Errors.unpermitted) return
  if (isAbsent(response)) throw notRun('the method is absent', 'The methods suite judges that.')
  const skip = errorCodeOf(response) === Errors.noGrantProvider ? undefined : blockedBy(response)
  if (skip) throw skip
  throw new Finding(response.kind === 'result' ? EVALUATED : DENIED, {
    cause: response.kind === 'result' ? 'a denied call is served' : 'a denied call gets another error than -40300',
    message: `${method.name} gave ${describeAnswer(response)} although ${shortCapability(capability)} was denied.`,
    expected: 'error -40300',
    ...evidenceFrom(response),
  })
}

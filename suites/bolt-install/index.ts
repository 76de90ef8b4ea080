import { check, type Check, type CheckOptions, type Suite } from '../../src/engine/api.js'
import { isObject, member } from '../../src/spec/json.js'
import { resultOf } from '../common/readings.js'
import { demand, testId, textOf } from '../common/thunder.js'
import { launchCheck } from './launch.js'
import { isRefusal, listOf, packageOf, Packages, type Package } from './packages.js'

const LIST = 'bolt-install.list'
const INSTALL = 'bolt-install.install'

const changing = (clause: string, after: string): CheckOptions => ({
  clauses: [clause],
  hazards: ['disruptive'],
  touches: ['packages'],
  dependsOn: [`bolt-install/${after}`],
})

const listCheck = check('bolt-install/list', { clauses: [LIST], isProbe: true }, async (context) => {
  const packages = await Packages.open(context, LIST)
  const response = await packages.list()
  const list = listOf(resultOf(response), 'packages') ?? []
  const holds = Array.isArray(list)
    ? list.every((each) => textOf(each, 'packageId') !== '')
    : isObject(list) && member(resultOf(response), 'packages') === undefined
  demand(holds, LIST, response, 'the list of packages is malformed', 'packages, each with a packageId')
  return `${packages.callsign} lists its packages.`
})

const installCheck = check('bolt-install/install', changing(INSTALL, 'list'), async (context) => {
  const wanted = packageOf(context)
  const packages = await Packages.open(context, INSTALL)
  const response = await packages.install(wanted)
  const expected = 'success, if the file is at that path and signed for this device'
  demand(!isRefusal(response), INSTALL, response, 'the package is refused', expected)
  if (!(await packages.versionsOf(wanted.packageId)).includes(wanted.version))
    demand(false, INSTALL, await packages.list(), 'an installed package is not listed', `version ${wanted.version}`)
  return 'The package was installed, and is listed.'
})

// A refusal shows something only where the right call succeeds.
function refusal(name: string, what: string, spoil: (wanted: Package) => Partial<Package>): Check {
  const clause = `bolt-install.${name}`
  return check(`bolt-install/${name}`, changing(clause, 'install'), async (context) => {
    const wanted = packageOf(context)
    const packages = await Packages.open(context, clause)
    const response = await packages.install({ ...wanted, ...spoil(wanted) }, wanted.packageId)
    demand(isRefusal(response), clause, response, `${what} is accepted`, 'an error, or a failReason')
    return `The device refuses ${what}.`
  })
}

export const boltInstall: Suite = {
  name: 'bolt-install',
  summary: 'A Bolt package is installed and launched through Thunder.',
  checks: () => [
    listCheck,
    installCheck,
    launchCheck,
    refusal('missing-file', 'a missing file', () => ({ packageId: testId(), fileLocator: `/tmp/${testId()}.bolt` })),
    refusal('wrong-id', "an id that is not the package's", () => ({ packageId: testId() })),
    refusal('wrong-version', "a version that is not the package's", ({ version }) => ({
      version: version === '987.6.5' ? '987.6.4' : '987.6.5',
    })),
  ],
}

import { capability, readCapabilities } from '#src/spec/capabilities.js'

const [NAME, PLACE, KEYBOARD, PIN, ACKNOWLEDGE] = [
  'device:name',
  'localization:location',
  'input:keyboard',
  'usergrant:pinchallenge',
  'usergrant:acknowledgechallenge',
].map(capability)
const VERSION = { major: 1, minor: 0, patch: 0, readable: 'One' }
const OPEN = { public: true, negotiable: true }
const SHUT = { public: false, negotiable: false }

const entry = (level, ...roles) => ({
  level,
  ...Object.fromEntries(
    ['use', 'manage', 'provide'].map((role) => [role, { ...(roles.includes(role) ? OPEN : SHUT) }]),
  ),
})
const grantPolicy = () => ({
  options: [{ steps: [{ capability: PIN, configuration: { pinSpace: 'content' } }] }, { steps: [] }],
  scope: 'app',
  lifespan: 'seconds',
  lifespanTtl: 60,
  overridable: true,
})
const needs = (...required) => ({ required, optional: [] })
const libraryEntry = (id) => ({
  app_id: id,
  boot_state: 'unloaded',
  manifest: {
    embedded: {
      app_key: `xrn:firebolt:application:${id}`,
      name: id,
      start_page: 'https://app.example/',
      runtime: 'web',
      capabilities: { used: needs(NAME), managed: needs(), provided: needs() },
    },
  },
})

export function sound() {
  const location = entry('could', 'use')
  location.use.grantPolicy = { ...grantPolicy(), lifespanTtl: 30 }
  return {
    'specification.json': {
      schemaVersion: { ...VERSION },
      capabilities: {
        [NAME]: entry('must', 'use', 'manage'),
        [PLACE]: location,
        [KEYBOARD]: entry('should', 'use', 'provide'),
        [PIN]: entry('should', 'provide'),
        [ACKNOWLEDGE]: entry('should', 'provide'),
      },
      apis: { 1: { openrpc: '1.2.4', info: { title: 'Example', version: '1.0.0' }, methods: [] } },
    },
    'device.json': {
      schemaVersion: { ...VERSION },
      capabilities: { supported: [NAME, PLACE, KEYBOARD, PIN], grantPolicies: { [PLACE]: { use: grantPolicy() } } },
      lifecycle: {
        appReadyTimeoutMs: 20_000,
        appFinishedTimeoutMs: 1000,
        maxLoadedApps: 4,
        minAvailableMemoryKb: 512,
        prioritized: [],
      },
      providerPolicies: [{ capabilities: [KEYBOARD], lifecycle: ['foreground'], allowLaunch: false }],
    },
    'app.json': {
      schemaVersion: { ...VERSION },
      app: {
        info: { appKey: 'xrn:firebolt:application:maps', name: { en: 'Maps' } },
        version: { minFireboltInterfaceVersion: VERSION, appSoftwareVersion: VERSION },
        capabilities: { used: { required: [NAME], optional: [PLACE] } },
        runtime: { type: 'web' },
      },
      distributor: {
        info: {},
        capabilities: { granted: { used: [NAME, PLACE], managed: [], provided: [] }, userGrants: [PLACE] },
      },
    },
    'library.json': { default_library: [libraryEntry('home'), libraryEntry('maps')] },
    'extensions.json': {
      default_path: '/lib/',
      default_extension: 'so',
      extns: [{ path: 'liblab', symbols: [{ id: 'lab', uses: [], fulfills: [] }] }],
      required_contracts: [],
      rpc_aliases: {},
    },
  }
}

/** A part of the sound files: changes to it, and places inside it. */
function part(file, ...path) {
  const edit = (change) => (files) =>
    change(
      path.reduce((value, key) => value[key], files[file]),
      files,
    )
  return {
    edit,
    set: (members) => edit((value) => Object.assign(value, members)),
    drop: (key) => edit((value) => delete value[key]),
    rename: (from, to) => edit((value) => delete Object.assign(value, { [to]: value[from] })[from]),
    at: (...keys) => `${file}#${[...path, ...keys].map((key) => `/${key}`).join('') || 1}`,
  }
}
const both =
  (...changes) =>
  (files) =>
    changes.forEach((change) => change(files))

const specification = part('specification.json')
const listed = part('specification.json', 'capabilities', NAME)
const original = part('specification.json', 'capabilities', PLACE, 'use', 'grantPolicy')
const device = part('device.json')
const capabilities = part('device.json', 'capabilities')
const supported = part('device.json', 'capabilities', 'supported')
const lifecycle = part('device.json', 'lifecycle')
const provider = part('device.json', 'providerPolicies', 0)
const policy = part('device.json', 'capabilities', 'grantPolicies', PLACE, 'use')
const step = part('device.json', 'capabilities', 'grantPolicies', PLACE, 'use', 'options', 0, 'steps', 0)
const app = part('app.json')
const used = part('app.json', 'app', 'capabilities', 'used')
const library = part('library.json')
const second = part('library.json', 'default_library', 1)
const USER_GRANT = 'app.json#/distributor/capabilities/userGrants/0'

const asRipples = both(device.drop('schemaVersion'), (files) =>
  Object.assign(files['device.json'], {
    configuration: { form_factor: 'tv', distributor_experience_id: '1', exclusory: null },
    applications: {
      defaults: { 'xrn:firebolt:application-type:main': 'home', 'xrn:firebolt:application-type:settings': '' },
    },
  }),
)
const linkTo = (property, scope = 'device', autoApplyPolicy = 'allowed') =>
  both(policy.set({ scope, privacySetting: { property, autoApplyPolicy } }), app.drop('distributor'))
const released = supported.edit((list, files) => {
  delete files['specification.json']
  list.push(
    ...[...readCapabilities()].flatMap(([name, { level }]) => (level === 'must' && name !== NAME ? [name] : [])),
  )
})

export const MISTAKES = [
  ['manifest-shape', 'a wrong level', listed.set({ level: 'shuold' }), listed.at('level'), /"should"\?/],
  ['manifest-shape', 'a role left out', listed.drop('provide'), listed.at(), /lacks "provide"/],
  ['manifest-shape', 'no list of capabilities', capabilities.drop('supported'), capabilities.at(), /"supported"/],
  ['manifest-shape', 'an object for a name', supported.set({ 0: { id: NAME } }), supported.at(0), /a string/],
  ['manifest-shape', 'a wrong lifespan', policy.set({ lifespan: 'second' }), policy.at('lifespan'), /"seconds"\?/],
  ['manifest-shape', 'no overridable flag', policy.drop('overridable'), policy.at(), /"overridable"/],
  [
    'manifest-shape',
    'a wrong autoApplyPolicy',
    linkTo('Privacy.allowResumePoints', 'device', 'yes'),
    policy.at('privacySetting', 'autoApplyPolicy'),
    /"always"/,
  ],
  [
    'manifest-shape',
    'a timeout in quotes',
    lifecycle.set({ appReadyTimeoutMs: '5' }),
    lifecycle.at('appReadyTimeoutMs'),
    /integer/,
  ],
  ['manifest-shape', 'no allowLaunch', provider.drop('allowLaunch'), provider.at(), /"allowLaunch"/],
  [
    'manifest-shape',
    'an unknown state',
    provider.set({ lifecycle: ['forground'] }),
    provider.at('lifecycle', 0),
    /"foreground"\?/,
  ],
  ['manifest-shape', 'no version', device.drop('schemaVersion'), device.at(), /"schemaVersion"/],
  ['manifest-shape', 'what Ripple needs', both(asRipples, device.drop('applications')), device.at(), /Ripple requires/],
  ['manifest-shape', 'an app manifest with no app', app.drop('app'), app.at(), /lacks "app"/],
  ['manifest-shape', 'a wrong boot state', second.set({ boot_state: 'on' }), second.at('boot_state'), /"inactive"/],
  ['manifest-shape', 'no extensions', part('extensions.json').drop('extns'), 'extensions.json#1', /"extns"/],
  [
    'manifest-unknown-key',
    'a misspelt optional key',
    capabilities.rename('grantPolicies', 'grantPolicy'),
    capabilities.at('grantPolicy'),
    /"grantPolicies"\?/,
  ],
  [
    'manifest-unknown-key',
    'a misspelt lifetime',
    policy.rename('lifespanTtl', 'lifespanTTL'),
    policy.at('lifespanTTL'),
    /"lifespanTtl"\?/,
  ],
  [
    'manifest-unknown-key',
    'a misspelt timeout',
    lifecycle.rename('appReadyTimeoutMs', 'appRedyTimeoutMs'),
    lifecycle.at('appRedyTimeoutMs'),
    /"appReadyTimeoutMs"\?/,
  ],
  [
    'manifest-unknown-key',
    "a device's misspelt mark",
    device.rename('capabilities', 'capabilites'),
    device.at('capabilites'),
    /"capabilities"\?/,
  ],
  [
    'manifest-unknown-key',
    "a library's misspelt mark",
    library.rename('default_library', 'defaultLibrary'),
    library.at('defaultLibrary'),
    /"default_library"\?/,
  ],
  [
    'manifest-unknown-key',
    "a specification's misspelt mark",
    specification.rename('apis', 'api'),
    specification.at('api'),
    /"apis"\?/,
  ],
  ['manifest-duplicate', 'a capability twice', supported.set({ 4: PIN }), supported.at(4), /already/],
  ['manifest-duplicate', 'required and optional', used.set({ optional: [NAME] }), used.at('optional', 0), /already/],
  ['manifest-duplicate', 'an app twice', second.set({ app_id: 'home' }), second.at('app_id'), /"home"/],
  [
    'manifest-capability-syntax',
    'a capital',
    supported.set({ 0: capability('device:Name') }),
    supported.at(0),
    /device:name"\?/,
  ],
  [
    'manifest-capability-syntax',
    'no prefix',
    supported.set({ 0: 'device:name' }),
    supported.at(0),
    /capability:device:name"\?/,
  ],
  ['manifest-capability-syntax', 'an unknown role', supported.set({ 0: `${NAME}[admin]` }), supported.at(0), /role/],
  [
    'manifest-capability-unknown',
    'a slip in a required one',
    supported.set({ 0: capability('device:nane') }),
    supported.at(0),
    /device:name"\?/,
  ],
  [
    'manifest-capability-unknown',
    'a slip in one that a policy needs',
    supported.set({ 3: `${PIN}s` }),
    supported.at(3),
    /pinchallenge"\?/,
  ],
  [
    'manifest-capability-unknown',
    'one that no release has',
    both(released, used.set({ optional: [capability('lab:toaster')] })),
    used.at('optional', 0),
    /1\.7\.0.*toaster"\.$/,
  ],
  [
    'manifest-capability-missing',
    'one',
    supported.edit((list) => list.shift()),
    supported.at(),
    /a capability.*device:name/,
  ],
  [
    'manifest-capability-missing',
    'many, as one finding',
    (files) => delete files['specification.json'],
    supported.at(),
    /\d\d capabilities/,
  ],
  [
    'manifest-capability-unsupported',
    'a challenge',
    supported.edit((list) => list.pop()),
    step.at('capability'),
    /never be taken/,
  ],
  [
    'manifest-capability-unsupported',
    "an app's need",
    part('app.json', 'app', 'capabilities').set({ provided: needs(ACKNOWLEDGE) }),
    app.at('app/capabilities/provided/required/0'),
    /cannot be installed/,
  ],
  ['manifest-role-private', 'the wrong role', used.set({ optional: [PIN] }), used.at('optional', 0), /Only provide/],
  [
    'manifest-role-negotiable',
    'a private role',
    listed.set({ provide: { public: false, negotiable: true } }),
    listed.at('provide', 'negotiable'),
    /private/,
  ],
  ['manifest-apis', 'no APIs', specification.drop('apis'), specification.at(), /"apis"/],
  [
    'manifest-apis',
    'the wrong major version',
    part('specification.json', 'apis').rename(1, 2),
    specification.at('apis', 2),
    /under "1"/,
  ],
  [
    'manifest-rival',
    'two that differ',
    specification.edit((root, files) => {
      files['stale/specification.json'] = structuredClone(root)
      files['stale/specification.json'].capabilities[PIN].level = 'could'
    }),
    'stale/specification.json#/capabilities',
    /1\.0\.0/,
    { paths: ['specification.json', 'stale'] },
  ],
  [
    'manifest-timeout',
    'a negative one',
    lifecycle.set({ appReadyTimeoutMs: -1 }),
    lifecycle.at('appReadyTimeoutMs'),
    /negative/,
  ],
  [
    'manifest-timeout',
    'too long',
    lifecycle.set({ appFinishedTimeoutMs: 60_001 }),
    lifecycle.at('appFinishedTimeoutMs'),
    /60000/,
  ],
  ['manifest-timeout', 'none', lifecycle.drop('appReadyTimeoutMs'), lifecycle.at(), /"appReadyTimeoutMs"/],
  [
    'manifest-timeout',
    "half of the draft's",
    lifecycle.set({ appSuspendTimeout: 5 }),
    lifecycle.at(),
    /"appStartedTimeoutMs".*draft/,
  ],
  [
    'manifest-provider-policy',
    'two for one capability',
    provider.edit((first, files) => files['device.json'].providerPolicies.push(first)),
    device.at('providerPolicies/1/capabilities/0'),
    /earlier/,
  ],
  ['grant-options', 'none', policy.set({ options: [] }), policy.at('options'), /at least one/],
  ['grant-step', 'another category', step.set({ capability: KEYBOARD }), step.at('capability'), /"usergrant"/],
  [
    'grant-step',
    'an unknown PIN',
    step.set({ configuration: { pinSpace: 'purchases' } }),
    step.at('configuration', 'pinSpace'),
    /"purchase"\?/,
  ],
  ['grant-lifespan', 'no lifetime', policy.drop('lifespanTtl'), policy.at('lifespan'), /how many/],
  [
    'grant-lifespan',
    'a lifetime of zero in the specification',
    original.set({ lifespanTtl: 0 }),
    original.at('lifespanTtl'),
    /above zero/,
  ],
  ['grant-lifespan', 'a needless lifetime', policy.set({ lifespan: 'once' }), policy.at('lifespanTtl'), /no effect/],
  [
    'grant-lifespan',
    'a brief grant for an account',
    both(policy.drop('lifespanTtl'), policy.set({ lifespan: 'once', persistence: 'account' })),
    policy.at('persistence'),
    /account/,
  ],
  [
    'grant-privacy-setting',
    'no such property',
    linkTo('Privacy.allowResumePoint'),
    policy.at('privacySetting', 'property'),
    /Points"\?/,
  ],
  [
    'grant-privacy-setting',
    'no setting',
    linkTo('Device.name'),
    policy.at('privacySetting', 'property'),
    /x-allow-value/,
  ],
  [
    'grant-privacy-setting',
    'no app id',
    linkTo('Privacy.allowResumePoints', 'app'),
    policy.at('privacySetting', 'property'),
    /app's id/,
  ],
  [
    'grant-override',
    'a fixed policy, by a device',
    original.set({ overridable: false }),
    policy.at(),
    /not overridable/,
  ],
  ['grant-override', 'a fixed policy, by an app', policy.set({ overridable: false }), USER_GRANT, /not overridable/],
  ['grant-override', "the whole device's policy, by an app", policy.set({ scope: 'device' }), USER_GRANT, /scope/],
]

export const LEGAL = [
  ["Ripple's form", asRipples],
  ["Ripple's form of an app manifest", (files) => (files['app.json'] = libraryEntry('maps').manifest.embedded)],
  ["another implementation's configuration", device.set({ configuration: { schema: 'urn:lab', anything: 1 } })],
  ['the released capabilities', released],
  [
    'roles after capabilities',
    both(supported.set({ 4: `${NAME}[manage]` }), capabilities.set({ dependencies: { [`${NAME}[manage]`]: [PLACE] } })),
  ],
  ["the draft's timeouts", lifecycle.set({ appSuspendTimeout: 5, appStartedTimeoutMs: 5 })],
  ['a privacy setting', linkTo('Privacy.allowResumePoints')],
  [
    'a fixed policy that is only repeated',
    both(
      original.set({ overridable: false }),
      policy.set({ overridable: false, lifespanTtl: 30 }),
      app.drop('distributor'),
    ),
  ],
  ['a copy of the specification manifest', specification.edit((root, files) => (files['copy.json'] = root))],
  [
    'the schema of a manifest',
    (files) =>
      (files['schema.json'] = {
        $id: 'urn:example:device',
        type: 'object',
        properties: { capabilities: { type: 'object' } },
      }),
  ],
]

export const sound = () => ({
  'reply.json': {
    firmwareDownloadProtocol: 'http',
    firmwareFilename: 'BOX_2.bin',
    firmwareLocation: 'https://images.invalid/',
    firmwareVersion: 'BOX_2',
    rebootImmediately: false,
  },
})

const set = (fields) => (files) => Object.assign(files['reply.json'], fields)

export const MISTAKES = [
  ['xconf-missing', 'no version', set({ firmwareVersion: undefined }), 'reply.json#1', /lacks "firmwareVersion"/],
  [
    'xconf-missing',
    'a misspelt name',
    set({ firmwareFilename: undefined, firmwareFileName: 'a' }),
    'reply.json#/firmwareFileName',
    /Did you mean "firmwareFilename"/,
  ],
  ['xconf-value', 'an empty name', set({ firmwareFilename: '' }), 'reply.json#/firmwareFilename', /not empty/],
  [
    'xconf-value',
    'a protocol in capitals',
    set({ firmwareDownloadProtocol: 'HTTP' }),
    'reply.json#/firmwareDownloadProtocol',
    /Did you mean "http"/,
  ],
  ['xconf-value', 'a flag as text', set({ rebootImmediately: 'no' }), 'reply.json#/rebootImmediately', /true or false/],
  ['xconf-internal', 'an id', set({ id: 'a' }), 'reply.json#/id', /stored configuration/],
  ['xconf-extra', 'a delay of zero', set({ upgradeDelay: 0 }), 'reply.json#/upgradeDelay', /leaves it out/],
  ['xconf-extra', 'a delay in words', set({ delayDownload: 'soon' }), 'reply.json#/delayDownload', /minutes/],
  ['xconf-misspelt', 'a slip', set({ mandatoryUpdat: true }), 'reply.json#/mandatoryUpdat', /"mandatoryUpdate"/],
]

export const LEGAL = [
  ['no location', set({ firmwareLocation: undefined })],
  ["an operator's fields", set({ additionalFwVerInfo: 'a', dlCertBundle: 'b', delayDownload: 1, constructor: 1 })],
]

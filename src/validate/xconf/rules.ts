import type { Rules } from '../rule.js'

export const XCONF_RULES = {
  'xconf-missing': {
    severity: 'error',
    summary: 'A reply has a file name, a version, a download protocol and rebootImmediately.',
    advice: 'A device cannot act on an offer without them. The locations and mandatoryUpdate are optional.',
  },
  'xconf-value': {
    severity: 'error',
    summary: "A reply's fields have their types, and the protocol is tftp, http or https.",
    advice:
      'The file name, the version and the locations are strings; rebootImmediately and mandatoryUpdate are booleans; upgradeDelay is a whole number.',
  },
  'xconf-internal': {
    severity: 'error',
    summary: 'A reply has no id, description, supportedModelIds or updated.',
    advice: 'They belong to the stored firmware configuration, and the server removes them before it answers a device.',
  },
  'xconf-extra': {
    severity: 'warning',
    summary: 'A reply leaves out empty fields, and its delayDownload is a number of minutes.',
    advice: 'The reference server omits an empty location and an upgradeDelay of zero.',
  },
  'xconf-misspelt': {
    severity: 'warning',
    summary: 'No field of a reply is a near miss of an optional one.',
    advice: 'Operators may add fields and devices ignore unknown ones, so a misspelt field is silently lost.',
  },
} satisfies Rules

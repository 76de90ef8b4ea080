import type { Report, Rules } from '../rule.js'

export const MAX_ENTRIES = 1000
export const MAX_UNPACKED_GIB = 4
/** An archive may grow by any factor up to this size, since an empty image is nearly all zeros. */
export const FREE_GROWTH_MIB = 64
export const MAX_GROWTH = 200
export const MAX_METADATA_MIB = 1

export const BOLT_RULES = {
  'bolt-config': {
    severity: 'error',
    summary: 'B1: a package config has the fields and values of its format.',
    advice:
      'It needs id, version, packageType and entryPoint, though "bolt pack" checks less. That tool also wants name and versionName, so by default their absence warns. Only --strict-packages demands specVersion, which the package specification requires and ralfpack refuses. "bolt make" resolves only exact versions of dependencies.',
  },
  'bolt-unknown-key': {
    severity: 'error',
    summary: 'B1: a package config has no unknown top-level key.',
    advice:
      'The package specification forbids one and "bolt pack" passes it on, so it is an error only with --strict-packages, and only up to specVersion 1.1. Settings of your own belong in "configuration".',
  },
  'bolt-permission': {
    severity: 'warning',
    summary: 'B2: a permission is a known one.',
    advice:
      'A misspelt permission grants nothing. The package specification\'s own examples have "permission.internet" for "permission:internet". The list is extensible, so a URN outside urn:rdk is only noted. ralfpack writes external-storage:read and :write with one colon, which warns only with --strict-packages.',
  },
  'bolt-configuration': {
    severity: 'warning',
    summary: 'B2: each urn:rdk:config section has its documented form.',
    advice:
      'Where the schemas and the examples of the package specification disagree, both forms are accepted. Its schema enforces only "env", where a mistake is an error with --strict-packages.',
  },
  'bolt-package-type': {
    severity: 'warning',
    summary: 'B3: only applications and services ask for permissions, and a base has no dependencies.',
    advice: 'Move the permissions to the app that runs on this package, or correct packageType.',
  },
  'bolt-web-runtime': {
    severity: 'error',
    summary: 'B4: a web app depends on a browser runtime.',
    advice:
      'The runtime is com.rdkcentral.wpe, which the wiki calls com.rdkcentral.wpe-rdk. It only warns if another dependency may be a browser.',
  },
  'bolt-web-permission': {
    severity: 'warning',
    summary: 'B4: a web app asks for the permissions that its entry point needs.',
    advice:
      'A remote URL needs "internet", and a Firebolt endpoint "firebolt". This is inferred from the meaning of the permissions. The code of the app is not read.',
  },
  'bolt-file-name': {
    severity: 'error',
    summary: 'B5: a package file is named ID+VERSION.bolt, after its config.',
    advice:
      'The Bolt tools find a package by that name. A .ralf file may have any name, and warns only if it has that form with other values.',
  },
  'bolt-archive': {
    severity: 'error',
    summary:
      'B6: a package file is a whole ZIP or tar archive, whose entries are plain files with safe, distinct names.',
    advice:
      'Copy or pack it again. No other rule is applied to the file. A tar archive may be compressed with gzip; one compressed with Zstandard cannot be read, and warns.',
  },
  'bolt-archive-size': {
    severity: 'error',
    summary: `B6: a package file has at most ${MAX_ENTRIES} entries and unpacks to at most ${MAX_UNPACKED_GIB} GiB.`,
    advice: `Past ${FREE_GROWTH_MIB} MiB it may also unpack to at most ${MAX_GROWTH} times its own size, and an index, manifest or config may have ${MAX_METADATA_MIB} MiB. These are limits of this tool, which does not read on past them.`,
  },
  'bolt-layout': {
    severity: 'error',
    summary: 'B6: a package is an OCI image layout with one package manifest, and has the right media types.',
    advice:
      'The index may lack its mediaType, as in the example of the package specification. ralfpack also writes tar+zstd content and auxiliary layers, which only --strict-packages refuses.',
  },
  'bolt-deprecated-layer': {
    severity: 'warning',
    summary: 'B6: the content layer does not have the deprecated type erofs+dmverity.',
    advice: 'The package specification deprecates it, yet both "bolt pack" and ralfpack write it.',
  },
  'bolt-blob': {
    severity: 'error',
    summary: 'B7: every blob that is referred to exists, with the stated size and digest.',
    advice: 'The package was changed after it was packed. Pack it again. What a wrong blob holds is not checked.',
  },
  'bolt-verity': {
    severity: 'error',
    summary: 'B8: an EROFS layer has its dm-verity annotations, and its data gives the stated root hash.',
    advice: 'A device cannot mount the image otherwise. Pack it again.',
  },
  'bolt-signature': {
    severity: 'error',
    summary: 'B9: a signature names the package manifest, and verifies against the given certificate.',
    advice:
      "Give --certificate the signer's certificate or public key, or the certificate of an authority that the embedded chain leads to. A certificate outside its dates warns.",
  },
  'bolt-signature-unverified': {
    severity: 'info',
    summary: 'B9: a certificate is given for a signed package.',
    advice: 'Without --certificate nothing shows who signed it.',
  },
  'bolt-unsigned': {
    severity: 'warning',
    summary: 'B9: a package is signed.',
    advice: '"bolt pack" does not sign, and the wiki requires a signature before installation. Use "ralfpack sign".',
  },
  'bolt-dependency': {
    severity: 'error',
    summary: 'B10: in a set of packages, each dependency resolves.',
    advice:
      'Between package files, a wrong version is an error, and an absent package warns, since the device may have it. Configs are sources, whose dependencies are often built elsewhere, so there each is one level lower.',
  },
  'bolt-dependency-cycle': {
    severity: 'error',
    summary: 'B10: no package depends on itself, directly or through others.',
    advice: 'Packages are stacked as layers, so they need an order. Remove one of the dependencies.',
  },
  'bolt-two-versions': {
    severity: 'error',
    summary: 'B10: a set of packages has one version of each id.',
    advice: 'It is an error between package files, and otherwise a warning. Validate each release on its own.',
  },
  'bolt-repository': {
    severity: 'error',
    summary: 'B11: a repository is named meta-bolt-APP, and has the standard files and folders.',
    advice:
      'The name only warns, since a checkout may have any, and so do the recipe folders, since Git keeps no empty folder. meta-bolt-distro is exempt.',
  },
  'bolt-layer-conf': {
    severity: 'error',
    summary: 'B12: conf/layer.conf sets the variables of a BitBake layer.',
    advice:
      'Those are BBPATH, BBFILES and BBFILE_COLLECTIONS, and for each collection BBFILE_PATTERN_, BBFILE_PRIORITY_ and LAYERSERIES_COMPAT_ with its name. Included files are not read, so it only warns if there is one.',
  },
  'bolt-deps-xml': {
    severity: 'error',
    summary: 'B12: manifests/deps.xml is a manifest in which each project pins a revision.',
    advice: 'Give each <project> a tag or a commit. A revision that it inherits, or one under refs/heads, warns.',
  },
  'bolt-build-config': {
    severity: 'error',
    summary: 'B13: a build config names a package config, and either an image recipe or empty content.',
    advice:
      '"config" is a path from the build config. The recipe is looked for in recipes-core/images beside package-configs; as another layer may have it, its absence warns unless it looks misspelt.',
  },
} satisfies Rules

export type BoltReport = Report<keyof typeof BOLT_RULES>

// Cosign signatures of a package (B9).
import { verify, type KeyObject, type X509Certificate } from 'node:crypto'
import type { Node } from '../node.js'
import type { Archive } from './archive.js'
import { ARRAY, exactly, fits, matching, record, shown, type Complain } from './forms.js'
import { blobOf, documentOf, hasForm, refNameOf, type Layout } from './layout.js'
import { certificatesIn, chainOf, type Trust } from './trust.js'

const LAYER_TYPE = exactly('application/vnd.dev.cosign.simplesigning.v1+json')
const BASE64 = matching('a signature in base64', /^[\w+/\s-]+={0,2}\n?$/)
const MAX_SIGNATURES = 16

interface Signature {
  node: Node
  isBy: (key: KeyObject) => boolean
  signer: X509Certificate | undefined
  chain: X509Certificate[]
}

export function checkSignatures(archive: Archive, { descriptor, signatures }: Layout, trust: Trust | undefined): void {
  if (signatures.length === 0)
    return archive.report('bolt-unsigned', archive.whole, 'The package is not signed, so a device may refuse it.')
  const digest = descriptor.get('digest').text ?? ''
  const read = signatures.slice(0, MAX_SIGNATURES).flatMap((each) => signaturesIn(archive, each, digest))
  const sound = read.filter((each) => each !== undefined)
  const [first] = sound
  if (!first) return
  if (!trust)
    return archive.report(
      'bolt-signature-unverified',
      archive.whole,
      'The package is signed, and the signer was not verified. Name a certificate with --certificate.',
    )

  // A package may be signed for several operators, and needs only one signature that this one trusts.
  const paths = sound.flatMap(({ isBy, signer, chain }) => {
    const anchor = trust.anchors.find(({ key }) => isBy(key))
    const path = anchor ? [anchor.certificate ?? []].flat() : signer && chainOf(signer, chain, trust)
    return path ? [path] : []
  })
  if (paths.length === 0) {
    const signer = first.signer ? ` It is by ${subjectOf(first.signer)}.` : ''
    return archive.report('bolt-signature', first.node, `The signature does not verify against ${trust.path}.${signer}`)
  }
  const lapsed = paths.map((path) =>
    path.find(({ validFrom, validTo }) => Date.now() < Date.parse(validFrom) || Date.now() > Date.parse(validTo)),
  )
  if (lapsed[0] && lapsed.every(Boolean)) {
    const message = `The signature verifies, but the certificate of ${subjectOf(lapsed[0])} is valid only from ${lapsed[0].validFrom} to ${lapsed[0].validTo}.`
    archive.report('bolt-signature', first.node, message, 'warning')
  }
}

// Node.js gives no subject for an empty one.
const subjectOf = ({ subject }: Partial<X509Certificate>): string => shown(subject?.replaceAll('\n', ', ') ?? '')

function signaturesIn(archive: Archive, descriptor: Node, digest: string): (Signature | undefined)[] {
  const name = `${digest.replace(':', '-')}.sig`
  if (refNameOf(descriptor).text !== name) {
    archive.report(
      'bolt-signature',
      refNameOf(descriptor),
      `The signature is for another manifest: one for this package is named ${name}.`,
    )
    return []
  }
  const manifest = documentOf(archive, descriptor)
  if (!manifest || !hasForm(archive, manifest, record({ layers: ARRAY }))) return []
  if (manifest.get('config').exists) blobOf(archive, manifest.get('config'))
  const layers = manifest.get('layers')
  if (layers.items.length === 0) archive.report('bolt-signature', layers, 'The signature manifest has no layer.')
  return layers.items.slice(0, MAX_SIGNATURES).map((layer) => signatureOf(archive, layer, digest))
}

/** Nothing, after a finding, if it is wrong whoever is trusted. */
function signatureOf(archive: Archive, layer: Node, digest: string): Signature | undefined {
  const complain: Complain = (place, message) => archive.report('bolt-signature', place, message)
  const blob = blobOf(archive, layer, LAYER_TYPE)
  const payload = blob && archive.json(blob)
  const bytes = blob?.bytes
  if (!payload || !bytes) return undefined
  const critical = record({
    type: exactly('cosign container image signature'),
    image: record({ 'docker-manifest-digest': exactly(digest) }),
  })
  const node = layer.get('annotations', 'dev.cosignproject.cosign/signature')
  if (!fits(payload, record({ critical }), complain) || !fits(node, BASE64, complain)) return undefined

  const isBy = (key: KeyObject): boolean => {
    try {
      return verify(
        key.asymmetricKeyType?.startsWith('ed') ? null : 'sha256',
        bytes,
        key,
        Buffer.from(node.text ?? '', 'base64'),
      )
    } catch {
      return false
    }
  }
  const embedded = (key: string): X509Certificate[] =>
    certificatesIn(layer.get('annotations', `dev.sigstore.cosign/${key}`).text ?? '')
  try {
    const [signer, ...rest] = embedded('certificate')
    if (!signer || isBy(signer.publicKey)) return { node, isBy, signer, chain: [...rest, ...embedded('chain')] }
    complain(node, 'The signature does not verify against the certificate that comes with it.')
  } catch {
    complain(layer.get('annotations'), 'A certificate that comes with the signature cannot be read.')
  }
  return undefined
}

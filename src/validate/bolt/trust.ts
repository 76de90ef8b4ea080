// The certificates that the user trusts, and the chains that lead to them.
import { createPublicKey, X509Certificate, type KeyObject } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { messageOf, UserError } from '../../support/user-error.js'

const MAX_CHAIN = 10

export interface Trust {
  path: string
  /** A bare public key has no certificate. */
  anchors: { key: KeyObject; certificate?: X509Certificate }[]
}

/** Throws if one of them is malformed. */
export const certificatesIn = (pem: string): X509Certificate[] =>
  (pem.match(/-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g) ?? []).map(
    (each) => new X509Certificate(each),
  )

export function readTrust(path: string): Trust {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    throw new UserError(`Cannot read the certificate ${path}: ${messageOf(error)}.`)
  }
  try {
    const text = bytes.toString('latin1')
    const listed = certificatesIn(text)
    if (listed.length === 0 && text.includes('PUBLIC KEY-----'))
      return { path, anchors: [{ key: createPublicKey(bytes) }] }
    const certificates = listed.length > 0 ? listed : [new X509Certificate(bytes)]
    return { path, anchors: certificates.map((certificate) => ({ key: certificate.publicKey, certificate })) }
  } catch {
    throw new UserError(`${path} holds no X.509 certificate in PEM or DER, and no public key in PEM.`)
  }
}

/** The certificates from the signer's up to a trusted one, if there is such a chain. */
export function chainOf(
  signer: X509Certificate,
  others: X509Certificate[],
  { anchors }: Trust,
): X509Certificate[] | undefined {
  const trusted = anchors.flatMap(({ certificate }) => certificate ?? [])
  const chain = [signer]
  for (let last = signer; chain.length <= MAX_CHAIN;) {
    const subject = last
    const issuer = [...trusted, ...others.slice(0, MAX_CHAIN)].find(
      // A trusted root of version 1 has no extension in which to call itself an authority.
      (each) =>
        (each.ca || trusted.includes(each)) &&
        !chain.includes(each) &&
        subject.checkIssued(each) &&
        subject.verify(each.publicKey),
    )
    if (!issuer) return undefined
    chain.push((last = issuer))
    if (trusted.includes(issuer)) return chain
  }
  return undefined
}

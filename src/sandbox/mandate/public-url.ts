import { BlockList, isIP } from 'node:net'
import { invalid } from './errors.js'

const PRIVATE_IPV4 = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
]
const PRIVATE_IPV6 = ['::/127', 'fc00::/7', 'fe80::/10']

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4')

const privateAddresses = new BlockList()
for (const range of [...PRIVATE_IPV4, ...PRIVATE_IPV6]) {
  const [network = '', bits] = range.split('/')
  privateAddresses.addSubnet(network, Number(bits), familyOf(network))
}

/** The vendor takes only public endpoints. Only the URL's text is checked, so no name is resolved. */
export function requirePublicUrl(url: string): void {
  const host = URL.canParse(url) ? new URL(url).hostname.replace(/^\[|[\].]$/g, '') : ''
  const isPublic = isIP(host)
    ? !privateAddresses.check(host, familyOf(host))
    : host.includes('.') && !/\.(localhost|local|internal)$/.test(host)
  if (!isPublic) throw invalid("url must be a public address. The sandbox's forwardTo option reaches a local one.")
}

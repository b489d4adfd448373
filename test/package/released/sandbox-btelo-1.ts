import { createClient } from 'api-quartet/btelo'
import { startSandbox } from 'api-quartet/sandbox'

const sandbox = await startSandbox('btelo')
const { userToken } = await sandbox.control.createUser()
const btelo = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, userToken })

const { url } = await btelo.createCreditCheckout({ body: { slug: 'credits-500' } })
if (url) await sandbox.control.payCheckout(url)
console.log((await btelo.getAiQuota()).wallet_balance) // 500
await sandbox.close()

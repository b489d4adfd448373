import { readFile } from 'node:fs/promises'
import { createClient, InstructionsVersionError } from 'api-quartet/mailbox'

const mailbox = createClient()
const instructions = await mailbox.getInstructions({ agent_id: 'me' })

try {
  const { outbound_mail } = await mailbox.sendMail(
    {
      body: {
        document: new File([await readFile('notice.pdf')], 'notice.pdf'),
        recipient_name: 'Harlow Property Management',
        recipient_line1: '82 Alder Court',
        recipient_city: 'Boise',
        recipient_state: 'ID',
        recipient_zip: '83702',
      },
    },
    { instructionsVersion: instructions.version, headers: { 'X-Max-Cost-Cents': '800' } },
  )
  console.log(outbound_mail.id)
} catch (error) {
  if (!(error instanceof InstructionsVersionError)) throw error
  console.log(`Version ${error.yourVersion} has given way to ${error.currentVersion}. Read it, and decide again.`)
}

import { figures } from '../../../../generated/mailbox/contract.js'
import { sandboxScenario } from './define.js'
import { destination, NEW_AGENT, newAgent, newLetter } from './steps.js'

export const packageScenarios = [
  sandboxScenario(
    'stale instructions are refused wherever the version is checked',
    [...NEW_AGENT, 'getInstructions', 'requestAction', 'updateAction', 'requestForwarding', 'sendMail'],
    async (t) => {
      const agent = await newAgent(t, ['package.read', 'package.write', 'forward.create', 'mail.send'])
      const { client } = agent
      const { package_id } = await t.control.deliverPackage({ mailboxId: agent.mailboxId })
      const hold = { package_id, body: { action: 'hold' } }
      const { id: action_id } = (await client.requestAction(hold)).action_request

      const edited = await t.control.editInstructions('# Default Handling\n\nScan everything.\n', agent.id)
      for (const call of [
        () => client.requestAction(hold),
        () => client.updateAction({ package_id, action_id, body: { priority: 'high' } }),
        () => client.requestForwarding({ package_id, body: destination }),
        () => client.sendMail({ body: newLetter(t) }),
      ]) {
        await t.refused('stale_instructions_refused', call(), 409, 'MAILBOX_MD_VERSION_MISMATCH')
      }

      t.expect('ensure_resource_availability', await client.getInstructions({ agent_id: 'me' }), edited)
      await t.expectWebhook('action.requested', agent.secret)
      await client.requestAction(hold, { instructionsVersion: edited.version })
      const enriched = { mailbox_md: edited.mailbox_md, mailbox_md_version: edited.version }
      t.expect('state_transition', await t.expectWebhook('action.requested', agent.secret), enriched)
    },
  ),

  sandboxScenario(
    'a forwarded package leaves the facility',
    ['requestForwarding', 'listForwardingRequests', 'getPackage', 'requestAction'],
    async (t) => {
      const { package_id } = await t.control.deliverPackage({ weightOz: 32 })
      const created = await t.client.requestForwarding({ package_id, body: destination })
      const estimated_cost_cents = figures.forwardBaseCents + 2 * figures.forwardPerPoundCents
      t.expect('totals_add_up', created, { forwarding_request: { estimated_cost_cents } })
      const { id } = created.forwarding_request
      t.expect('state_transition', await t.expectWebhook('package.forwarding_requested'), { forwarding_request_id: id })
      const { forwarding_requests: listed } = await t.client.listForwardingRequests({ package_id })
      t.expectListed('ensure_resource_availability', listed, { id, ...destination }, '/forwarding_requests')

      await t.control.completeAction(id)
      t.expect('state_transition', await t.expectWebhook('package.status_changed'), { package_id, status: 'forwarded' })
      t.expect('state_transition', await t.client.getPackage({ package_id }), { status: 'forwarded' })
      await t.refused('use_after_free', t.client.requestAction({ package_id, body: { action: 'scan' } }), 409)
    },
  ),

  sandboxScenario(
    'an action is changed and completed, or fails',
    ['requestAction', 'updateAction', 'listActions', 'requestScan', 'listScans'],
    async (t) => {
      const { package_id } = await t.control.deliverPackage({ text: 'Invoice 208' })
      const { action_request: action } = await t.client.requestAction({ package_id, body: { action_type: 'SHRED' } })
      const { id } = action
      t.expect('totals_add_up', action, { cost_cents: figures.actionPriceCents.shred }, '/action_request')
      t.expect('state_transition', await t.expectWebhook('action.requested'), { action_id: id, action_type: 'shred' })

      await t.client.updateAction({ package_id, action_id: id, body: { priority: 'urgent' } })
      await t.control.failAction(id)
      t.expect('state_transition', await t.expectWebhook('action.failed'), { action_id: id })
      const { actions } = await t.client.listActions({ package_id })
      t.expectListed('state_transition', actions, { id, priority: 'urgent', status: 'failed' }, '/actions')

      const { scan } = await t.client.requestScan({ package_id, body: { scan_type: 'document' } })
      const scanId = t.need(scan?.id, "a scan's id")
      await t.control.completeAction(scanId)
      t.expect('state_transition', await t.expectWebhook('action.completed'), { package_id, action_type: 'scan' })
      const { scans } = await t.client.listScans({ package_id })
      t.expectListed('state_transition', scans, { id: scanId, status: 'completed', raw_text: 'Invoice 208' }, '/scans')
    },
  ),

  sandboxScenario(
    'each arrival is announced and recorded, and both lists page',
    ['getPackage', 'listPackages', 'listPackagePhotos', 'listWebhookEvents', 'getWebhookEvent'],
    async (t) => {
      for (let count = 0; count < 2; count++) await t.control.deliverPackage()
      const facts = { carrier: 'dhl', tracking_number: t.uniqueName(), weight_oz: 4.5 }
      const arrival = { carrier: facts.carrier, trackingNumber: facts.tracking_number, weightOz: facts.weight_oz }
      const { package_id, agent_id } = await t.control.deliverPackage(arrival)
      const expected = { package_id, ...facts }

      t.expect('ensure_resource_availability', await t.client.getPackage({ package_id }), expected)
      const { packages } = await t.client.listPackages({ carrier: 'dhl' })
      t.expect('ensure_resource_availability', packages?.[0], expected, '/packages/0')
      const { photos } = await t.client.listPackagePhotos({ package_id, photo_type: 'label' })
      t.expect('ensure_resource_availability', photos[0], { photo_type: 'label' }, '/photos/0')

      for (let count = 0; count < 2; count++) await t.expectWebhook('package.received')
      const payload = await t.expectWebhook('package.received')
      t.expect('state_transition', payload, expected)
      const [record] = (await t.client.listWebhookEvents({ agent_id, event_type: 'package.received' })).events
      t.expect('state_transition', record, { package_id, status: 'delivered' }, '/events/0')
      const delivery = await t.client.getWebhookEvent({ event_id: t.need(record, 'an event').id })
      t.expect('ensure_resource_availability', delivery, { event: { payload } })

      await t.expectPaging('listPackages')
      await t.expectPaging('listWebhookEvents', { agent_id })
    },
  ),

  sandboxScenario(
    'tags and notes stay with a package until a tag is removed',
    ['addTag', 'listTags', 'removeTag', 'addNote', 'listNotes', 'getPackage'],
    async (t) => {
      const { package_id } = await t.control.deliverPackage()
      const listTags = async () => (await t.client.listTags({ package_id })).tags.map(({ tag }) => tag)
      for (const body of [{ tag: 'Lease' }, { label: 'LEASE' }, { name: 'draft' }])
        await t.client.addTag({ package_id, body })
      t.expect('ensure_resource_availability', await listTags(), ['lease', 'draft'], '/tags')
      await t.client.removeTag({ package_id, tag: 'draft' })
      t.expect('use_after_free', await listTags(), ['lease'], '/tags')

      const note = { note: 'Signed lease for the annex.', metadata: { matter: 'L-208' } }
      await t.client.addNote({ package_id, body: { text: note.note, metadata: note.metadata } })
      t.expect('ensure_resource_availability', (await t.client.listNotes({ package_id })).notes[0], note, '/notes/0')
      const { tags, notes } = await t.client.getPackage({ package_id })
      t.expect('ensure_resource_availability', tags, ['lease'], '/tags')
      t.expect('ensure_resource_availability', notes[0], note, '/notes/0')
    },
  ),
]

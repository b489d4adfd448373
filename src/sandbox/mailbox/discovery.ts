import { contract, figures } from '../../../generated/mailbox/contract.js'
import type { A2aAgentCard, A2aSkill, McpTool } from '../../../generated/mailbox/stock/schemas.js'
import type { Operation } from '../../contract/operation.js'
import type { Handlers, State } from './state.js'

const SERVICE = { name: 'mailbox.bot', description: 'Street addresses and paper mail for agents.' }

type Tool = [operationId: keyof typeof contract.operations, description: string]

// The vendor names all but the last two.
const TOOLS: Record<string, Tool> = {
  get_mailbox: ['listMailboxes', "Reads the agent's addresses."],
  list_packages: ['listPackages', 'Lists what has arrived.'],
  get_package: ['getPackage', 'Reads one package.'],
  get_package_photos: ['listPackagePhotos', "Lists a package's photos."],
  request_action: ['requestAction', 'Orders work on a package.'],
  request_scan: ['requestScan', 'Orders a scan.'],
  get_scan_results: ['listScans', 'Reads what the scans found.'],
  add_tag: ['addTag', 'Tags a package.'],
  add_note: ['addNote', 'Keeps a note with a package.'],
  create_rule: ['createRule', 'Orders an action on future packages.'],
  register_expected: ['createExpectedShipment', 'Announces a package.'],
  get_usage: ['getUsage', 'Totals the charges of a period.'],
  update_webhook: ['updateWebhookSettings', 'Changes where events go.'],
  get_instructions: ['getInstructions', 'Reads MAILBOX.md.'],
  request_forwarding: ['requestForwarding', 'Has a package shipped on.'],
}

const SKILLS: A2aSkill[] = Object.entries({
  'provision-address': 'Opens a street address.',
  'receive-packages': 'Takes packages in and photographs them.',
  'package-forwarding': 'Ships a package on.',
  'document-scanning': 'Turns a received letter into text.',
  'package-actions': 'Holds, returns or destroys a package.',
  'standing-instructions': 'Applies rules to what arrives.',
  'expected-shipment-matching': 'Recognizes an announced package.',
  'agent-memory': 'Keeps tags and notes.',
  'webhook-notifications': 'Posts signed events.',
}).map(([id, description]) => ({ id, name: id.replaceAll('-', ' '), description, tags: id.split('-') }))

export const discoveryHandlers = ({ origin }: State) =>
  ({
    listMcpTools: () => ({ protocolVersion: figures.mcpProtocolVersion, tools: Object.entries(TOOLS).map(toTool) }),

    getA2aAgentCard: () => a2aCard(origin),

    getWellKnownA2aAgentCard: () => a2aCard(origin),

    getOpenClawAgentCard: () => ({
      ...SERVICE,
      endpoints: { rest: `${origin}/v1`, mcp: `${origin}/api/mcp`, a2a: `${origin}/api/a2a` },
      capabilities: SKILLS.map(({ id }) => id),
      authentication: { schemes: ['bearer'] },
      onboarding: { signup: origin + contract.operations.signUp.path },
      pricing: { currency: 'usd', action_cents: figures.actionPriceCents, mail_cents: figures.mailClassPriceCents },
    }),
  }) satisfies Partial<Handlers>

/** A tool's input is that of the client's method for the same operation. */
function toTool([name, [operationId, description]]: [string, Tool]): McpTool {
  const { parameters, body }: Operation = contract.operations[operationId]
  const inputs = [
    ...parameters.filter((parameter) => parameter.in !== 'header'),
    ...(body ? [{ name: 'body', type: 'object', required: body.required }] : []),
  ]
  return {
    name,
    description,
    inputSchema: {
      type: 'object',
      properties: Object.fromEntries(inputs.map((input) => [input.name, { type: input.type ?? 'string' }])),
      required: inputs.filter((input) => input.required).map((input) => input.name),
    },
  }
}

function a2aCard(origin: string): A2aAgentCard {
  return {
    protocolVersion: `${figures.a2aProtocolVersion}.0`,
    ...SERVICE,
    url: `${origin}/api/a2a`,
    version: '1.0.0',
    capabilities: { streaming: false, pushNotifications: true },
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    defaultInputModes: ['application/json'],
    defaultOutputModes: ['application/json'],
    skills: SKILLS,
  }
}

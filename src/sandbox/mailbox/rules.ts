import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { findAgent, ownedBy, recordsOf, visible } from './access.js'
import type { Package, Rule } from './entities.js'
import { invalid } from './errors.js'
import { requireAddressIfForward } from './forwarding.js'
import { timestamp } from './serializers.js'
import type { Handlers, KeyHolder, State } from './state.js'

type Conditions = Required<
  Pick<Api.RuleConditions, 'carrier' | 'weight_oz_gt' | 'weight_oz_lt' | 'sender_contains' | 'tracking_prefix'>
>

const TESTS: { [Name in keyof Conditions]: (parcel: Readonly<Package>, value: Conditions[Name]) => boolean } = {
  carrier: ({ carrier }, name) => carrier === name.toLowerCase(),
  weight_oz_gt: ({ weightOz }, ounces) => weightOz > ounces,
  weight_oz_lt: ({ weightOz }, ounces) => weightOz < ounces,
  sender_contains: ({ sender }, text) => sender.toLowerCase().includes(text.toLowerCase()),
  tracking_prefix: ({ trackingNumber }, prefix) => trackingNumber.startsWith(prefix),
}

const CONDITIONS = Object.keys(TESTS) as (keyof Conditions)[]

export const ruleHandlers = (state: State) =>
  ({
    createRule({ caller, params, body }) {
      const agent = findAgent(state, caller, params.agent_id)
      requireKnown(body.conditions)
      requireAddressIfForward(body.action_type, body.action_params)
      const rule = state.rules.insert({
        ...ownedBy(state, agent),
        isTest: caller.isTest,
        name: body.name,
        description: body.description ?? null,
        conditions: body.conditions,
        action: body.action_type,
        actionParameters: body.action_params ?? null,
        requiresApproval: body.requires_approval,
        priority: body.priority,
        isEnabled: body.enabled,
      })
      return { rule: toRule(rule) }
    },

    listRules({ caller, params }) {
      const { id: agentId } = findAgent(state, caller, params.agent_id)
      const rules = state.rules
        .where({ ...recordsOf(caller, agentId), isEnabled: params.enabled || undefined })
        .oldest()
      return { rules: rules.sort(byPriority).map(toRule) }
    },

    updateRule({ caller, params, body }) {
      const rule = findRule(state, caller, params)
      if (body.conditions) requireKnown(body.conditions)
      const { action_type = rule.action, action_params = rule.actionParameters } = body
      requireAddressIfForward(action_type, action_params)
      state.rules.update(rule, {
        name: body.name,
        description: body.description,
        conditions: body.conditions,
        action: body.action_type,
        actionParameters: body.action_params,
        requiresApproval: body.requires_approval,
        priority: body.priority,
        isEnabled: body.enabled,
      })
      return { rule: toRule(rule) }
    },

    deleteRule({ caller, params }) {
      const rule = findRule(state, caller, params)
      state.rules.delete(rule)
      return { success: true, id: rule.id }
    },
  }) satisfies Partial<Handlers>

/** The enabled rules whose conditions all hold, the highest priority first. */
export function rulesMatching({ rules }: State, parcel: Readonly<Package>): Readonly<Rule>[] {
  function holds<Name extends keyof Conditions>(name: Name, value: Conditions[Name] | undefined): boolean {
    return value === undefined || TESTS[name](parcel, value)
  }
  return rules
    .where({ agentId: parcel.agentId, isTest: parcel.isTest, isEnabled: true })
    .oldest()
    .filter(({ conditions }) => CONDITIONS.every((name) => holds(name, conditions[name])))
    .sort(byPriority)
}

function byPriority(a: Readonly<Rule>, b: Readonly<Rule>): number {
  return b.priority - a.priority
}

// Ignoring a misspelt condition would widen the rule, and a rule may shred.
function requireKnown(conditions: Api.RuleConditions): void {
  if (!Object.keys(conditions).every((name) => Object.hasOwn(TESTS, name)))
    throw invalid(`A rule can test only ${CONDITIONS.join(', ')}.`)
}

function findRule(state: State, caller: KeyHolder, params: { agent_id: string; rule_id: string }): Readonly<Rule> {
  const { id: agentId } = findAgent(state, caller, params.agent_id)
  return visible(recordsOf(caller, agentId), state.rules.get(params.rule_id), 'rule')
}

export function toRule(rule: Readonly<Rule>): Api.Rule {
  return {
    id: rule.id,
    agent_id: rule.agentId,
    name: rule.name,
    description: rule.description,
    conditions: rule.conditions,
    action_type: rule.action,
    action_params: rule.actionParameters,
    requires_approval: rule.requiresApproval,
    priority: rule.priority,
    enabled: rule.isEnabled,
    created_at: timestamp(rule.createdAt),
  }
}

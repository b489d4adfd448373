import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import { agentOf, ownedBy } from '../access.js'
import { deliver } from '../events.js'
import { fold } from '../search.js'
import { timestamp } from '../serializers.js'
import type { State } from '../state.js'
import type { Item, ItemAction, ItemPage, KeywordRule } from './entities.js'
import { outlineOf, pagesOf } from './serializers.js'

// The vendor sends these to webhook endpoints, whose routes and signature it has not published. Here they go by the
// agent's webhook settings, and are signed like its other events.

type EventType = Api.InboundEvent['event_type']

export function announceItem(
  state: State,
  item: Readonly<Item>,
  type: EventType,
  { action, keywords = null }: { action?: Readonly<ItemAction>; keywords?: Api.InboundEvent['keywords'] } = {},
): void {
  const url = `${state.origin}/v1/inbound-items/${item.id}`
  const pages = { envelope: pagesOf(state, item, 'exterior').length, contents: pagesOf(state, item, 'interior').length }
  deliver(state, { ...item, packageId: null }, type, (id) => ({
    ...headOf(state, id, type, item.isTest),
    item: { ...outlineOf(item), scanned_at: timestamp(item.scannedAt), pages },
    keywords,
    ...(action && { action: { id: action.id, type: action.type, state: action.state } }),
    api_url: url,
    pages_url: `${url}/pages`,
  }))
}

/** Returns false if the agent's settings leave the event out. */
export function sendTestEvent(state: State, agentId: string): boolean {
  return deliver(state, { agentId, mailboxId: null, packageId: null, isTest: false }, 'webhook.test', (id) => ({
    ...headOf(state, id, 'webhook.test', true),
    item: null,
    keywords: null,
  }))
}

function headOf({ clock }: State, id: string, type: EventType, isTest: boolean) {
  return {
    schema_version: 2,
    event_id: id,
    event_type: type,
    created_at: timestamp(clock.now()),
    environment: isTest ? 'test' : 'live',
    sample: isTest,
  } satisfies Partial<Api.InboundEvent>
}

/** Announces the agent's keyword rules that match the envelope or the scanned contents. */
export function announceKeywords(state: State, item: Readonly<Item>, where: Api.InboundKeywordMatch['where']): void {
  const pages = pagesOf(state, item, where === 'envelope' ? 'exterior' : 'interior')
  const keywords = state.keywordRules
    .where({ agentId: item.agentId })
    .oldest()
    .filter(({ source }) => source === 'any' || (source === 'envelope') === (where === 'envelope'))
    .flatMap((rule) => matchOf(rule, pages, where) ?? [])
  if (keywords.length > 0) announceItem(state, item, 'inbound.keywords_matched', { keywords })
}

function matchOf(
  rule: Readonly<KeywordRule>,
  pages: Readonly<ItemPage>[],
  where: Api.InboundKeywordMatch['where'],
): Api.InboundKeywordMatch | undefined {
  const pagesWith = (terms: string[]): number[] =>
    pages.filter(({ text }) => terms.some((term) => fold(text ?? '').includes(fold(term)))).map(({ number }) => number)
  const matched = rule.terms.filter((term) => pagesWith([term]).length > 0)
  const needed = rule.match === 'all' ? rule.terms.length : 1
  if (matched.length < needed || pagesWith(rule.excludeTerms).length > 0) return undefined
  return { rule_id: rule.id, rule: rule.name, matched_terms: matched, where, page_numbers: pagesWith(matched) }
}

/** Adds to the history that `listInboundActivity` reads. */
export function recordActivity(
  state: State,
  item: Readonly<Item>,
  type: string,
  actor: Api.InboundActor,
  actionId: string | null = null,
): void {
  const { id: itemId, isTest } = item
  state.itemActivity.insert({ ...ownedBy(state, agentOf(state, item)), itemId, isTest, actionId, type, actor })
}

// Generated from specs/mandate/ by `npm run generate`. Do not edit.

import type { ApiPromise, PagePromise } from '../../src/client/results.js'
import type { Input } from '../../src/contract/input.js'
import type * as Schemas from './schemas.js'
import type { operations } from './types.js'

/** An item of the list at `Path`, in those replies that have one. */
type ItemOf<Value, Path> = Path extends [infer Key, ...infer Rest]
  ? Value extends unknown
    ? ItemOf<Value[Key & keyof Value], Rest>
    : never
  : Value extends readonly (infer Item)[]
    ? Item
    : never

export interface OnboardPrincipalParams {
  /** The Principal, its agent, and what that agent may spend. */
  body: Input<Schemas.OnboardingRequest>
}

export interface CreatePrincipalParams {
  /** Who the customer is, and how that was or will be checked. */
  body: Input<Schemas.PrincipalRequest>
}

export interface GetPrincipalParams {
  /** The Principal's id, which starts with `prn_`. */
  principal_id: NonNullable<operations['getPrincipal']['parameters']['path']>['principal_id']
}

export interface EnrollPrincipalParams {
  /** The Principal's id, which starts with `prn_`. */
  principal_id: NonNullable<operations['enrollPrincipal']['parameters']['path']>['principal_id']
  /** The Program to join. */
  body: Schemas.EnrollmentRequest
}

export interface ListPrincipalAgentsParams {
  /** The Principal's id, which starts with `prn_`. */
  principal_id: NonNullable<operations['listPrincipalAgents']['parameters']['path']>['principal_id']
}

export interface AddPrincipalAgentParams {
  /** The Principal's id, which starts with `prn_`. */
  principal_id: NonNullable<operations['addPrincipalAgent']['parameters']['path']>['principal_id']
  /** The agent to add. */
  body: Input<Schemas.PrincipalAgentRequest>
}

export interface CreateSandboxKeyParams {
  /** The Principal's id, which starts with `prn_`. */
  principal_id: NonNullable<operations['createSandboxKey']['parameters']['path']>['principal_id']
}

export interface GrantMandateParams {
  /** The agent's id, which starts with `agt_`. */
  agent_id: NonNullable<operations['grantMandate']['parameters']['path']>['agent_id']
  /** The rails and the limits. */
  body: Schemas.MandateGrantRequest
}

export interface AuthorizeTransactionParams {
  /** The payment, and why the agent wants to make it. */
  body: Input<Schemas.AuthorizationRequest>
}

export interface GetAuthorizationParams {
  /** The decision's id, which starts with `auth_`. */
  authorization_id: NonNullable<operations['getAuthorization']['parameters']['path']>['authorization_id']
}

export interface ListAgentAuthorizationsParams {
  /** The agent's id, which starts with `agt_`. */
  agent_id: NonNullable<operations['listAgentAuthorizations']['parameters']['path']>['agent_id']
  /** The most entries that a page may hold. The vendor states no default and no maximum. */
  limit?: NonNullable<operations['listAgentAuthorizations']['parameters']['query']>['limit']
  /** The `next_cursor` of the page before. */
  cursor?: NonNullable<operations['listAgentAuthorizations']['parameters']['query']>['cursor']
}

export interface ListAgentsParams {
  /** Keeps only the agents in this state. */
  status?: NonNullable<operations['listAgents']['parameters']['query']>['status']
  /** Keeps only the agents at this level. */
  trust_level?: NonNullable<operations['listAgents']['parameters']['query']>['trust_level']
  /** Which page to read, counted from 1. */
  page?: NonNullable<operations['listAgents']['parameters']['query']>['page']
  /** The most agents that a page may hold. The vendor states no default. */
  page_size?: NonNullable<operations['listAgents']['parameters']['query']>['page_size']
}

export interface CreateAgentParams {
  /** The agent's name and capabilities, and optionally its own identity. */
  body: Input<Schemas.AgentRequest>
}

export interface GetAgentParams {
  /** The agent's id, which starts with `agt_`. */
  agent_id: NonNullable<operations['getAgent']['parameters']['path']>['agent_id']
}

export interface GetAgentMetricsParams {
  /** The agent's id, which starts with `agt_`. */
  agent_id: NonNullable<operations['getAgentMetrics']['parameters']['path']>['agent_id']
}

export interface UpdateAgentStatusParams {
  /** The agent's id, which starts with `agt_`. */
  agent_id: NonNullable<operations['updateAgentStatus']['parameters']['path']>['agent_id']
  /** The new status, and the reason for it. */
  body: Schemas.AgentStatusRequest
}

export interface CreateMandateParams {
  /** The agent, the expiry and the limits. */
  body: Schemas.MandateRequest
}

export interface GetMandateParams {
  /** The mandate's id, which starts with `mnd_`. */
  mandate_id: NonNullable<operations['getMandate']['parameters']['path']>['mandate_id']
}

export interface ListAgentMandatesParams {
  /** The agent's id, which starts with `agt_`. */
  agent_id: NonNullable<operations['listAgentMandates']['parameters']['path']>['agent_id']
  /** Keeps only the mandates in this state. */
  status?: NonNullable<operations['listAgentMandates']['parameters']['query']>['status']
}

export interface ListWebhooksParams {
  /** The most webhooks that a page may hold. */
  limit?: NonNullable<operations['listWebhooks']['parameters']['query']>['limit']
  /** The `next_cursor` of the page before. */
  cursor?: NonNullable<operations['listWebhooks']['parameters']['query']>['cursor']
}

export interface CreateWebhookParams {
  /** Which events to send, and where. */
  body: Schemas.WebhookRequest
}

export interface GetWebhookParams {
  /** The webhook's id, which starts with `wh_`. */
  webhook_id: NonNullable<operations['getWebhook']['parameters']['path']>['webhook_id']
}

export interface UpdateWebhookParams {
  /** The webhook's id, which starts with `wh_`. */
  webhook_id: NonNullable<operations['updateWebhook']['parameters']['path']>['webhook_id']
  /** At least one field to change. */
  body: Schemas.WebhookUpdateRequest
}

export interface DeleteWebhookParams {
  /** The webhook's id, which starts with `wh_`. */
  webhook_id: NonNullable<operations['deleteWebhook']['parameters']['path']>['webhook_id']
}

export interface SendTestEventParams {
  /** The webhook's id, which starts with `wh_`. */
  webhook_id: NonNullable<operations['sendTestEvent']['parameters']['path']>['webhook_id']
  /** The event to imitate. */
  event_type?: NonNullable<operations['sendTestEvent']['parameters']['query']>['event_type']
}

export interface UpdateThresholdsParams {
  /** At least one threshold, with its new value or null. */
  body: Input<Schemas.ThresholdsRequest>
}

export interface Methods<Options> {
  /**
   * Does the work of `createPrincipal`, `addPrincipalAgent` and `grantMandate` in one step: all three are made, or
   * none is. Each call makes a new Principal, so use `addPrincipalAgent` for a customer's further agents.
   *
   * `POST /onboard`. Effect: spend. Evidence for the reply: documented.
   */
  onboardPrincipal(params: OnboardPrincipalParams, options?: Options): ApiPromise<Schemas.Onboarding>

  /**
   * Opens an account for one of your customers, in each Program that you name. A customer needs only one, however
   * many agents they have. `verification.mode` decides between 201 and 202.
   *
   * `POST /principals`. Effect: spend. Evidence for the reply: documented.
   */
  createPrincipal(params: CreatePrincipalParams, options?: Options): ApiPromise<Schemas.RegisteredPrincipal>

  /**
   * Lets a Principal look itself up. Unlike its neighbours, this takes the Principal's key, and any id but the
   * caller's own gets a 403.
   *
   * `GET /principals/{principal_id}`. Effect: read. Evidence for the reply: documented.
   */
  getPrincipal(params: GetPrincipalParams, options?: Options): ApiPromise<Schemas.Principal>

  /**
   * Puts a Principal in one more of your Programs. Nothing changes if it is in that one already.
   *
   * `POST /principals/{principal_id}/programs`. Effect: write. Evidence for the reply: documented.
   */
  enrollPrincipal(params: EnrollPrincipalParams, options?: Options): ApiPromise<Schemas.Enrollment>

  /**
   * Shows the Client all the agents of one Principal, in one reply.
   *
   * `GET /principals/{principal_id}/agents`. Effect: read. Evidence for the reply: documented.
   */
  listPrincipalAgents(params: ListPrincipalAgentsParams, options?: Options): ApiPromise<Schemas.PrincipalAgentList>

  /**
   * Gives one of your Principals a further agent. A Principal with a single Program passes it on to the agent; with
   * none or several, `program_id` is needed. `createAgent` does the like with a Principal's key.
   *
   * `POST /principals/{principal_id}/agents`. Effect: write. Evidence for the reply: documented.
   */
  addPrincipalAgent(params: AddPrincipalAgentParams, options?: Options): ApiPromise<Schemas.PrincipalAgent>

  /**
   * Makes a test key with which a Principal can call the runtime operations. Only a Client's test credential may
   * ask for one. The vendor does not say whether the Principal's earlier keys go on working.
   *
   * `POST /principals/{principal_id}/sandbox-key`. Effect: write. Evidence for the reply: documented.
   */
  createSandboxKey(params: CreateSandboxKeyParams, options?: Options): ApiPromise<Schemas.SandboxKey>

  /**
   * Lets an agent of one of your Principals pay by card, in crypto or both, within limits. `createMandate` does the
   * like with a Principal's key, and offers monthly caps and block lists besides.
   *
   * `POST /agents/{agent_id}/mandates`. Effect: write. Evidence for the reply: documented.
   */
  grantMandate(params: GrantMandateParams, options?: Options): ApiPromise<Schemas.MandateGrant>

  /**
   * Decides at once whether an agent may make a payment, from its mandate, its recent spending and its trust score.
   * Every verdict is logged for good. A successful call is not yet a yes: pay only when `decision` is `APPROVE`.
   *
   * `POST /authorize`. Effect: spend. Evidence for the reply: documented.
   */
  authorizeTransaction(params: AuthorizeTransactionParams, options?: Options): ApiPromise<Schemas.AuthorizationResult>

  /**
   * Reads one logged verdict on a payment by one of your agents.
   *
   * `GET /authorize/log/{authorization_id}`. Effect: read. Evidence for the reply: documented.
   */
  getAuthorization(params: GetAuthorizationParams, options?: Options): ApiPromise<Schemas.Authorization>

  /**
   * Pages through the verdicts on one agent's payments, starting with the most recent.
   *
   * `GET /authorize/log/agent/{agent_id}`. Effect: read. Evidence for the reply: documented.
   */
  listAgentAuthorizations(
    params: ListAgentAuthorizationsParams,
    options?: Options,
  ): PagePromise<Schemas.AuthorizationPage, ItemOf<Schemas.AuthorizationPage, ['items']>>

  /**
   * Pages through the calling Principal's agents.
   *
   * `GET /agents`. Effect: read. Evidence for the reply: documented.
   */
  listAgents(
    params?: ListAgentsParams,
    options?: Options,
  ): PagePromise<Schemas.AgentPage, ItemOf<Schemas.AgentPage, ['agents']>>

  /**
   * Gives the calling Principal a further agent. It takes no idempotency key, so sending it twice may make two.
   * `addPrincipalAgent` does the like with the Client's key.
   *
   * `POST /agents`. Effect: write. Evidence for the reply: documented.
   */
  createAgent(params: CreateAgentParams, options?: Options): ApiPromise<Schemas.Agent>

  /**
   * Reads one of the calling Principal's agents.
   *
   * `GET /agents/{agent_id}`. Effect: read. Evidence for the reply: documented.
   */
  getAgent(params: GetAgentParams, options?: Options): ApiPromise<Schemas.Agent>

  /**
   * Counts how an agent's payments went, and tells what it still lacks for the next trust level.
   *
   * `GET /agents/{agent_id}/metrics`. Effect: read. Evidence for the reply: documented.
   */
  getAgentMetrics(params: GetAgentMetricsParams, options?: Options): ApiPromise<Schemas.AgentMetrics>

  /**
   * Pauses an agent, lets a paused one work again, or revokes it.
   *
   * `PATCH /agents/{agent_id}/status`. Effect: destroy. Evidence for the reply: documented.
   */
  updateAgentStatus(params: UpdateAgentStatusParams, options?: Options): ApiPromise<Schemas.AgentSummary>

  /**
   * Lets one of the calling Principal's agents spend within limits, in a form that the vendor calls compatible with
   * AP2. It takes no idempotency key, and no operation changes or withdraws a mandate afterwards.
   *
   * `POST /mandates`. Effect: write. Evidence for the reply: documented.
   */
  createMandate(params: CreateMandateParams, options?: Options): ApiPromise<Schemas.Mandate>

  /**
   * Reads a mandate that one of the calling Principal's agents holds.
   *
   * `GET /mandates/{mandate_id}`. Effect: read. Evidence for the reply: documented.
   */
  getMandate(params: GetMandateParams, options?: Options): ApiPromise<Schemas.Mandate>

  /**
   * Shows the mandates of one agent, all in one reply.
   *
   * `GET /mandates/agent/{agent_id}`. Effect: read. Evidence for the reply: documented.
   */
  listAgentMandates(params: ListAgentMandatesParams, options?: Options): ApiPromise<Schemas.MandateList>

  /**
   * Pages through the calling Principal's webhooks. The vendor names no parameters; these are the log's.
   *
   * `GET /webhooks`. Effect: read. Evidence for the reply: documented.
   */
  listWebhooks(
    params?: ListWebhooksParams,
    options?: Options,
  ): PagePromise<Schemas.WebhookPage, ItemOf<Schemas.WebhookPage, ['items']>>

  /**
   * Subscribes a URL to the calling Principal's events. Keep `signing_secret`, which no later reply repeats.
   *
   * `POST /webhooks`. Effect: write. Evidence for the reply: documented.
   */
  createWebhook(params: CreateWebhookParams, options?: Options): ApiPromise<Schemas.WebhookRegistration>

  /**
   * Explains each event that a webhook can receive, with a sample. Anyone may call it, without a key.
   *
   * `GET /webhooks/events`. Effect: read. Evidence for the reply: documented.
   */
  listEventTypes(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.EventTypeList>

  /**
   * Reads one webhook and how its latest delivery went. The secret is not included.
   *
   * `GET /webhooks/{webhook_id}`. Effect: read. Evidence for the reply: documented.
   */
  getWebhook(params: GetWebhookParams, options?: Options): ApiPromise<Schemas.Webhook>

  /**
   * Overwrites the fields that you send. Switching a webhook back on also clears its count of failures.
   *
   * `PATCH /webhooks/{webhook_id}`. Effect: destroy. Evidence for the reply: documented.
   */
  updateWebhook(params: UpdateWebhookParams, options?: Options): ApiPromise<Schemas.Webhook>

  /**
   * Removes a webhook for good. To pause one, set `active` to false instead.
   *
   * `DELETE /webhooks/{webhook_id}`. Effect: destroy. Evidence for the reply: documented.
   */
  deleteWebhook(params: DeleteWebhookParams, options?: Options): ApiPromise<undefined>

  /**
   * Posts a made-up event, with `test` set to true, to the URL of an active webhook.
   *
   * `POST /webhooks/{webhook_id}/test`. Effect: spend. Evidence for the reply: documented.
   */
  sendTestEvent(params: SendTestEventParams, options?: Options): ApiPromise<Schemas.TestEventReceipt>

  /**
   * Shows the thresholds that apply to the calling Principal, beside its own values and the platform's.
   *
   * `GET /thresholds`. Effect: read. Evidence for the reply: documented.
   */
  getThresholds(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.ThresholdSettings>

  /**
   * Overrides the thresholds that you name and, though it is a PUT, leaves the others alone. The outcome has to be
   * consistent: green's boundary lies above amber's, and amber's above red's.
   *
   * `PUT /thresholds`. Effect: destroy. Evidence for the reply: documented.
   */
  updateThresholds(params: UpdateThresholdsParams, options?: Options): ApiPromise<Schemas.ThresholdsUpdate>

  /**
   * Drops every value that you set, so that the platform's apply again.
   *
   * `DELETE /thresholds`. Effect: destroy. Evidence for the reply: documented.
   */
  resetThresholds(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.ThresholdsReset>
}

/** The parameters, body and result of each operation. */
export interface Signatures {
  onboardPrincipal: {
    parameters: {
      'Idempotency-Key'?: NonNullable<operations['onboardPrincipal']['parameters']['header']>['Idempotency-Key']
    }
    body: Schemas.OnboardingRequest
    result: Schemas.Onboarding
  }
  createPrincipal: {
    parameters: {
      'Idempotency-Key'?: NonNullable<operations['createPrincipal']['parameters']['header']>['Idempotency-Key']
    }
    body: Schemas.PrincipalRequest
    result: Schemas.RegisteredPrincipal
  }
  getPrincipal: {
    parameters: {
      principal_id: NonNullable<operations['getPrincipal']['parameters']['path']>['principal_id']
    }
    body: undefined
    result: Schemas.Principal
  }
  enrollPrincipal: {
    parameters: {
      principal_id: NonNullable<operations['enrollPrincipal']['parameters']['path']>['principal_id']
    }
    body: Schemas.EnrollmentRequest
    result: Schemas.Enrollment
  }
  listPrincipalAgents: {
    parameters: {
      principal_id: NonNullable<operations['listPrincipalAgents']['parameters']['path']>['principal_id']
    }
    body: undefined
    result: Schemas.PrincipalAgentList
  }
  addPrincipalAgent: {
    parameters: {
      principal_id: NonNullable<operations['addPrincipalAgent']['parameters']['path']>['principal_id']
      'Idempotency-Key'?: NonNullable<operations['addPrincipalAgent']['parameters']['header']>['Idempotency-Key']
    }
    body: Schemas.PrincipalAgentRequest
    result: Schemas.PrincipalAgent
  }
  createSandboxKey: {
    parameters: {
      principal_id: NonNullable<operations['createSandboxKey']['parameters']['path']>['principal_id']
    }
    body: undefined
    result: Schemas.SandboxKey
  }
  grantMandate: {
    parameters: {
      agent_id: NonNullable<operations['grantMandate']['parameters']['path']>['agent_id']
      'Idempotency-Key'?: NonNullable<operations['grantMandate']['parameters']['header']>['Idempotency-Key']
    }
    body: Schemas.MandateGrantRequest
    result: Schemas.MandateGrant
  }
  authorizeTransaction: {
    parameters: object
    body: Schemas.AuthorizationRequest
    result: Schemas.AuthorizationResult
  }
  getAuthorization: {
    parameters: {
      authorization_id: NonNullable<operations['getAuthorization']['parameters']['path']>['authorization_id']
    }
    body: undefined
    result: Schemas.Authorization
  }
  listAgentAuthorizations: {
    parameters: {
      agent_id: NonNullable<operations['listAgentAuthorizations']['parameters']['path']>['agent_id']
      limit?: NonNullable<operations['listAgentAuthorizations']['parameters']['query']>['limit']
      cursor?: NonNullable<operations['listAgentAuthorizations']['parameters']['query']>['cursor']
    }
    body: undefined
    result: Schemas.AuthorizationPage
  }
  listAgents: {
    parameters: {
      status?: NonNullable<operations['listAgents']['parameters']['query']>['status']
      trust_level?: NonNullable<operations['listAgents']['parameters']['query']>['trust_level']
      page?: NonNullable<operations['listAgents']['parameters']['query']>['page']
      page_size?: NonNullable<operations['listAgents']['parameters']['query']>['page_size']
    }
    body: undefined
    result: Schemas.AgentPage
  }
  createAgent: {
    parameters: object
    body: Schemas.AgentRequest
    result: Schemas.Agent
  }
  getAgent: {
    parameters: {
      agent_id: NonNullable<operations['getAgent']['parameters']['path']>['agent_id']
    }
    body: undefined
    result: Schemas.Agent
  }
  getAgentMetrics: {
    parameters: {
      agent_id: NonNullable<operations['getAgentMetrics']['parameters']['path']>['agent_id']
    }
    body: undefined
    result: Schemas.AgentMetrics
  }
  updateAgentStatus: {
    parameters: {
      agent_id: NonNullable<operations['updateAgentStatus']['parameters']['path']>['agent_id']
    }
    body: Schemas.AgentStatusRequest
    result: Schemas.AgentSummary
  }
  createMandate: {
    parameters: object
    body: Schemas.MandateRequest
    result: Schemas.Mandate
  }
  getMandate: {
    parameters: {
      mandate_id: NonNullable<operations['getMandate']['parameters']['path']>['mandate_id']
    }
    body: undefined
    result: Schemas.Mandate
  }
  listAgentMandates: {
    parameters: {
      agent_id: NonNullable<operations['listAgentMandates']['parameters']['path']>['agent_id']
      status?: NonNullable<operations['listAgentMandates']['parameters']['query']>['status']
    }
    body: undefined
    result: Schemas.MandateList
  }
  listWebhooks: {
    parameters: {
      limit?: NonNullable<operations['listWebhooks']['parameters']['query']>['limit']
      cursor?: NonNullable<operations['listWebhooks']['parameters']['query']>['cursor']
    }
    body: undefined
    result: Schemas.WebhookPage
  }
  createWebhook: {
    parameters: object
    body: Schemas.WebhookRequest
    result: Schemas.WebhookRegistration
  }
  listEventTypes: {
    parameters: object
    body: undefined
    result: Schemas.EventTypeList
  }
  getWebhook: {
    parameters: {
      webhook_id: NonNullable<operations['getWebhook']['parameters']['path']>['webhook_id']
    }
    body: undefined
    result: Schemas.Webhook
  }
  updateWebhook: {
    parameters: {
      webhook_id: NonNullable<operations['updateWebhook']['parameters']['path']>['webhook_id']
    }
    body: Schemas.WebhookUpdateRequest
    result: Schemas.Webhook
  }
  deleteWebhook: {
    parameters: {
      webhook_id: NonNullable<operations['deleteWebhook']['parameters']['path']>['webhook_id']
    }
    body: undefined
    result: undefined
  }
  sendTestEvent: {
    parameters: {
      webhook_id: NonNullable<operations['sendTestEvent']['parameters']['path']>['webhook_id']
      event_type?: NonNullable<operations['sendTestEvent']['parameters']['query']>['event_type']
    }
    body: undefined
    result: Schemas.TestEventReceipt
  }
  getThresholds: {
    parameters: object
    body: undefined
    result: Schemas.ThresholdSettings
  }
  updateThresholds: {
    parameters: object
    body: Schemas.ThresholdsRequest
    result: Schemas.ThresholdsUpdate
  }
  resetThresholds: {
    parameters: object
    body: undefined
    result: Schemas.ThresholdsReset
  }
}

/** The payload of each webhook event. */
export interface Events {
  /** An agent began to act unlike itself, which tripped the intent anomaly gate. */
  'gate.fired': Schemas.GateFiredEvent
  /** Going by the name, an agent's trust score fell into the red zone. */
  'kya.zone.red': Schemas.KyaZoneRedEvent
  /** Going by the name, an agent's trust score fell past the red zone into the critical one. */
  'kya.zone.critical': Schemas.KyaZoneCriticalEvent
  /** Going by the name, an agent's session was ended, or ought to be. */
  'session.terminate': Schemas.SessionTerminateEvent
  /** A payment got the verdict `DECLINE`. */
  'authorization.decline': Schemas.AuthorizationDeclineEvent
  /** An agent rose to a higher trust level. */
  'trust.promotion': Schemas.TrustPromotionEvent
  /** Going by the name, a payment got the verdict `STEP_UP` and waits for confirmation. */
  'step_up.created': Schemas.StepUpCreatedEvent
}

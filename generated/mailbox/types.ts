// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

export interface paths {
  '/v1/signup': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Open an account
     * @description Lets an agent open an account for its operator, who gets an email. No key comes of it yet: the operator must first
     *     confirm the address, pass an identity check in a browser, accept the terms, pay for a plan and register an agent.
     */
    post: operations['signUp']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/waitlist': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Join the waitlist
     * @description Leaves an address for the vendor to get in touch with. It opens no account.
     */
    post: operations['joinWaitlist']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/api-keys': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List member keys
     * @description Lists the account's keys in one reply, each by its prefix alone.
     */
    get: operations['listApiKeys']
    put?: never
    /**
     * Create a member key
     * @description Makes a key with full access to the account. Only this reply shows it. Ten can be active at a time.
     */
    post: operations['createApiKey']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/api-keys/{id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a member key
     * @description Reads one key's label, state and expiry.
     */
    get: operations['getApiKey']
    put?: never
    post?: never
    /**
     * Revoke a member key
     * @description Ends a key, whose status becomes `revoked`. A key cannot revoke itself.
     */
    delete: operations['revokeApiKey']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/api-keys/{id}/rotate': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Rotate a member key
     * @description Swaps an active key for a new one that has another id, but keeps its label and settings. The old one ends.
     */
    post: operations['rotateApiKey']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/agents': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List agents
     * @description Pages through the account's agents. An agent key finds only its own.
     */
    get: operations['listAgents']
    put?: never
    /**
     * Register an agent
     * @description Makes an agent, opens its first mailbox at the default facility, and issues its webhook signing key. The vendor
     *     shows this with a member key, but does not reserve it for members.
     */
    post: operations['createAgent']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/agents/{agent_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an agent
     * @description Reads an agent's settings along with its mailboxes, rules, latest packages and delivery record.
     */
    get: operations['getAgent']
    put?: never
    post?: never
    /**
     * Deactivate an agent
     * @description Switches off an agent with its mailboxes, and ends its keys. The vendor's support can bring it back.
     */
    delete: operations['deactivateAgent']
    options?: never
    head?: never
    /**
     * Update an agent
     * @description Overwrites the settings that the body names. The agent's `name` cannot change.
     */
    patch: operations['updateAgent']
    trace?: never
  }
  '/v1/agents/{agent_id}/instructions': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an agent's MAILBOX.md
     * @description Reads the renter's standing instructions, which only the dashboard can edit. An agent should follow them unless
     *     the renter tells it otherwise, and read them at start and after each version conflict. An agent key needs no
     *     scope here, and gets its own agent's instructions whatever the path says.
     */
    get: operations['getInstructions']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/agents/{agent_id}/credentials': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List an agent's keys
     * @description Lists an agent's keys in one reply, each by its prefix alone.
     */
    get: operations['listAgentCredentials']
    put?: never
    /**
     * Create an agent key
     * @description Makes a key for an active agent, which can have five active at a time. Only this reply shows it.
     */
    post: operations['createAgentCredential']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/agents/{agent_id}/credentials/{credential_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an agent key
     * @description Reads one key's scopes, state and expiry.
     */
    get: operations['getAgentCredential']
    put?: never
    post?: never
    /**
     * Revoke an agent key
     * @description Ends one of an agent's keys. Requests made with it then get a 401.
     */
    delete: operations['revokeAgentCredential']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/agents/{agent_id}/expected-shipments': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List announced packages
     * @description Lists what an agent has announced, in one reply.
     */
    get: operations['listExpectedShipments']
    put?: never
    /**
     * Announce a package
     * @description Tells the facility what is coming. A package that arrives with this tracking number sets off `auto_action` with no
     *     further request, so this call can lead to a charge or to the package's destruction.
     */
    post: operations['createExpectedShipment']
    /**
     * Withdraw an announcement
     * @description Stops waiting for a package, so that its arrival sets nothing off.
     */
    delete: operations['cancelExpectedShipment']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/agents/{agent_id}/rules': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List rules
     * @description Lists an agent's rules in one reply. Disabled ones are left out unless you ask for them.
     */
    get: operations['listRules']
    put?: never
    /**
     * Create a rule
     * @description Orders an action on each future package that meets the conditions. No further request is needed, so this call can
     *     lead to charges or to the destruction of packages.
     */
    post: operations['createRule']
    /**
     * Delete a rule
     * @description Removes a rule for good. To pause it instead, set `enabled` to false.
     */
    delete: operations['deleteRule']
    options?: never
    head?: never
    /**
     * Update a rule
     * @description Overwrites the parts of a rule that the body names.
     */
    patch: operations['updateRule']
    trace?: never
  }
  '/v1/mailboxes': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List mailboxes
     * @description Pages through the mailboxes that the key can see.
     */
    get: operations['listMailboxes']
    put?: never
    /**
     * Open a mailbox
     * @description Gives an agent one more address, with a reference code of its own, at an active facility. The account's plan caps
     *     the number of addresses. No operation closes a single mailbox.
     */
    post: operations['createMailbox']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List packages
     * @description Pages through received packages. A member key sees those of all agents unless it names one. That a facility key is
     *     accepted is inferred.
     */
    get: operations['listPackages']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages/{package_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a package
     * @description Reads all that is known of one package. That a facility key is accepted is inferred.
     */
    get: operations['getPackage']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages/{package_id}/photos': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a package's photos
     * @description Lists the photos with the text recognized in each. That a facility key is accepted is inferred.
     */
    get: operations['listPackagePhotos']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages/{package_id}/actions': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a package's actions
     * @description Lists the work ordered on a package, finished or not, in one reply.
     */
    get: operations['listActions']
    put?: never
    /**
     * Request an action
     * @description Queues work on a package and bills it. `shred` and `dispose` cannot be undone, and only `hold` is free. On top of
     *     `package.read`, the key needs `forward.create` to forward and `package.write` for any other action.
     */
    post: operations['requestAction']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages/{package_id}/actions/{action_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    /**
     * Update an action
     * @description Changes an action that was ordered earlier. The vendor says only that this operation exists and checks the
     *     MAILBOX.md version; its scope, body and reply are inferred.
     */
    patch: operations['updateAction']
    trace?: never
  }
  '/v1/packages/{package_id}/forward': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a package's forwardings
     * @description Tells how each forwarding of a package stands, who carries it under which number, and what it costs.
     */
    get: operations['listForwardingRequests']
    put?: never
    /**
     * Forward a package
     * @description Has a package shipped on within the United States, for a base price plus a rate by the pound.
     */
    post: operations['requestForwarding']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages/{package_id}/scan': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a package's scans
     * @description Lists the scans of a package with their text and extracted facts.
     */
    get: operations['listScans']
    put?: never
    /**
     * Scan a package
     * @description Has the facility scan a package and read its text, presumably at the price of the `scan` action. The vendor
     *     defines a `scan.create` scope, yet asks for `package.write` here. The MAILBOX.md version is not checked.
     */
    post: operations['requestScan']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages/{package_id}/tags': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a package's tags
     * @description Lists the tags on a package in one reply.
     */
    get: operations['listTags']
    put?: never
    /**
     * Tag a package
     * @description Puts a tag on a package, in lower case. One that the agent has already put there is not added again.
     */
    post: operations['addTag']
    /**
     * Remove a tag
     * @description Takes one tag off a package.
     */
    delete: operations['removeTag']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/packages/{package_id}/notes': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a package's notes
     * @description Lists the notes on a package in one reply.
     */
    get: operations['listNotes']
    put?: never
    /**
     * Add a note to a package
     * @description Keeps a remark with a package; no operation edits or removes it. The vendor suggests one for each action, naming
     *     the instruction that led to it.
     */
    post: operations['addNote']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/mail': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List letters
     * @description Pages through the letters that the key can see. The keys and scope that it takes are inferred, and so is the
     *     default page size.
     */
    get: operations['listMail']
    put?: never
    /**
     * Send a letter
     * @description Has the facility print a PDF and post it. The price is that of the mail class, plus surcharges for color and for
     *     printing on both sides. Only an agent key will do, and its agent needs an active mailbox.
     */
    post: operations['sendMail']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/mail/{id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a letter
     * @description Reads one letter, with a new link to its PDF. The keys and scope that it takes are inferred.
     */
    get: operations['getMail']
    put?: never
    post?: never
    /**
     * Cancel a letter
     * @description Withdraws a letter that is still `submitted`. The keys and scope that it takes are inferred.
     */
    delete: operations['cancelMail']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/messages': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List conversations
     * @description Pages through the conversations with support. An agent key finds only those of its agent.
     */
    get: operations['listMessages']
    put?: never
    /**
     * Write to support
     * @description Opens a conversation with the vendor. An automatic answer follows a little later, and staff may add theirs.
     */
    post: operations['sendMessage']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/messages/{id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a conversation
     * @description Reads one conversation from its first message to its last.
     */
    get: operations['getMessage']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/webhooks/settings': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get webhook settings
     * @description Reads where an agent's events go, which are filtered out, and the prefixes of its signing keys.
     */
    get: operations['getWebhookSettings']
    /**
     * Update webhook settings
     * @description Overwrites an agent's webhook URL and filters. With a member key, the body must have `agent_id`.
     */
    put: operations['updateWebhookSettings']
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/webhooks/events': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List delivered and failed events
     * @description Pages through an agent's events, each with the state of its delivery.
     */
    get: operations['listWebhookEvents']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/webhooks/events/{event_id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an event and its attempts
     * @description Shows the body that was sent, and how the receiver answered each time.
     */
    get: operations['getWebhookEvent']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/usage': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get usage
     * @description Totals the charges of a period, by default this month, and pages through them.
     */
    get: operations['getUsage']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/mcp/tools': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List the MCP tools
     * @description Describes the 15 tools of the vendor's MCP server, which follows revision 2025-11-25. That server takes streamable
     *     HTTP at `/api/mcp`, and is no part of this contract.
     */
    get: operations['listMcpTools']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/a2a/agent-card': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the A2A agent card
     * @description Presents the service and its nine skills to agents that speak the Agent-to-Agent protocol.
     */
    get: operations['getA2aAgentCard']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/.well-known/a2a-agent-card': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the A2A agent card from its well-known path
     * @description Serves the same card as `getA2aAgentCard`.
     */
    get: operations['getWellKnownA2aAgentCard']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/.well-known/agent.json': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the OpenClaw agent card
     * @description Tells an agent in one document how to reach the service, sign up and authenticate, and what it costs.
     */
    get: operations['getOpenClawAgentCard']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
}
export interface webhooks {
  'package.received': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * package.received
     * @description The facility has checked in a package for one of the agent's mailboxes.
     */
    post: operations['onPackageReceived']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'package.status_changed': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * package.status_changed
     * @description A package has moved to another state.
     */
    post: operations['onPackageStatusChanged']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'package.forwarding_requested': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * package.forwarding_requested
     * @description Someone has asked for a package to be shipped on.
     */
    post: operations['onPackageForwardingRequested']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'action.requested': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * action.requested
     * @description An action on a package has joined the facility's queue.
     */
    post: operations['onActionRequested']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'action.completed': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * action.completed
     * @description The facility has carried out an action.
     */
    post: operations['onActionCompleted']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'action.failed': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * action.failed
     * @description The facility could not carry out an action.
     */
    post: operations['onActionFailed']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.submitted': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.submitted
     * @description A letter was accepted and waits for the printer.
     */
    post: operations['onMailSubmitted']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.printing': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.printing
     * @description A letter is at the printer, and can no longer be cancelled.
     */
    post: operations['onMailPrinting']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.mailed': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.mailed
     * @description A letter is with the carrier, and has its tracking number.
     */
    post: operations['onMailMailed']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.delivered': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.delivered
     * @description A letter is known to have reached its recipient.
     */
    post: operations['onMailDelivered']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.failed': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.failed
     * @description A letter could not be printed or posted. `error_message` says why.
     */
    post: operations['onMailFailed']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.cancelled': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.cancelled
     * @description A letter was withdrawn before it reached the printer.
     */
    post: operations['onMailCancelled']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.pending_approval': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.pending_approval
     * @description A letter is held until someone approves it.
     */
    post: operations['onMailPendingApproval']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  'mail.ready': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * mail.ready
     * @description A letter has become `ready`, which we take to mean printed and not yet posted.
     */
    post: operations['onMailReady']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
}
export interface components {
  schemas: {
    /** @description A new account for the person who operates an agent. */
    SignupRequest: {
      /**
       * Format: email
       * @description The operator's address, which gets the verification link.
       */
      email: string
      /** @description The password for the dashboard. */
      password: string
      /** @description The operator's name. */
      full_name: string
      /** @description What the account will be used for. */
      needs?: string
    }
    /** @description What the operator still has to do, in order. */
    SignupSteps: {
      /** @description How to confirm the email address. */
      verify_email: string
      /** @description The page on which to prove their identity. */
      complete_kyc: string
      /** @description What is left after that. */
      after_kyc: string
    }
    /** @description A new account that cannot be used until its operator has finished onboarding. */
    Signup: {
      /** @description True when the account was opened. */
      success: boolean
      /** @description The outcome in words. */
      message: string
      next_steps: components['schemas']['SignupSteps']
    }
    /** @description The body of a failed request. */
    ErrorResponse: {
      /** @description What went wrong, as a sentence or as an upper-case code. */
      error: 'MAILBOX_MD_VERSION_REQUIRED' | 'INSUFFICIENT_CREDITS' | 'DUPLICATE_OUTBOUND_MAIL' | (string & {})
      /** @description The explanation, when `error` is a code. */
      message?: string
    }
    /** @description An expression of interest. The vendor does not say which fields are needed; `email` is our reading. */
    WaitlistRequest: {
      /**
       * Format: email
       * @description Whom the vendor should contact.
       */
      email: string
      /** @description What an account would be used for. */
      needs?: string
    }
    /** @description Confirms a place on the waitlist. */
    WaitlistConfirmation: {
      /** @description True when the address was recorded. */
      success: boolean
    }
    /**
     * @description Whether a key is meant for production or for testing.
     * @enum {string}
     */
    KeyEnvironment: 'prod' | 'test'
    /** @description Whether a key still works. The vendor names `active` and `revoked`; `expired` is inferred. */
    KeyStatus: 'active' | 'revoked' | 'expired' | (string & {})
    /**
     * Format: date-time
     * @description A date and time in RFC 3339 form, or null where there is none.
     */
    NullableTimestamp: string | null
    /**
     * Format: date-time
     * @description A date and time in RFC 3339 form.
     */
    Timestamp: string
    /** @description A member key, without its secret. */
    ApiKey: {
      /** @description The key's id. */
      id: string
      /** @description Its first characters, enough to recognize it. */
      key_prefix: string
      /** @description Its label. */
      name: string
      environment: components['schemas']['KeyEnvironment']
      status: components['schemas']['KeyStatus']
      /** @description When it stops working. */
      expires_at?: components['schemas']['NullableTimestamp']
      /** @description When it was made. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description A member's keys. */
    ApiKeyList: {
      /** @description The keys. */
      api_keys: components['schemas']['ApiKey'][]
    }
    /** @description The body of a 401 or a 403. */
    AuthErrorResponse: {
      /** @description What went wrong in words. */
      error: string
      /**
       * @description The stable name of the failure. `member_suspended` means an unpaid balance, and `token_malformed` a header that
       *     does not use the `Bearer` scheme.
       */
      reason:
        | 'token_missing'
        | 'token_malformed'
        | 'token_prefix_unknown'
        | 'key_not_found'
        | 'key_revoked'
        | 'key_expired'
        | 'member_suspended'
        | 'facility_inactive'
        | 'insufficient_scope'
        | (string & {})
    }
    /** @description A new member key. */
    ApiKeyRequest: {
      /** @description A label to tell the key by. */
      name: string
      /** @default prod */
      environment?: components['schemas']['KeyEnvironment']
      /** @description How many days the key should work for. */
      expires_in_days?: number
    }
    /** @description A member key with its secret, which no later reply repeats. */
    IssuedApiKey: {
      /** @description The bearer token. The vendor keeps only a hash. */
      key: string
    } & components['schemas']['ApiKey']
    /** @description The outcome of making a member key. */
    ApiKeyCreation: {
      api_key: components['schemas']['IssuedApiKey']
      /** @description A reminder to save the key now. */
      warning: string
    }
    /** @description One member key. The wrapper is inferred from the other replies. */
    ApiKeyReply: {
      api_key?: components['schemas']['ApiKey']
    }
    /** @description Confirms that something was removed or switched off. The vendor shows no such reply. */
    Confirmation: {
      /** @description True when the request took effect. */
      success?: boolean
      /** @description The id of what it affected. */
      id?: string
      /** @description The state that it is left in, if it still exists. */
      status?: string
      /** @description The outcome in words. */
      message?: string
    }
    /** @description The outcome of replacing a member key. */
    ApiKeyRotation: {
      api_key: components['schemas']['IssuedApiKey']
      /** @description The key that was replaced. */
      rotated_from: {
        /** @description The old key's id. */
        id: string
      }
      /** @description A reminder to save the new key now. */
      warning: string
    }
    /**
     * @description Whether an agent or a mailbox is in service.
     * @enum {string}
     */
    ActivityStatus: 'active' | 'inactive'
    /** @description An agent as the list shows it. */
    AgentSummary: {
      /** @description The agent's id. */
      id: string
      /** @description The name that it was registered under. */
      name: string
      /** @description The name as it appears in URLs. */
      slug: string
      status: components['schemas']['ActivityStatus']
      /** @description How many mailboxes it has. */
      mailbox_count: number
      /** @description How many packages it has received. */
      package_count: number
      /** @description When the agent was registered. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description One page of agents. Unlike other pages, it has its counters at the top level. */
    AgentPage: {
      /** @description The agents on this page. */
      agents: components['schemas']['AgentSummary'][]
      /** @description How many agents match, on all pages. */
      total: number
      /** @description The page size that was applied. */
      limit: number
      /** @description How many agents come before this page. */
      offset: number
    }
    /**
     * Format: uri
     * @description Where an agent's events are posted. Only HTTPS is accepted.
     */
    WebhookUrl: string
    /** @description Any JSON object. */
    FreeForm: {
      [key: string]: unknown
    }
    /** @description A new agent. */
    AgentRequest: {
      /** @description A name that no other agent has, of letters, digits and hyphens. The slug derives from it. */
      name: string
      /** @description The name to show to people. */
      display_name?: string
      /** @description What the agent is for. */
      description?: string
      webhook_url?: components['schemas']['WebhookUrl']
      /** @description What the agent can do, in your own terms. */
      capabilities?: components['schemas']['FreeForm']
      /** @description Whether the agent is publicly visible. */
      public?: boolean
    }
    /** @description The address that senders put on a package. */
    Address: {
      /** @description The facility's street and number. */
      line1: string
      /** @description The line with the mailbox's reference code. */
      line2: string
      /** @description The city. */
      city: string
      /** @description The state's code. */
      state: string
      /** @description The ZIP code. */
      zip: string
    }
    /** @description The mailbox that comes with a new agent, at the default facility. */
    FirstMailbox: {
      /** @description The mailbox's id. */
      id: string
      /** @description The code by which the facility sorts packages into it. */
      reference_code: string
      /** @description The facility's id. */
      facility_id: string
      facility_address: components['schemas']['Address']
    }
    /** @description A new agent, with its first mailbox and its signing key. */
    CreatedAgent: {
      /** @description The agent's id. */
      id: string
      /** @description The name that it was registered under. */
      name: string
      /** @description The name as it appears in URLs. */
      slug: string
      /** @description The agent's own host name under the vendor's domain. */
      endpoint: string
      status: components['schemas']['ActivityStatus']
      mailbox: components['schemas']['FirstMailbox']
      /** @description Verifies this agent's webhooks. Save it now. */
      webhook_signing_key: string
      /** @description When the agent was registered. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description The name of a webhook event. */
    EventName:
      | 'package.received'
      | 'package.status_changed'
      | 'package.forwarding_requested'
      | 'action.requested'
      | 'action.completed'
      | 'action.failed'
      | 'mail.pending_approval'
      | 'mail.submitted'
      | 'mail.printing'
      | 'mail.ready'
      | 'mail.mailed'
      | 'mail.delivered'
      | 'mail.failed'
      | 'mail.cancelled'
      | (string & {})
    /**
     * @description What every event has: its name, in either of two fields, and the agent's current MAILBOX.md. There is no event id.
     *     The vendor's `openclaw` payload format, which folds the instructions into a text message, is not described here.
     */
    AgentEvent: {
      event?: components['schemas']['EventName']
      /** @description The event's name, in bodies that have no `event`. */
      event_type?: components['schemas']['EventName']
      /** @description The agent's instructions in Markdown. */
      mailbox_md?: string | null
      /** @description Their version, for `X-Mailbox-MD-Version`. */
      mailbox_md_version?: number | null
      /** @description Their hex SHA-256. */
      mailbox_md_hash?: string | null
    } & (
      | {
          event: components['schemas']['EventName']
        }
      | {
          /** @description The event's name, in bodies that have no `event`. */
          event_type: components['schemas']['EventName']
        }
    )
    /** @description Any JSON object, or null where none was given. */
    NullableFreeForm: {
      [key: string]: unknown
    } | null
    /** @description A warehouse that takes in packages. */
    Facility: {
      /** @description The facility's id. */
      id: string
      /** @description Its name. */
      name: string
      address: components['schemas']['Address']
    }
    /** @description A carrier's name in lower case. */
    Carrier: 'fedex' | 'ups' | 'dhl' | 'amazon' | 'ontrac' | 'lasership' | 'gso' | 'speedee' | (string & {})
    /** @description An agent's address at a facility. */
    Mailbox: {
      /** @description The mailbox's id. */
      id: string
      /** @description The agent that owns it. */
      agent_id: string
      /** @description The code by which the facility sorts packages into it. */
      reference_code: string
      status: components['schemas']['ActivityStatus']
      facility: components['schemas']['Facility']
      /** @description The carriers that can deliver to it. */
      carriers: components['schemas']['Carrier'][]
      /** @description When it was opened. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description A package's size, or null if it was not measured. The vendor names no unit; inches are likely. */
    Dimensions: {
      /** @description The length. */
      length: number
      /** @description The width. */
      width: number
      /** @description The height. */
      height: number
    } | null
    /** @description Where a package is, or what became of it. */
    PackageStatus: 'received' | 'stored' | 'forwarded' | 'returned' | 'disposed' | 'shredded' | (string & {})
    /** @description The plain facts of a package. Which of them a list shows is not known. */
    PackageSummary: {
      /** @description The package's id. */
      package_id?: string
      /** @description The mailbox that it came to. */
      mailbox_id?: string
      /** @description The agent that owns that mailbox. */
      agent_id?: string
      /** @description That agent's name. */
      agent_name?: string
      /** @description The mailbox's reference code. */
      reference_code?: string
      carrier?: components['schemas']['Carrier']
      /** @description The carrier's number for it. */
      tracking_number?: string | null
      /** @description Its weight in ounces. */
      weight_oz?: number | null
      dimensions?: components['schemas']['Dimensions']
      status?: components['schemas']['PackageStatus']
      /** @description The tags that the agent gave it. */
      tags?: string[]
      /** @description When the facility checked it in. */
      received_at?: components['schemas']['Timestamp']
    }
    /** @description What an arriving package is tested for. At least one is needed; presumably all must hold. */
    RuleConditions: {
      /** @description It came with this carrier. */
      carrier?: components['schemas']['Carrier']
      /** @description It weighs more than this many ounces. */
      weight_oz_gt?: number
      /** @description It weighs less than this many ounces. */
      weight_oz_lt?: number
      /** @description Its sender's name has this text in it. */
      sender_contains?: string
      /** @description Its tracking number starts with this text. */
      tracking_prefix?: string
    }
    /**
     * @description Something that the facility can do with a package.
     * @enum {string}
     */
    ActionType:
      | 'scan'
      | 'open_and_scan'
      | 'photograph'
      | 'record_video'
      | 'forward'
      | 'shred'
      | 'dispose'
      | 'return_to_sender'
      | 'hold'
    /** @description An action that matching packages set off. The vendor shows no stored rule, so its fields mirror the request. */
    Rule: {
      /** @description The rule's id. */
      id?: string
      /** @description The agent whose packages it tests. */
      agent_id?: string
      /** @description A label to tell the rule by. */
      name?: string
      /** @description What the rule is for. */
      description?: string | null
      conditions?: components['schemas']['RuleConditions']
      action_type?: components['schemas']['ActionType']
      /** @description The `parameters` of the action. */
      action_params?: components['schemas']['NullableFreeForm']
      /** @description Whether the action waits for approval. */
      requires_approval?: boolean
      /** @description Its rank among the agent's rules. */
      priority?: number
      /** @description Whether the rule is applied. */
      enabled?: boolean
      /** @description When it was made. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description An agent in full. The vendor lists the topics that it covers, but no field names. */
    Agent: {
      /** @description The agent's id. */
      id?: string
      /** @description The name that it was registered under. */
      name?: string
      /** @description The name as it appears in URLs. */
      slug?: string
      /** @description The agent's own host name under the vendor's domain. */
      endpoint?: string
      status?: components['schemas']['ActivityStatus']
      /** @description The name to show to people. */
      display_name?: string | null
      /** @description What the agent is for. */
      description?: string | null
      /** @description Where its events are posted. */
      webhook_url?: string | null
      /** @description What it can do, in your own terms. */
      capabilities?: components['schemas']['NullableFreeForm']
      /** @description Whether the agent is publicly visible. */
      public?: boolean
      /** @description The network addresses at which it can be reached. */
      endpoints?: components['schemas']['FreeForm'][]
      /** @description Its configuration for each agent protocol. */
      protocols?: components['schemas']['FreeForm']
      /** @description Its mailboxes. */
      mailboxes?: components['schemas']['Mailbox'][]
      /** @description The packages that it received last. */
      recent_packages?: components['schemas']['PackageSummary'][]
      /** @description Its rules. */
      rules?: components['schemas']['Rule'][]
      /** @description How the delivery of its events has gone. */
      webhook_health?: {
        /** @description How many events arrived. */
        delivered?: number
        /** @description How many were given up. */
        failed?: number
        /** @description How many are still being tried. */
        pending?: number
      }
      /** @description Its totals. */
      stats?: {
        /** @description How many mailboxes it has. */
        mailbox_count?: number
        /** @description How many packages it has received. */
        package_count?: number
      }
      /** @description When the agent was registered. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description The settings of an agent to replace. Those left out stay as they are. */
    AgentUpdate: {
      /** @description The name to show to people. */
      display_name?: string
      /** @description What the agent is for. */
      description?: string
      webhook_url?: components['schemas']['WebhookUrl']
      /** @description What the agent can do, in your own terms. */
      capabilities?: components['schemas']['FreeForm']
      /** @description Whether the agent is publicly visible. */
      public?: boolean
      status?: components['schemas']['ActivityStatus']
    }
    /** @description An agent's MAILBOX.md. */
    Instructions: {
      /**
       * @description The instructions in Markdown. Their usual sections cover default handling, forwarding, shredding, scanning,
       *     outbound mail, hard rules and how to reach the renter.
       */
      mailbox_md: string
      /** @description Goes up with each edit. Send it as `X-Mailbox-MD-Version`. */
      version: number
      /** @description The hex SHA-256 of `mailbox_md`. */
      hash: string
      /** @description When they were last edited, if ever. */
      updated_at: components['schemas']['NullableTimestamp']
    }
    /** @description An agent key, without its secret. */
    Credential: {
      /** @description The credential's id. */
      id: string
      /** @description The key's first characters, enough to recognize it. */
      key_prefix: string
      /** @description What kind of credential it is. */
      credential_type: 'api_key' | (string & {})
      /** @description What the key may do. No list of the vendor's has every scope, so others can come back. */
      scopes: (
        | 'agent.read'
        | 'agent.write'
        | 'billing.read'
        | 'forward.create'
        | 'mail.send'
        | 'mailbox.read'
        | 'mailbox.write'
        | 'message.send'
        | 'package.read'
        | 'package.write'
        | 'scan.create'
        | 'webhook.manage'
        | 'webhook.read'
        | (string & {})
      )[]
      status: components['schemas']['KeyStatus']
      /** @description When it stops working; null for never. */
      expires_at: components['schemas']['NullableTimestamp']
      /** @description When it was made. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description An agent's keys. */
    CredentialList: {
      /** @description The agent's id. */
      agent_id: string
      /** @description The agent's name. */
      agent_name: string
      /** @description The keys. */
      credentials: components['schemas']['Credential'][]
    }
    /**
     * @description A permission of an agent key. The vendor's lists disagree: operations need `agent.read`, `mailbox.write`,
     *     `mail.send` and `webhook.read`, which its list of grantable scopes omits. Every scope that it names is allowed here.
     * @enum {string}
     */
    Scope:
      | 'agent.read'
      | 'agent.write'
      | 'billing.read'
      | 'forward.create'
      | 'mail.send'
      | 'mailbox.read'
      | 'mailbox.write'
      | 'message.send'
      | 'package.read'
      | 'package.write'
      | 'scan.create'
      | 'webhook.manage'
      | 'webhook.read'
    /** @description A new agent key. */
    CredentialRequest: {
      /** @description What the key may do. */
      scopes: components['schemas']['Scope'][]
      /** @description How many days the key should work for. */
      expires_in_days?: number
      /** @description `test` gives a key that starts with `sk_agent_test_`. `prod` is inferred from member keys. */
      environment?: components['schemas']['KeyEnvironment']
    }
    /** @description An agent key with its secret, which no later reply repeats. */
    IssuedCredential: {
      /** @description The bearer token. */
      key: string
    } & components['schemas']['Credential']
    /** @description The outcome of making an agent key. */
    CredentialCreation: {
      credential: components['schemas']['IssuedCredential']
      /** @description The agent's id. */
      agent_id: string
      /** @description The agent's name. */
      agent_name: string
      /** @description A reminder to save the key now. */
      warning: string
    }
    /** @description One agent key. The wrapper is inferred from the other replies. */
    CredentialReply: {
      credential?: components['schemas']['Credential']
      /** @description The agent's id. */
      agent_id?: string
      /** @description The agent's name. */
      agent_name?: string
    }
    /** @description An announced package. The vendor shows none, so its fields mirror the request. */
    ExpectedShipment: {
      /** @description The shipment's id. */
      id?: string
      /** @description The agent that expects it. */
      agent_id?: string
      /** @description The mailbox that it is addressed to. */
      mailbox_id?: string
      /** @description The number by which an arriving package is matched. */
      tracking_number?: string | null
      /** @description Who brings it. */
      carrier?: string | null
      /** @description What it contains. */
      description?: string | null
      /** @description When it should have arrived. */
      expected_by?: components['schemas']['NullableTimestamp']
      /** @description The action type that its arrival orders. */
      auto_action?: string | null
      /** @description The `parameters` of that action. */
      auto_action_params?: components['schemas']['NullableFreeForm']
      /** @description Whether it is still awaited. */
      status?: 'expected' | 'matched' | 'cancelled' | (string & {})
      /** @description The package that it turned out to be. */
      matched_package_id?: string | null
      /** @description When it was announced. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description An agent's announced packages. The wrapper is inferred. */
    ExpectedShipmentList: {
      /** @description The shipments. */
      expected_shipments?: components['schemas']['ExpectedShipment'][]
    }
    /** @description A package that is on its way. */
    ExpectedShipmentRequest: {
      /** @description The agent's mailbox that it is addressed to. */
      mailbox_id: string
      /** @description The number by which an arriving package is matched. */
      tracking_number?: string
      carrier?: components['schemas']['Carrier']
      /** @description What it contains. */
      description?: string
      /** @description When it should have arrived. */
      expected_by?: components['schemas']['Timestamp']
      /**
       * @description What to order when it arrives. Photos and video are not on offer here.
       * @enum {string}
       */
      auto_action?: 'scan' | 'open_and_scan' | 'forward' | 'shred' | 'dispose' | 'return_to_sender' | 'hold'
      /** @description The `parameters` of that action. */
      auto_action_params?: components['schemas']['FreeForm']
    }
    /** @description One announced package. The wrapper is inferred. */
    ExpectedShipmentReply: {
      expected_shipment?: components['schemas']['ExpectedShipment']
    }
    /** @description An agent's rules. The wrapper is inferred. */
    RuleList: {
      /** @description The rules. */
      rules?: components['schemas']['Rule'][]
    }
    /** @description A new rule. */
    RuleRequest: {
      /** @description A label to tell the rule by. */
      name: string
      /** @description What the rule is for. */
      description?: string
      conditions: components['schemas']['RuleConditions']
      action_type: components['schemas']['ActionType']
      /** @description The `parameters` of the action. */
      action_params?: components['schemas']['FreeForm']
      /**
       * @description Whether the action waits for approval.
       * @default false
       */
      requires_approval?: boolean
      /**
       * @description Its rank among the agent's rules.
       * @default 0
       */
      priority?: number
      /**
       * @description Whether the rule is applied.
       * @default true
       */
      enabled?: boolean
    }
    /** @description One rule. The wrapper is inferred. */
    RuleReply: {
      rule?: components['schemas']['Rule']
    }
    /** @description The parts of a rule to replace. Those left out stay as they are. */
    RuleUpdate: {
      /** @description A label to tell the rule by. */
      name?: string
      /** @description What the rule is for. */
      description?: string
      conditions?: components['schemas']['RuleConditions']
      action_type?: components['schemas']['ActionType']
      /** @description The `parameters` of the action. */
      action_params?: components['schemas']['FreeForm']
      /** @description Whether the action waits for approval. */
      requires_approval?: boolean
      /** @description Its rank among the agent's rules. */
      priority?: number
      /** @description Whether the rule is applied. */
      enabled?: boolean
    }
    /** @description Where a page lies in the whole list. */
    Pagination: {
      /** @description How many items match, on all pages. */
      total: number
      /** @description The page size that was applied. */
      limit: number
      /** @description How many items come before this page. */
      offset: number
      /** @description Whether another page follows. */
      has_more: boolean
    }
    /** @description One page of mailboxes. The wrapper is inferred from the other lists. */
    MailboxPage: {
      /** @description The mailboxes on this page. */
      mailboxes?: components['schemas']['Mailbox'][]
      pagination?: components['schemas']['Pagination']
    }
    /** @description A further mailbox for an agent. */
    MailboxRequest: {
      /** @description One of the member's own agents. */
      agent_id: string
      /** @description An active facility. If absent, the first active one is taken. */
      facility_id?: string
    }
    /** @description One page of packages, as older material of the vendor's shows it. */
    PackagePage: {
      /** @description The packages on this page. */
      packages?: components['schemas']['PackageSummary'][]
      pagination?: components['schemas']['Pagination']
    }
    /**
     * @description What a photo shows.
     * @enum {string}
     */
    PhotoType: 'exterior' | 'label' | 'contents' | 'barcode'
    /** @description A photo as it appears inside a package. */
    PhotoSummary: {
      /**
       * Format: uri
       * @description Where the image is served.
       */
      url: string
      type: components['schemas']['PhotoType']
      /** @description The text recognized in it. */
      ocr_text: string | null
    }
    /** @description A note as it appears inside a package. */
    NoteSummary: {
      /** @description The note's text. */
      note: string
      /** @description The data that was kept with it. */
      metadata: components['schemas']['NullableFreeForm']
      /** @description When it was written. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description One step in a package's history. */
    TimelineEntry: {
      /** @description What happened. */
      event: 'received' | 'photographed' | (string & {})
      /** @description When it happened. */
      timestamp: components['schemas']['Timestamp']
    }
    /** @description A package with its photos, notes and history. */
    Package: {
      /** @description Its photos. `listPackagePhotos` tells more about each. */
      photos: components['schemas']['PhotoSummary'][]
      /** @description The agent's notes on it. */
      notes: components['schemas']['NoteSummary'][]
      /** @description What has happened to it. */
      events: components['schemas']['TimelineEntry'][]
    } & WithRequired<
      components['schemas']['PackageSummary'],
      | 'package_id'
      | 'mailbox_id'
      | 'agent_id'
      | 'agent_name'
      | 'reference_code'
      | 'carrier'
      | 'tracking_number'
      | 'weight_oz'
      | 'dimensions'
      | 'status'
      | 'tags'
      | 'received_at'
    >
    /** @description A photo of a package, with the details of its file. */
    Photo: {
      /** @description The photo's id. */
      id: string
      photo_type: components['schemas']['PhotoType']
      /**
       * Format: uri
       * @description Where the image is served.
       */
      cdn_url: string
      /** @description The file's name. */
      file_name: string
      /** @description The file's size. */
      file_size_bytes: number
      /** @description The file's media type. */
      mime_type: 'image/jpeg' | (string & {})
      /** @description The image's width in pixels. */
      width_px: number
      /** @description The image's height in pixels. */
      height_px: number
      /** @description The text recognized in it. */
      ocr_text: string | null
      /** @description How sure that recognition is, apparently from 0 to 1. */
      ocr_confidence: number | null
      /** @description When it was taken. */
      captured_at: components['schemas']['Timestamp']
      /** @description When it was stored. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description A package's photos. */
    PhotoList: {
      /** @description The photos. */
      photos: components['schemas']['Photo'][]
    }
    /** @description How far an action has come. */
    ActionStatus: 'pending' | 'approved' | 'in_progress' | 'completed' | 'failed' | 'cancelled' | (string & {})
    /**
     * @description How soon the facility should get to an action.
     * @enum {string}
     */
    ActionPriority: 'low' | 'normal' | 'high' | 'urgent'
    /** @description One piece of work on a package. */
    Action: {
      /** @description The action's id. */
      id: string
      /** @description The package that it is for. */
      package_id: string
      action_type: components['schemas']['ActionType']
      status: components['schemas']['ActionStatus']
      priority: components['schemas']['ActionPriority']
      /** @description The details that it was ordered with. */
      parameters: components['schemas']['NullableFreeForm']
      /** @description What it is billed at. */
      cost_cents: number
      /** @description Who or what ordered it. The vendor shows only `agent`; the other values are inferred. */
      triggered_by: 'agent' | 'member' | 'rule' | 'expected_shipment' | (string & {})
      /** @description When it was ordered. */
      created_at: components['schemas']['Timestamp']
      /** @description When it was done. */
      completed_at?: components['schemas']['NullableTimestamp']
      /** @description Why it failed, if it did. */
      error_message?: string | null
    }
    /** @description A package's actions. The wrapper is inferred. */
    ActionList: {
      /** @description The actions. */
      actions?: components['schemas']['Action'][]
    }
    /** @description An action type in any mix of upper and lower case. */
    ActionName:
      | 'scan'
      | 'open_and_scan'
      | 'photograph'
      | 'record_video'
      | 'forward'
      | 'shred'
      | 'dispose'
      | 'return_to_sender'
      | 'hold'
      | (string & {})
    /** @description Work to order on a package. Name it in `action` or in its alias. */
    ActionRequest: {
      /** @description What to do. Letter case does not matter. */
      action?: components['schemas']['ActionName']
      /** @description An alias of `action`. */
      action_type?: components['schemas']['ActionName']
      /** @description Details for this type of action, such as `scan_type`. */
      parameters?: components['schemas']['FreeForm']
      /** @default normal */
      priority?: components['schemas']['ActionPriority']
    } & (
      | {
          /** @description What to do. Letter case does not matter. */
          action: components['schemas']['ActionName']
        }
      | {
          /** @description An alias of `action`. */
          action_type: components['schemas']['ActionName']
        }
    )
    /** @description The outcome of ordering an action. */
    ActionCreation: {
      action_request: components['schemas']['Action']
    }
    /** @description The body of the 409 that refuses a request made under an outdated MAILBOX.md. */
    InstructionsVersionMismatch: {
      /**
       * @description The code of this failure.
       * @constant
       */
      error: 'MAILBOX_MD_VERSION_MISMATCH'
      /** @description The failure in words. */
      message: string
      /** @description The version that the request named. */
      your_version: number
      /** @description The version now in force. */
      current_version: number
      /** @description When the instructions were last edited. */
      updated_at: components['schemas']['Timestamp']
    }
    /** @description The body of a 409 from an operation that checks the MAILBOX.md version. */
    ConflictResponse: components['schemas']['InstructionsVersionMismatch'] | components['schemas']['ErrorResponse']
    /** @description Changes to an action. The vendor names no field, so these mirror the action's own. */
    ActionUpdate: {
      /** @description The state to move it to, such as `approved` or `cancelled`. */
      status?: components['schemas']['ActionStatus']
      priority?: components['schemas']['ActionPriority']
      /** @description Replaces the action's details. */
      parameters?: components['schemas']['FreeForm']
    }
    /** @description One action. The wrapper is inferred from the reply to an order. */
    ActionReply: {
      action_request?: components['schemas']['Action']
    }
    /** @description How fast a package should travel. The vendor names only the default. */
    ServiceLevel: 'ground' | (string & {})
    /** @description The onward shipment of a package. */
    Forwarding: {
      /** @description The forwarding's id. */
      id: string
      /** @description How far it has come. */
      status: 'pending' | (string & {})
      /** @description The recipient's name. */
      to_name: string
      /** @description The street and number. */
      to_line1: string
      /** @description A flat, floor or suite. */
      to_line2: string | null
      /** @description The city. */
      to_city: string
      /** @description The state. */
      to_state: string
      /** @description The ZIP code. */
      to_zip: string
      /** @description The country's code. */
      to_country: string
      service_level: components['schemas']['ServiceLevel']
      /** @description The carrier that was asked for. */
      carrier_preference: string | null
      /** @description Whether the shipment is insured. */
      insurance: boolean
      /** @description Whether the recipient must sign for it. */
      signature_required: boolean
      /** @description The base price plus the charge by weight. */
      estimated_cost_cents: number
      /** @description When it was ordered. */
      created_at: components['schemas']['Timestamp']
      /** @description The new number, once it has shipped. */
      tracking_number?: string | null
      /** @description The carrier that took it. */
      carrier?: string | null
      /** @description The final price, once it is known. */
      cost_cents?: number | null
    }
    /** @description A package's forwardings. The wrapper is inferred. */
    ForwardingList: {
      /** @description The forwardings. */
      forwarding_requests?: components['schemas']['Forwarding'][]
    }
    /** @description Where in the United States to ship a package, and how. */
    ForwardingRequest: {
      /** @description The recipient's name. */
      to_name: string
      /** @description The street and number. */
      to_line1: string
      /** @description A flat, floor or suite. */
      to_line2?: string
      /** @description The city. */
      to_city: string
      /** @description The state. */
      to_state: string
      /** @description The ZIP code. */
      to_zip: string
      /**
       * @description The country's code.
       * @default US
       */
      to_country?: string
      /** @description The carrier to use if possible. */
      carrier_preference?: components['schemas']['Carrier']
      /** @default ground */
      service_level?: components['schemas']['ServiceLevel']
      /**
       * @description Whether to insure the shipment.
       * @default false
       */
      insurance?: boolean
      /**
       * @description Whether the recipient must sign for it.
       * @default false
       */
      signature_required?: boolean
    }
    /** @description The outcome of ordering a forwarding. */
    ForwardingCreation: {
      forwarding_request: components['schemas']['Forwarding']
    }
    /**
     * @description Which part of a package is scanned.
     * @enum {string}
     */
    ScanType: 'label' | 'envelope' | 'document' | 'content'
    /** @description A scan and what was read from it. It is inferred that the results are null until it is done. */
    Scan: {
      /** @description The scan's id. */
      id: string
      scan_type: components['schemas']['ScanType']
      /** @description How far it has come. The vendor shows only `completed`; the other values are inferred. */
      status: 'pending' | 'completed' | 'failed' | (string & {})
      /** @description All of the recognized text. */
      raw_text: string | null
      /** @description The extracted facts, by name. */
      structured_data: components['schemas']['NullableFreeForm']
      /** @description How sure the recognition is, apparently from 0 to 1. */
      confidence: number | null
      /** @description How many pages were scanned. */
      page_count: number | null
      /** @description When it was done. */
      completed_at: components['schemas']['NullableTimestamp']
    }
    /** @description A package's scans. */
    ScanList: {
      /** @description The scans. */
      scans: components['schemas']['Scan'][]
    }
    /** @description A scan to order. The vendor calls no field required, and names no default. */
    ScanRequest: {
      scan_type?: components['schemas']['ScanType']
      /** @description How to process the scan. */
      options?: {
        /** @description The facts to pull out into `structured_data`. */
        extract_fields?: ('sender' | 'amount' | 'date' | (string & {}))[]
      } & {
        [key: string]: unknown
      }
    }
    /** @description One scan. The wrapper is inferred. */
    ScanReply: {
      scan?: components['schemas']['Scan']
    }
    /** @description A tag on a package. */
    Tag: {
      /** @description The tag's id. */
      id: string
      /** @description Its text in lower case. */
      tag: string
      /** @description When it was first added. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description A package's tags. */
    TagList: {
      /** @description The tags. */
      tags: components['schemas']['Tag'][]
    }
    /** @description A tag's text. It is stored in lower case. */
    TagText: string
    /** @description A tag to add. Give it in `tag` or in one of its aliases. */
    TagRequest: {
      tag?: components['schemas']['TagText']
      /** @description An alias of `tag`. */
      label?: components['schemas']['TagText']
      /** @description An alias of `tag`. */
      name?: components['schemas']['TagText']
    } & (
      | {
          tag: components['schemas']['TagText']
        }
      | {
          /** @description An alias of `tag`. */
          label: components['schemas']['TagText']
        }
      | {
          /** @description An alias of `tag`. */
          name: components['schemas']['TagText']
        }
    )
    /** @description One tag. The wrapper is inferred. */
    TagReply: {
      tag?: components['schemas']['Tag']
    }
    /** @description A note on a package. */
    Note: {
      /** @description The note's id. */
      id: string
      /** @description The agent that it belongs to. */
      agent_id: string
    } & components['schemas']['NoteSummary']
    /** @description A package's notes. */
    NoteList: {
      /** @description The notes. */
      notes: components['schemas']['Note'][]
    }
    /** @description A note to add. Give it in `note` or in one of its aliases. */
    NoteRequest: {
      /** @description The note's text. */
      note?: string
      /** @description An alias of `note`. */
      text?: string
      /** @description An alias of `note`. */
      message?: string
      /** @description Data of your own to keep with the note. */
      metadata?: components['schemas']['FreeForm']
    } & (
      | {
          /** @description The note's text. */
          note: string
        }
      | {
          /** @description An alias of `note`. */
          text: string
        }
      | {
          /** @description An alias of `note`. */
          message: string
        }
    )
    /** @description One note. The wrapper is inferred. */
    NoteReply: {
      note?: components['schemas']['Note']
    }
    /**
     * @description How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it
     *     fails on the way or is cancelled before printing. The vendor later added `pending_approval`, for a letter that
     *     waits for consent, and `ready`, which we take to mean printed and not yet posted.
     * @enum {string}
     */
    MailStatus:
      'submitted' | 'printing' | 'mailed' | 'delivered' | 'failed' | 'cancelled' | 'pending_approval' | 'ready'
    /**
     * @description The postal service that a letter goes by, which sets its base price.
     * @enum {string}
     */
    MailClass:
      | 'first_class'
      | 'priority'
      | 'certified'
      | 'certified_return_receipt'
      | 'fedex_ground'
      | 'fedex_express'
      | 'fedex_2day'
      | 'fedex_overnight'
      | 'ups_ground'
      | 'ups_2day'
      | 'ups_next_day'
    /** @description What may be known of a letter. Which of these fields a list shows is not stated. */
    MailSummary: {
      /** @description The letter's id. */
      id?: string
      status?: components['schemas']['MailStatus']
      mail_class?: components['schemas']['MailClass']
      /** @description Whom it is for. */
      recipient_name?: string
      /** @description Their street and number. */
      recipient_line1?: string
      /** @description Their flat, floor or suite. */
      recipient_line2?: string | null
      /** @description Their city. */
      recipient_city?: string
      /** @description Their state. */
      recipient_state?: string
      /** @description Their ZIP code. */
      recipient_zip?: string
      /** @description Their country's code. */
      recipient_country?: string
      /** @description The name in the return address. */
      return_name?: string | null
      /** @description Its street and number. */
      return_line1?: string | null
      /** @description Its second line. */
      return_line2?: string | null
      /** @description Its city. */
      return_city?: string | null
      /** @description Its state. */
      return_state?: string | null
      /** @description Its ZIP code. */
      return_zip?: string | null
      /** @description How many pages the PDF has. */
      page_count?: number
      /** @description Whether it is printed in color. */
      color?: boolean
      /** @description Whether it is printed on both sides. */
      duplex?: boolean
      /** @description The price, surcharges included. */
      cost_cents?: number
      /** @description The same price as text, with its dollar sign. */
      cost_display?: string
      /** @description The package that it answers. */
      package_id?: string | null
      /** @description Its number, once it is posted. */
      tracking_number?: string | null
      /** @description Who carries it. */
      carrier?: string | null
      /** @description Why it failed, if it did. */
      error_message?: string | null
      /** @description When it was submitted. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description One page of letters. The wrapper is inferred from the other lists. */
    MailPage: {
      /** @description The letters on this page. */
      outbound_mail?: components['schemas']['MailSummary'][]
      pagination?: components['schemas']['Pagination']
    }
    /** @description The two letters of a US state. */
    StateCode: string
    /** @description A letter to print and post. */
    MailRequest: {
      /**
       * Format: upload
       * @description The PDF, printed as it is. Its structure and page count are checked. "10 MB" is read as 10 MiB.
       */
      document: Blob | ArrayBuffer | ArrayBufferView
      /** @description Whom the letter is for. */
      recipient_name: string
      /** @description Their street and number. */
      recipient_line1: string
      /** @description Their flat, floor or suite. */
      recipient_line2?: string
      /** @description Their city. */
      recipient_city: string
      /** @description The two letters of their state. */
      recipient_state: components['schemas']['StateCode']
      /** @description Their ZIP code, with or without the +4. */
      recipient_zip: string
      /**
       * @description Their country's code.
       * @default US
       */
      recipient_country?: string
      /** @description Replaces the name in the return address. */
      return_name?: string
      /** @description Replaces the street and number in the return address. */
      return_line1?: string
      /** @description The second line of the return address. */
      return_line2?: string
      /** @description The city of the return address. */
      return_city?: string
      /** @description The two letters of the return address's state. */
      return_state?: components['schemas']['StateCode']
      /** @description The ZIP code of the return address. */
      return_zip?: string
      /** @default first_class */
      mail_class?: components['schemas']['MailClass']
      /**
       * @description Prints in color, at a surcharge for each page.
       * @default false
       */
      color?: boolean
      /**
       * @description Prints on both sides, at a flat surcharge.
       * @default false
       */
      duplex?: boolean
      /** @description The UUID of a received package that this letter answers. */
      package_id?: string
      /** @description Tries the request without posting anything. The source does not show how the reply differs. */
      dry_run?: boolean
      /** @description Holds the letter as `pending_approval` until it is approved. */
      requires_approval?: boolean
    }
    /**
     * Format: uri
     * @description A signed link to the letter's PDF, good for an hour. `getMail` makes a fresh one.
     */
    PdfUrl: string | null
    /** @description A letter, with a link to its PDF. */
    OutboundMail: {
      pdf_url: components['schemas']['PdfUrl']
    } & WithRequired<
      components['schemas']['MailSummary'],
      | 'id'
      | 'status'
      | 'mail_class'
      | 'recipient_name'
      | 'recipient_city'
      | 'recipient_state'
      | 'recipient_zip'
      | 'page_count'
      | 'color'
      | 'duplex'
      | 'cost_cents'
      | 'cost_display'
      | 'created_at'
    >
    /** @description The outcome of submitting a letter. */
    MailCreation: {
      outbound_mail: components['schemas']['OutboundMail']
    }
    /** @description One letter. The wrapper is inferred from the reply to a submission. */
    MailReply: {
      outbound_mail?: components['schemas']['OutboundMail']
    }
    /**
     * @description What a conversation is about.
     * @enum {string}
     */
    MessageCategory: 'billing' | 'support' | 'feature' | 'account' | 'other'
    /** @description A conversation with support. */
    Conversation: {
      /** @description The conversation's id. */
      id: string
      category: components['schemas']['MessageCategory']
      /** @description In a list, the latest message; elsewhere, the opening one. */
      body: string
      /** @description Whether it is still open. Reads show `pending`, which the list's filter does not offer. */
      status: 'active' | 'pending' | 'resolved' | (string & {})
      /** @description When it was opened. */
      created_at: components['schemas']['Timestamp']
      /** @description When it was closed. */
      resolved_at?: components['schemas']['NullableTimestamp']
    }
    /** @description One page of conversations. */
    MessagePage: {
      /** @description The conversations on this page. */
      messages: components['schemas']['Conversation'][]
      pagination: components['schemas']['Pagination']
    }
    /** @description The opening message of a conversation with support. */
    MessageRequest: {
      category: components['schemas']['MessageCategory']
      /** @description What you want to say. */
      body: string
    }
    /** @description A conversation that has just been opened. */
    NewConversation: {
      /** @description The same value as `id`. */
      conversation_id: string
    } & components['schemas']['Conversation']
    /** @description The outcome of writing to support. */
    MessageCreation: {
      message: components['schemas']['NewConversation']
    }
    /** @description One message of a conversation. */
    ThreadMessage: {
      /** @description The message's id. */
      id: string
      /** @description Who wrote it. */
      sender_role: 'member' | 'auto_responder' | (string & {})
      /** @description Its text. */
      body: string
      /** @description When it was written. */
      created_at: components['schemas']['Timestamp']
    }
    /** @description A conversation with all of its messages. */
    ConversationThread: {
      /** @description The automatic answer, once there is one. */
      auto_response: string | null
      /** @description The answer from the vendor's staff, once there is one. */
      admin_response: string | null
      /** @description The messages. */
      messages: components['schemas']['ThreadMessage'][]
    } & WithRequired<components['schemas']['Conversation'], 'resolved_at'>
    /** @description One conversation in full. */
    MessageReply: {
      message: components['schemas']['ConversationThread']
    }
    /** @description The events to deliver. A lone `*` selects all of them. */
    EventFilter: (components['schemas']['EventName'] | '*')[]
    /** @description Only packages from these carriers cause events. Null lets all through. */
    CarrierFilter: components['schemas']['Carrier'][] | null
    /** @description A webhook signing key, without its secret. */
    SigningKey: {
      /** @description The key's id. */
      id: string
      /** @description Its first characters, enough to recognize it. */
      key_prefix: string
      status: components['schemas']['KeyStatus']
      /** @description Whether it is the agent's main key. */
      primary_key: boolean
      /** @description When it was made. */
      created_at: components['schemas']['Timestamp']
      /** @description When it stops being used; null for never. */
      expires_at: components['schemas']['NullableTimestamp']
    }
    /** @description How an agent's events are delivered. */
    WebhookSettings: {
      /**
       * Format: uri
       * @description Where events are posted; null for nowhere.
       */
      webhook_url: string | null
      /** @description Whether events are delivered at all. */
      enabled: boolean
      event_types: components['schemas']['EventFilter']
      carrier_filter: components['schemas']['CarrierFilter']
      /** @description Packages lighter than this many ounces cause no events. Null lets all through. */
      min_weight_oz: number | null
      /** @description The agent's signing keys. */
      signing_keys: components['schemas']['SigningKey'][]
      auth_type?: components['schemas']['WebhookAuthType']
      payload_format?: components['schemas']['PayloadFormat']
    }
    /** @description New webhook settings for an agent. Presumably those left out stay as they are. */
    WebhookSettingsUpdate: {
      /** @description The agent in question. A member key must name it; an agent key implies it. */
      agent_id?: string
      /**
       * Format: uri
       * @description The HTTPS URL to post events to. Null stops the deliveries.
       */
      webhook_url?: string | null
      /** @description Whether events are delivered at all. */
      enabled?: boolean
      event_types?: components['schemas']['EventFilter']
      carrier_filter?: components['schemas']['CarrierFilter']
      /** @description Packages lighter than this many ounces cause no events. Null lets all through. */
      min_weight_oz?: number | null
      auth_type?: components['schemas']['WebhookAuthType']
      /** @description The token that `bearer` and `header` deliveries carry. */
      auth_token?: string
      payload_format?: components['schemas']['PayloadFormat']
    }
    /** @description The settings after a change. They probably have the fields of a read, but none is certain. */
    UpdatedWebhookSettings: {
      /**
       * Format: uri
       * @description Where events are posted; null for nowhere.
       */
      webhook_url?: string | null
      /** @description Whether events are delivered at all. */
      enabled?: boolean
      event_types?: components['schemas']['EventFilter']
      carrier_filter?: components['schemas']['CarrierFilter']
      /** @description Packages lighter than this many ounces cause no events. Null lets all through. */
      min_weight_oz?: number | null
      /** @description The agent's signing keys. */
      signing_keys?: components['schemas']['SigningKey'][]
      auth_type?: components['schemas']['WebhookAuthType']
      payload_format?: components['schemas']['PayloadFormat']
    }
    /**
     * @description How the delivery of an event stands.
     * @enum {string}
     */
    DeliveryStatus: 'pending' | 'delivered' | 'failed'
    /** @description An event in the delivery history. */
    EventRecord: {
      /** @description The record's id. The delivered body does not carry it. */
      id: string
      /** @description The agent that it was for. */
      agent_id: string
      /** @description The package that it concerns, if any. */
      package_id: string | null
      /** @description The mailbox that it concerns, if any. */
      mailbox_id: string | null
      event_type: components['schemas']['EventName']
      status: components['schemas']['DeliveryStatus']
      /** @description When it happened. */
      created_at: components['schemas']['Timestamp']
      /** @description When the receiver accepted it. */
      delivered_at: components['schemas']['NullableTimestamp']
    }
    /** @description One page of the delivery history. */
    EventRecordPage: {
      /** @description The events on this page. */
      events: components['schemas']['EventRecord'][]
      pagination: components['schemas']['Pagination']
    }
    /** @description An event in the delivery history, with the body that was sent. */
    EventRecordWithPayload: {
      /** @description The body of the webhook that `event_type` names. */
      payload: {
        /** @description In mail events, the signed link that was sent. */
        pdf_url?: components['schemas']['PdfUrl']
      } & {
        [key: string]: unknown
      }
    } & components['schemas']['EventRecord']
    /** @description One try at delivering an event. */
    DeliveryAttempt: {
      /** @description Which try it was, counting from 1. */
      attempt_number: number
      /** @description The receiver's status, if it answered. */
      http_status_code: number | null
      /** @description How long the receiver took. */
      response_time_ms: number | null
      /** @description Whether the receiver accepted the event. */
      success: boolean
      /** @description What went wrong; null on success. */
      error_message: string | null
      /** @description When the try was made. */
      attempted_at: components['schemas']['Timestamp']
    }
    /** @description An event and each try at delivering it. */
    EventDelivery: {
      event: components['schemas']['EventRecordWithPayload']
      /** @description The tries. */
      delivery_attempts: components['schemas']['DeliveryAttempt'][]
    }
    /** @description A kind of billable work. These names are not those of the webhooks. */
    UsageType: 'package.forwarded' | 'package.scan' | 'package.photograph' | (string & {})
    /** @description The totals of one kind of work. */
    UsageTotal: {
      /** @description How many charges there are. */
      count: number
      /** @description Their sum. */
      total_cents: number
    }
    /** @description The totals of a period. */
    UsageSummary: {
      /** @description How many charges there are. */
      total_events: number
      /** @description Their sum. */
      total_cents: number
      /** @description The part that has been invoiced. */
      billed_cents: number
      /** @description The part that has yet to be. */
      unbilled_cents: number
      /** @description The totals for each kind of work, keyed by its name. */
      by_type: {
        [key: string]: components['schemas']['UsageTotal']
      }
    }
    /** @description One charge. The vendor shows none, so its fields follow the filters and totals. */
    UsageEvent: {
      /** @description The charge's id. */
      id?: string
      /** @description The agent that incurred it. */
      agent_id?: string | null
      /** @description The package that was worked on, if any. */
      package_id?: string | null
      event_type?: components['schemas']['UsageType']
      /** @description The amount. */
      total_cents?: number
      /** @description Whether it has been invoiced. */
      billed?: boolean
      /** @description When it was incurred. */
      created_at?: components['schemas']['Timestamp']
    }
    /** @description The charges of a period, as totals and as one page of single events. */
    Usage: {
      /** @description The span that is covered. */
      period: {
        /** @description Its first moment. */
        start: components['schemas']['Timestamp']
        /** @description Its last moment. */
        end: components['schemas']['Timestamp']
      }
      summary: components['schemas']['UsageSummary']
      /** @description The charges on this page. */
      events: components['schemas']['UsageEvent'][]
      pagination: components['schemas']['Pagination']
    }
    /** @description A tool as the Model Context Protocol defines it. */
    McpTool: {
      /** @description The name to call it by. The vendor names 13 of its 15. */
      name:
        | 'get_mailbox'
        | 'list_packages'
        | 'get_package'
        | 'get_package_photos'
        | 'request_action'
        | 'request_scan'
        | 'get_scan_results'
        | 'add_tag'
        | 'add_note'
        | 'create_rule'
        | 'register_expected'
        | 'get_usage'
        | 'update_webhook'
        | (string & {})
      /** @description What it does. */
      description?: string
      /** @description The JSON Schema of its arguments. */
      inputSchema: components['schemas']['FreeForm']
    }
    /** @description The tools of the vendor's MCP server. The wrapper is inferred from MCP's own `tools/list`. */
    McpToolCatalog: {
      /** @description The revision of MCP that the server speaks. */
      protocolVersion?: string
      /** @description The tools. */
      tools?: components['schemas']['McpTool'][]
    }
    /** @description One ability on an A2A agent card. */
    A2aSkill: {
      /** @description The skill's id. */
      id:
        | 'provision-address'
        | 'receive-packages'
        | 'package-forwarding'
        | 'document-scanning'
        | 'package-actions'
        | 'standing-instructions'
        | 'expected-shipment-matching'
        | 'agent-memory'
        | 'webhook-notifications'
        | (string & {})
      /** @description Its name for people. */
      name: string
      /** @description What it does. */
      description: string
      /** @description Keywords to find it by. */
      tags: string[]
    }
    /** @description The service as an agent card of the Agent-to-Agent protocol, version 0.3. */
    A2aAgentCard: {
      /** @description The version of A2A that the card follows. */
      protocolVersion: string
      /** @description The service's name. */
      name: string
      /** @description What it offers. */
      description: string
      /**
       * Format: uri
       * @description Where it takes A2A requests.
       */
      url: string
      /** @description Its own version. */
      version: string
      /** @description The optional parts of A2A that it supports. */
      capabilities: components['schemas']['FreeForm']
      /** @description The ways to authenticate, by name. */
      securitySchemes?: components['schemas']['FreeForm']
      /** @description The media types that it accepts. */
      defaultInputModes: string[]
      /** @description The media types that it produces. */
      defaultOutputModes: string[]
      /** @description What it can be asked to do. */
      skills: components['schemas']['A2aSkill'][]
    }
    /** @description The service across all of its protocols. The vendor lists the topics, but no field names or types. */
    OpenClawAgentCard: {
      /** @description The service's name. */
      name?: string
      /** @description What it offers. */
      description?: string
      /** @description Where each protocol is served. */
      endpoints?: unknown
      /** @description What the service can do. */
      capabilities?: unknown
      /** @description The ways to authenticate. */
      authentication?: unknown
      /** @description How to get an account. */
      onboarding?: unknown
      /** @description What it costs. */
      pricing?: unknown
    }
    /** @description The body of `package.received`. */
    PackageReceivedEvent: {
      /** @description The package's id. */
      package_id: string
      /** @description The mailbox that the package came to. */
      mailbox_id?: string
      /** @description That mailbox's reference code. */
      suite?: string
      /** @description The agent's name. */
      agent?: string
      carrier: components['schemas']['Carrier']
      /** @description The carrier's number for the package. */
      tracking?: string | null
      /** @description The same number, in bodies that have no `tracking`. */
      tracking_number?: string | null
      /** @description Its weight in ounces. */
      weight_oz: number | null
      dimensions?: components['schemas']['Dimensions']
      /** @description The URLs of its photos. */
      photos?: string[]
      /** @description When the facility checked it in. */
      received_at?: components['schemas']['Timestamp']
    } & components['schemas']['AgentEvent']
    /** @description The body of `package.status_changed`. */
    PackageStatusChangedEvent: {
      /** @description The package's id. */
      package_id?: string
      /** @description The mailbox that the package came to. */
      mailbox_id?: string
      /** @description The state that it is in now. */
      status?: components['schemas']['PackageStatus']
      /** @description The state that it has left. */
      previous_status?: components['schemas']['PackageStatus']
    } & components['schemas']['AgentEvent']
    /** @description The body of `package.forwarding_requested`. */
    ForwardingRequestedEvent: {
      /** @description The package's id. */
      package_id?: string
      /** @description The mailbox that the package came to. */
      mailbox_id?: string
      /** @description The forwarding's id. */
      forwarding_request_id?: string
      /** @description How far the forwarding has come. */
      status?: 'pending' | (string & {})
      /** @description What it is expected to cost. */
      estimated_cost_cents?: number
    } & components['schemas']['AgentEvent']
    /** @description The body of the `action.*` events. */
    ActionEvent: {
      /** @description The package's id. */
      package_id?: string
      /** @description The mailbox that the package came to. */
      mailbox_id?: string
      /** @description The action's id. */
      action_id?: string
      action_type?: components['schemas']['ActionType']
      status?: components['schemas']['ActionStatus']
      /** @description What the action is billed at. */
      cost_cents?: number
      /** @description In `action.failed`, the cause. */
      error_message?: string | null
    } & components['schemas']['AgentEvent']
    /** @description The body of the `mail.*` events. */
    MailEvent: {
      /** @description The letter's id. */
      outbound_mail_id: string
      status: components['schemas']['MailStatus']
      mail_class: components['schemas']['MailClass']
      /** @description Whom it is for. */
      recipient_name?: string
      /** @description Their street and number. */
      recipient_line1?: string
      /** @description Their flat, floor or suite. */
      recipient_line2?: string | null
      /** @description Their city. */
      recipient_city?: string
      /** @description Their state. */
      recipient_state?: string
      /** @description Their ZIP code. */
      recipient_zip?: string
      /** @description Their country's code. */
      recipient_country?: string
      /** @description Its number, once it is posted. */
      tracking_number?: string | null
      /** @description Who carries it. */
      carrier?: string | null
      /** @description The price, surcharges included. */
      cost_cents?: number
      pdf_url?: components['schemas']['PdfUrl']
      /** @description The vendor does not explain it. Presumably it is where the letter can be read back. */
      callback_url?: string | null
      /** @description In `mail.failed`, the cause. */
      error_message?: string | null
    } & components['schemas']['AgentEvent']
    /** @description The body of the 402 that refuses a letter for lack of credit. */
    InsufficientCredits: {
      /**
       * Format: uri
       * @description The page on which to buy more.
       */
      billing_url: string
    } & components['schemas']['ErrorResponse']
    /**
     * @description How a delivery proves its origin, by a signature, a bearer token or a token in a header.
     * @enum {string}
     */
    WebhookAuthType: 'hmac' | 'bearer' | 'header'
    /** @description How event bodies are laid out. The webhooks here describe what is sent when none is chosen. */
    PayloadFormat: 'openclaw' | (string & {})
  }
  responses: {
    /** @description A parameter or the body is not acceptable. */
    Invalid: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description An account already uses this email address. */
    EmailTaken: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The allowance for the current minute is used up. */
    RateLimited: {
      headers: {
        'Retry-After': components['headers']['RetryAfter']
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The fault is on the vendor's side. */
    ServerError: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The key is absent, malformed, unknown, revoked or expired, or its member or facility is out of service. */
    Unauthorized: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "This key is past its expiry date.",
         *       "reason": "key_expired"
         *     }
         */
        'application/json': components['schemas']['AuthErrorResponse']
      }
    }
    /** @description The key lacks a scope that the operation needs. A key of the wrong type presumably gets the same reply. */
    Forbidden: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "This key may not do that.",
         *       "reason": "insufficient_scope"
         *     }
         */
        'application/json': components['schemas']['AuthErrorResponse']
      }
    }
    /**
     * @description The body is not acceptable, or a precondition that the operation describes is not met, such as a cap. The vendor
     *     states the preconditions but not their status.
     */
    InvalidOrOverLimit: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description Something that the request names does not exist, or is out of this key's sight. */
    NotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description This is the key that authenticates the request. The vendor states the rule but not the status. */
    KeyInUse: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The key is already revoked or has expired. The vendor states the rule but not the status. */
    KeyNotActive: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description Another agent has this name. The vendor shows the error, and gives 409 to duplicates in general. */
    AgentNameTaken: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /**
     * @description Presumably any 2xx ends the delivery. The vendor's delivery history shows a second attempt after a 500, but no
     *     schedule or timeout is stated.
     */
    Acknowledged: {
      headers: {
        [name: string]: unknown
      }
      content?: never
    }
    /** @description The shipment has already been matched or cancelled. */
    ShipmentSettled: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The request is not acceptable, or it lacks `X-Mailbox-MD-Version`, in which case `error` is the code. */
    InvalidOrUnversioned: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /**
     * @description `X-Mailbox-MD-Version` is not the current version. It is inferred that a package or action whose state rules out
     *     the request gets a 409 too, with the plain error body.
     */
    ActionConflict: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "MAILBOX_MD_VERSION_MISMATCH",
         *       "message": "The instructions changed after you read them.",
         *       "your_version": 1,
         *       "current_version": 4,
         *       "updated_at": "2026-10-02T07:45:19Z"
         *     }
         */
        'application/json': components['schemas']['ConflictResponse']
      }
    }
    /** @description The package has left the facility or was destroyed. */
    PackageGone: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /** @description The agent has no active mailbox to send from. */
    NoActiveMailbox: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
    /**
     * @description `X-Mailbox-MD-Version` is not the current version, or the letter duplicates an earlier one. It is inferred that
     *     an `Idempotency-Key` reused for another letter gets a 409 too.
     */
    MailConflict: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "MAILBOX_MD_VERSION_MISMATCH",
         *       "message": "The instructions changed after you read them.",
         *       "your_version": 1,
         *       "current_version": 4,
         *       "updated_at": "2026-10-02T07:45:19Z"
         *     }
         */
        'application/json': components['schemas']['ConflictResponse']
      }
    }
    /** @description The letter is past the point at which it can be withdrawn. */
    NotCancellable: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': components['schemas']['ErrorResponse']
      }
    }
  }
  parameters: {
    /**
     * @description The key's id, which is not the key itself.
     * @example d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8
     */
    ApiKeyId: string
    /** @description The most items that a page may hold. */
    Limit: number
    /** @description How many items to skip. */
    Offset: number
    /**
     * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
     *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
     * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
     */
    WebhookSignature: string
    /**
     * @description The agent's id. With an agent key, `me` stands for the key's own agent.
     * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
     */
    AgentId: string
    /**
     * @description The credential's id, which is not the key itself.
     * @example 95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59
     */
    CredentialId: string
    /**
     * @description The rule's id.
     * @example 48c0f5b7-e219-4a36-bd84-7a3e91c6d025
     */
    RuleId: string
    /** @description Narrows a member key's results to one agent. An agent key always gets its own, and this is ignored. */
    AgentFilter: string
    /**
     * @description The package's id.
     * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
     */
    PackageId: string
    /**
     * @description The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409. An agent key
     *     must send it; a member key need not.
     * @example 1
     */
    InstructionsVersion: number
    /**
     * @description Names one intended letter, so that a retry does not post it twice. The vendor gives no lifetime for it.
     * @example 0e8d5c37-b4a2-49f1-9376-5fa1c20d8e4b
     */
    IdempotencyKey: string
    /**
     * @description The letter's id.
     * @example f63b2a08-71de-4c94-85a3-c9e4d1067b2f
     */
    MailId: string
    /**
     * @description The agent in question. A member key must name it; an agent key implies it, and this is ignored.
     * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
     */
    AgentSelector: string
  }
  requestBodies: never
  headers: {
    /**
     * @description Seconds to wait before the next request. The vendor does not mention this header.
     * @example 23
     */
    RetryAfter: number
  }
  pathItems: never
}
export type $defs = Record<string, never>
export interface operations {
  signUp: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description Who the account is for. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "email": "operator@example.com",
         *       "password": "lantern-otter-58-quilt",
         *       "full_name": "Example Operator",
         *       "needs": "A street address for supplier invoices and the odd parcel."
         *     }
         */
        'application/json': components['schemas']['SignupRequest']
      }
    }
    responses: {
      /** @description The account exists, and the email is on its way. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "message": "We have written to operator@example.com.",
           *       "next_steps": {
           *         "verify_email": "Follow the link in that email.",
           *         "complete_kyc": "https://dashboard.example.com/identity",
           *         "after_kyc": "Pay for a plan, then register an agent."
           *       }
           *     }
           */
          'application/json': components['schemas']['Signup']
        }
      }
      400: components['responses']['Invalid']
      409: components['responses']['EmailTaken']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  joinWaitlist: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description Who is interested, and in what. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "email": "lab@example.org",
         *       "needs": "An address near Boston for lab samples."
         *     }
         */
        'application/json': components['schemas']['WaitlistRequest']
      }
    }
    responses: {
      /** @description The address is on the list. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true
           *     }
           */
          'application/json': components['schemas']['WaitlistConfirmation']
        }
      }
      400: components['responses']['Invalid']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listApiKeys: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The keys. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "api_keys": [
           *         {
           *           "id": "d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8",
           *           "key_prefix": "sk_live_h7Rq",
           *           "name": "nightly-sync",
           *           "environment": "prod",
           *           "status": "active",
           *           "expires_at": "2026-10-21T09:15:00Z",
           *           "created_at": "2026-09-21T09:15:00Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['ApiKeyList']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  createApiKey: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The key's label and lifetime. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "name": "nightly-sync",
         *       "environment": "prod",
         *       "expires_in_days": 30
         *     }
         */
        'application/json': components['schemas']['ApiKeyRequest']
      }
    }
    responses: {
      /** @description The key, with its secret. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "api_key": {
           *         "id": "d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8",
           *         "key": "sk_live_h7Rq-example-only",
           *         "key_prefix": "sk_live_h7Rq",
           *         "name": "nightly-sync",
           *         "environment": "prod",
           *         "status": "active",
           *         "expires_at": "2026-10-21T09:15:00Z",
           *         "created_at": "2026-09-21T09:15:00Z"
           *       },
           *       "warning": "Save the key now, as no later reply has it."
           *     }
           */
          'application/json': components['schemas']['ApiKeyCreation']
        }
      }
      400: components['responses']['InvalidOrOverLimit']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getApiKey: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The key's id, which is not the key itself.
         * @example d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8
         */
        id: components['parameters']['ApiKeyId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The key, without its secret. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "api_key": {
           *         "id": "d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8",
           *         "key_prefix": "sk_live_h7Rq",
           *         "name": "nightly-sync",
           *         "environment": "prod",
           *         "status": "active",
           *         "expires_at": "2026-10-21T09:15:00Z",
           *         "created_at": "2026-09-21T09:15:00Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['ApiKeyReply']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  revokeApiKey: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The key's id, which is not the key itself.
         * @example d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8
         */
        id: components['parameters']['ApiKeyId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The key no longer works. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "id": "d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8",
           *       "status": "revoked"
           *     }
           */
          'application/json': components['schemas']['Confirmation']
        }
      }
      400: components['responses']['KeyInUse']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  rotateApiKey: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The key's id, which is not the key itself.
         * @example d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8
         */
        id: components['parameters']['ApiKeyId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The new key, with its secret. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "api_key": {
           *         "id": "1f85b3c6-a920-47de-b451-8c0d6e2f97a3",
           *         "key": "sk_live_Wm29-example-only",
           *         "key_prefix": "sk_live_Wm29",
           *         "name": "nightly-sync",
           *         "environment": "prod",
           *         "status": "active",
           *         "created_at": "2026-10-05T11:02:44Z"
           *       },
           *       "rotated_from": {
           *         "id": "d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8"
           *       },
           *       "warning": "Save the key now. The old one has stopped working."
           *     }
           */
          'application/json': components['schemas']['ApiKeyRotation']
        }
      }
      400: components['responses']['KeyNotActive']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listAgents: {
    parameters: {
      query?: {
        /** @description Keeps only the agents in this state. */
        status?: components['schemas']['ActivityStatus']
        /** @description The most items that a page may hold. */
        limit?: components['parameters']['Limit']
        /** @description How many items to skip. */
        offset?: components['parameters']['Offset']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of agents. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "agents": [
           *         {
           *           "id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "name": "records-clerk",
           *           "slug": "records-clerk",
           *           "status": "active",
           *           "mailbox_count": 1,
           *           "package_count": 1,
           *           "created_at": "2026-09-01T08:00:12Z"
           *         }
           *       ],
           *       "total": 1,
           *       "limit": 20,
           *       "offset": 0
           *     }
           */
          'application/json': components['schemas']['AgentPage']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  createAgent: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The agent's name and settings. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "name": "returns-desk",
         *       "display_name": "Returns Desk",
         *       "description": "Checks in what customers send back.",
         *       "webhook_url": "https://hooks.example.com/mailbox",
         *       "public": false
         *     }
         */
        'application/json': components['schemas']['AgentRequest']
      }
    }
    responses: {
      /** @description The agent, its address and its signing key. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "c35d90f4-6a18-4e7b-92b6-0f4a7d1e83c9",
           *       "name": "returns-desk",
           *       "slug": "returns-desk",
           *       "endpoint": "returns-desk.mailbox.bot",
           *       "status": "active",
           *       "mailbox": {
           *         "id": "MB-9H5N3X7C",
           *         "reference_code": "9H5N",
           *         "facility_id": "3e70a6d9-52c1-4b8f-a043-96d2f5b8c17e",
           *         "facility_address": {
           *           "line1": "600 Quarry Road",
           *           "line2": "Ref 9H5N",
           *           "city": "Reno",
           *           "state": "NV",
           *           "zip": "89502"
           *         }
           *       },
           *       "webhook_signing_key": "whsk_p4Tz-example-only",
           *       "created_at": "2026-09-21T09:20:31Z"
           *     }
           */
          'application/json': components['schemas']['CreatedAgent']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      409: components['responses']['AgentNameTaken']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getAgent: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The agent. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "name": "records-clerk",
           *       "slug": "records-clerk",
           *       "endpoint": "records-clerk.mailbox.bot",
           *       "status": "active",
           *       "display_name": "Records Clerk",
           *       "description": "Files the company's post.",
           *       "webhook_url": "https://hooks.example.com/mailbox",
           *       "public": false,
           *       "recent_packages": [
           *         {
           *           "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *           "carrier": "ups",
           *           "status": "stored"
           *         }
           *       ],
           *       "rules": [],
           *       "webhook_health": {
           *         "delivered": 1,
           *         "failed": 0,
           *         "pending": 0
           *       },
           *       "stats": {
           *         "mailbox_count": 1,
           *         "package_count": 1
           *       },
           *       "created_at": "2026-09-01T08:00:12Z"
           *     }
           */
          'application/json': components['schemas']['Agent']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  deactivateAgent: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The agent is inactive. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "status": "inactive"
           *     }
           */
          'application/json': components['schemas']['Confirmation']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  updateAgent: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** @description The new values. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "display_name": "Head Clerk",
         *       "description": "Files the post and answers it."
         *     }
         */
        'application/json': components['schemas']['AgentUpdate']
      }
    }
    responses: {
      /** @description The agent after the change. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "name": "records-clerk",
           *       "slug": "records-clerk",
           *       "status": "active",
           *       "display_name": "Head Clerk",
           *       "description": "Files the post and answers it.",
           *       "created_at": "2026-09-01T08:00:12Z"
           *     }
           */
          'application/json': components['schemas']['Agent']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getInstructions: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The instructions and their version. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
           *       "version": 1,
           *       "hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc",
           *       "updated_at": "2026-09-01T08:00:12Z"
           *     }
           */
          'application/json': components['schemas']['Instructions']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listAgentCredentials: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The keys. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "agent_name": "records-clerk",
           *       "credentials": [
           *         {
           *           "id": "95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59",
           *           "key_prefix": "sk_agent_J6vb3",
           *           "credential_type": "api_key",
           *           "scopes": [
           *             "mailbox.read",
           *             "package.read"
           *           ],
           *           "status": "active",
           *           "expires_at": "2026-10-05T09:24:08Z",
           *           "created_at": "2026-09-21T09:24:08Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['CredentialList']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  createAgentCredential: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** @description The key's scopes and lifetime. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "scopes": [
         *         "mailbox.read",
         *         "package.read"
         *       ],
         *       "expires_in_days": 14
         *     }
         */
        'application/json': components['schemas']['CredentialRequest']
      }
    }
    responses: {
      /** @description The key, with its secret. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "credential": {
           *         "id": "95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59",
           *         "key": "sk_agent_J6vb3-example-only",
           *         "key_prefix": "sk_agent_J6vb3",
           *         "credential_type": "api_key",
           *         "scopes": [
           *           "mailbox.read",
           *           "package.read"
           *         ],
           *         "status": "active",
           *         "expires_at": "2026-10-05T09:24:08Z",
           *         "created_at": "2026-09-21T09:24:08Z"
           *       },
           *       "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "agent_name": "records-clerk",
           *       "warning": "Save the key now, as no later reply has it."
           *     }
           */
          'application/json': components['schemas']['CredentialCreation']
        }
      }
      400: components['responses']['InvalidOrOverLimit']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getAgentCredential: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
        /**
         * @description The credential's id, which is not the key itself.
         * @example 95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59
         */
        credential_id: components['parameters']['CredentialId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The key, without its secret. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "credential": {
           *         "id": "95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59",
           *         "key_prefix": "sk_agent_J6vb3",
           *         "credential_type": "api_key",
           *         "scopes": [
           *           "mailbox.read",
           *           "package.read"
           *         ],
           *         "status": "active",
           *         "expires_at": "2026-10-05T09:24:08Z",
           *         "created_at": "2026-09-21T09:24:08Z"
           *       },
           *       "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "agent_name": "records-clerk"
           *     }
           */
          'application/json': components['schemas']['CredentialReply']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  revokeAgentCredential: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
        /**
         * @description The credential's id, which is not the key itself.
         * @example 95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59
         */
        credential_id: components['parameters']['CredentialId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The key no longer works. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "id": "95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59",
           *       "status": "revoked"
           *     }
           */
          'application/json': components['schemas']['Confirmation']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listExpectedShipments: {
    parameters: {
      query?: {
        /** @description Keeps only the shipments in this state. */
        status?: 'expected' | 'matched' | 'cancelled'
      }
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The shipments. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "expected_shipments": [
           *         {
           *           "id": "0ac5d871-f3e6-4925-b1d9-68f2a4c07e35",
           *           "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "mailbox_id": "MB-4Q8D6T2W",
           *           "tracking_number": "4829105736",
           *           "carrier": "dhl",
           *           "description": "Countersigned contracts from Lisbon.",
           *           "expected_by": null,
           *           "auto_action": "hold",
           *           "auto_action_params": null,
           *           "status": "expected",
           *           "matched_package_id": null,
           *           "created_at": "2026-09-24T13:37:26Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['ExpectedShipmentList']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  createExpectedShipment: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** @description The package, and what to do when it comes. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "mailbox_id": "MB-4Q8D6T2W",
         *       "tracking_number": "4829105736",
         *       "carrier": "dhl",
         *       "description": "Countersigned contracts from Lisbon.",
         *       "auto_action": "hold"
         *     }
         */
        'application/json': components['schemas']['ExpectedShipmentRequest']
      }
    }
    responses: {
      /** @description The shipment, now awaited. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "expected_shipment": {
           *         "id": "0ac5d871-f3e6-4925-b1d9-68f2a4c07e35",
           *         "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *         "mailbox_id": "MB-4Q8D6T2W",
           *         "tracking_number": "4829105736",
           *         "carrier": "dhl",
           *         "description": "Countersigned contracts from Lisbon.",
           *         "expected_by": null,
           *         "auto_action": "hold",
           *         "auto_action_params": null,
           *         "status": "expected",
           *         "matched_package_id": null,
           *         "created_at": "2026-09-24T13:37:26Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['ExpectedShipmentReply']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  cancelExpectedShipment: {
    parameters: {
      query: {
        /**
         * @description The expected shipment's id.
         * @example 0ac5d871-f3e6-4925-b1d9-68f2a4c07e35
         */
        shipment_id: string
      }
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The shipment is cancelled. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "id": "0ac5d871-f3e6-4925-b1d9-68f2a4c07e35",
           *       "status": "cancelled"
           *     }
           */
          'application/json': components['schemas']['Confirmation']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['ShipmentSettled']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listRules: {
    parameters: {
      query?: {
        /** @description True keeps only the enabled rules. False lifts that restriction, as we read the vendor's wording. */
        enabled?: boolean
      }
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The rules. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "rules": [
           *         {
           *           "id": "48c0f5b7-e219-4a36-bd84-7a3e91c6d025",
           *           "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "name": "Keep the landlord's letters",
           *           "description": null,
           *           "conditions": {
           *             "sender_contains": "Harlow",
           *             "weight_oz_lt": 8
           *           },
           *           "action_type": "hold",
           *           "action_params": null,
           *           "requires_approval": false,
           *           "priority": 2,
           *           "enabled": true,
           *           "created_at": "2026-09-24T13:45:09Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['RuleList']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  createRule: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** @description The conditions and the action. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "name": "Keep the landlord's letters",
         *       "conditions": {
         *         "sender_contains": "Harlow",
         *         "weight_oz_lt": 8
         *       },
         *       "action_type": "hold",
         *       "priority": 2
         *     }
         */
        'application/json': components['schemas']['RuleRequest']
      }
    }
    responses: {
      /** @description The rule as it is stored. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "rule": {
           *         "id": "48c0f5b7-e219-4a36-bd84-7a3e91c6d025",
           *         "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *         "name": "Keep the landlord's letters",
           *         "description": null,
           *         "conditions": {
           *           "sender_contains": "Harlow",
           *           "weight_oz_lt": 8
           *         },
           *         "action_type": "hold",
           *         "action_params": null,
           *         "requires_approval": false,
           *         "priority": 2,
           *         "enabled": true,
           *         "created_at": "2026-09-24T13:45:09Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['RuleReply']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  deleteRule: {
    parameters: {
      query: {
        /**
         * @description The rule's id.
         * @example 48c0f5b7-e219-4a36-bd84-7a3e91c6d025
         */
        rule_id: components['parameters']['RuleId']
      }
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The rule is gone. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "id": "48c0f5b7-e219-4a36-bd84-7a3e91c6d025"
           *     }
           */
          'application/json': components['schemas']['Confirmation']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  updateRule: {
    parameters: {
      query: {
        /**
         * @description The rule's id.
         * @example 48c0f5b7-e219-4a36-bd84-7a3e91c6d025
         */
        rule_id: components['parameters']['RuleId']
      }
      header?: never
      path: {
        /**
         * @description The agent's id. With an agent key, `me` stands for the key's own agent.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id: components['parameters']['AgentId']
      }
      cookie?: never
    }
    /** @description The new values. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "requires_approval": true,
         *       "priority": 5
         *     }
         */
        'application/json': components['schemas']['RuleUpdate']
      }
    }
    responses: {
      /** @description The rule after the change. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "rule": {
           *         "id": "48c0f5b7-e219-4a36-bd84-7a3e91c6d025",
           *         "name": "Keep the landlord's letters",
           *         "conditions": {
           *           "sender_contains": "Harlow",
           *           "weight_oz_lt": 8
           *         },
           *         "action_type": "hold",
           *         "requires_approval": true,
           *         "priority": 5,
           *         "enabled": true
           *       }
           *     }
           */
          'application/json': components['schemas']['RuleReply']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listMailboxes: {
    parameters: {
      query?: {
        /** @description Narrows a member key's results to one agent. An agent key always gets its own, and this is ignored. */
        agent_id?: components['parameters']['AgentFilter']
        /** @description Keeps only the mailboxes in this state. */
        status?: components['schemas']['ActivityStatus']
        /** @description The most items that a page may hold. */
        limit?: components['parameters']['Limit']
        /** @description How many items to skip. */
        offset?: components['parameters']['Offset']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of mailboxes. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "mailboxes": [
           *         {
           *           "id": "MB-4Q8D6T2W",
           *           "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "reference_code": "4Q8D",
           *           "status": "active",
           *           "facility": {
           *             "id": "3e70a6d9-52c1-4b8f-a043-96d2f5b8c17e",
           *             "name": "Reno Depot",
           *             "address": {
           *               "line1": "600 Quarry Road",
           *               "line2": "Ref 4Q8D",
           *               "city": "Reno",
           *               "state": "NV",
           *               "zip": "89502"
           *             }
           *           },
           *           "carriers": [
           *             "ups",
           *             "fedex",
           *             "ontrac"
           *           ],
           *           "created_at": "2026-09-01T08:00:12Z"
           *         }
           *       ],
           *       "pagination": {
           *         "total": 1,
           *         "limit": 20,
           *         "offset": 0,
           *         "has_more": false
           *       }
           *     }
           */
          'application/json': components['schemas']['MailboxPage']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  createMailbox: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The agent, and optionally the facility. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36"
         *     }
         */
        'application/json': components['schemas']['MailboxRequest']
      }
    }
    responses: {
      /** @description The mailbox and its address. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "MB-4Q8D6T2W",
           *       "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "reference_code": "4Q8D",
           *       "status": "active",
           *       "facility": {
           *         "id": "3e70a6d9-52c1-4b8f-a043-96d2f5b8c17e",
           *         "name": "Reno Depot",
           *         "address": {
           *           "line1": "600 Quarry Road",
           *           "line2": "Ref 4Q8D",
           *           "city": "Reno",
           *           "state": "NV",
           *           "zip": "89502"
           *         }
           *       },
           *       "carriers": [
           *         "ups",
           *         "fedex",
           *         "ontrac"
           *       ],
           *       "created_at": "2026-09-01T08:00:12Z"
           *     }
           */
          'application/json': components['schemas']['Mailbox']
        }
      }
      400: components['responses']['InvalidOrOverLimit']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listPackages: {
    parameters: {
      query?: {
        /** @description Narrows a member key's results to one agent. An agent key always gets its own, and this is ignored. */
        agent_id?: components['parameters']['AgentFilter']
        /** @description Keeps only the packages of this mailbox. */
        mailbox_id?: string
        /** @description Keeps only the packages in this state. */
        status?: 'received' | 'stored' | 'forwarded' | 'returned' | 'disposed' | 'shredded'
        /** @description Keeps only the packages that this carrier brought. */
        carrier?: 'fedex' | 'ups' | 'dhl' | 'amazon' | 'ontrac' | 'lasership' | 'gso' | 'speedee'
        /** @description Keeps the packages from this moment on, the moment itself included. */
        since?: components['schemas']['Timestamp']
        /** @description Keeps the packages up to this moment. Despite the name, the moment itself is included. */
        before?: components['schemas']['Timestamp']
        /** @description The most items that a page may hold. */
        limit?: components['parameters']['Limit']
        /** @description How many items to skip. */
        offset?: components['parameters']['Offset']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of packages. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "packages": [
           *         {
           *           "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *           "mailbox_id": "MB-4Q8D6T2W",
           *           "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "carrier": "ups",
           *           "tracking_number": "1Z58W0E70391726405",
           *           "weight_oz": 27.5,
           *           "status": "stored",
           *           "received_at": "2026-09-22T16:12:40Z"
           *         }
           *       ],
           *       "pagination": {
           *         "total": 1,
           *         "limit": 20,
           *         "offset": 0,
           *         "has_more": false
           *       }
           *     }
           */
          'application/json': components['schemas']['PackagePage']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getPackage: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The package. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *       "mailbox_id": "MB-4Q8D6T2W",
           *       "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *       "agent_name": "records-clerk",
           *       "reference_code": "4Q8D",
           *       "carrier": "ups",
           *       "tracking_number": "1Z58W0E70391726405",
           *       "weight_oz": 27.5,
           *       "dimensions": {
           *         "length": 14,
           *         "width": 10,
           *         "height": 3
           *       },
           *       "status": "stored",
           *       "photos": [
           *         {
           *           "url": "https://cdn.example.com/photos/4Q8D-front.jpg",
           *           "type": "label",
           *           "ocr_text": "HARLOW PROPERTY MGMT"
           *         }
           *       ],
           *       "tags": [
           *         "lease"
           *       ],
           *       "notes": [
           *         {
           *           "note": "Signed lease for the annex.",
           *           "metadata": {
           *             "matter": "L-208"
           *           },
           *           "created_at": "2026-09-22T16:30:05Z"
           *         }
           *       ],
           *       "events": [
           *         {
           *           "event": "received",
           *           "timestamp": "2026-09-22T16:12:40Z"
           *         },
           *         {
           *           "event": "photographed",
           *           "timestamp": "2026-09-22T16:14:02Z"
           *         }
           *       ],
           *       "received_at": "2026-09-22T16:12:40Z"
           *     }
           */
          'application/json': components['schemas']['Package']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listPackagePhotos: {
    parameters: {
      query?: {
        /** @description Keeps only the photos of this kind. */
        photo_type?: components['schemas']['PhotoType']
      }
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The photos. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "photos": [
           *         {
           *           "id": "b07c3f85-d642-41a9-8e50-74a9c2d6f1b3",
           *           "photo_type": "label",
           *           "cdn_url": "https://cdn.example.com/photos/4Q8D-front.jpg",
           *           "file_name": "4Q8D-front.jpg",
           *           "file_size_bytes": 418302,
           *           "mime_type": "image/jpeg",
           *           "width_px": 2048,
           *           "height_px": 1536,
           *           "ocr_text": "HARLOW PROPERTY MGMT",
           *           "ocr_confidence": 0.88,
           *           "captured_at": "2026-09-22T16:14:02Z",
           *           "created_at": "2026-09-22T16:14:05Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['PhotoList']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listActions: {
    parameters: {
      query?: {
        /** @description Keeps only the actions in this state. */
        status?: 'pending' | 'approved' | 'in_progress' | 'completed' | 'failed' | 'cancelled'
        /** @description Keeps only the actions of this type. */
        action_type?: components['schemas']['ActionType']
      }
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The actions. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "actions": [
           *         {
           *           "id": "a8f14c63-5e97-4b20-8d3f-39c7e0b5d612",
           *           "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *           "action_type": "photograph",
           *           "status": "pending",
           *           "priority": "low",
           *           "parameters": {
           *             "photo_type": "barcode"
           *           },
           *           "cost_cents": 150,
           *           "triggered_by": "agent",
           *           "created_at": "2026-09-22T16:41:17Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['ActionList']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  requestAction: {
    parameters: {
      query?: never
      header?: {
        /**
         * @description The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409. An agent key
         *     must send it; a member key need not.
         * @example 1
         */
        'X-Mailbox-MD-Version'?: components['parameters']['InstructionsVersion']
      }
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    /** @description What to do, and how urgently. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "action": "photograph",
         *       "parameters": {
         *         "photo_type": "barcode"
         *       },
         *       "priority": "low"
         *     }
         */
        'application/json': components['schemas']['ActionRequest']
      }
    }
    responses: {
      /** @description The queued action, with its price. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "action_request": {
           *         "id": "a8f14c63-5e97-4b20-8d3f-39c7e0b5d612",
           *         "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *         "action_type": "photograph",
           *         "status": "pending",
           *         "priority": "low",
           *         "parameters": {
           *           "photo_type": "barcode"
           *         },
           *         "cost_cents": 150,
           *         "triggered_by": "agent",
           *         "created_at": "2026-09-22T16:41:17Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['ActionCreation']
        }
      }
      400: components['responses']['InvalidOrUnversioned']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['ActionConflict']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  updateAction: {
    parameters: {
      query?: never
      header?: {
        /**
         * @description The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409. An agent key
         *     must send it; a member key need not.
         * @example 1
         */
        'X-Mailbox-MD-Version'?: components['parameters']['InstructionsVersion']
      }
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
        /**
         * @description The action's id.
         * @example a8f14c63-5e97-4b20-8d3f-39c7e0b5d612
         */
        action_id: string
      }
      cookie?: never
    }
    /** @description The new values. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "priority": "urgent"
         *     }
         */
        'application/json': components['schemas']['ActionUpdate']
      }
    }
    responses: {
      /** @description The action after the change. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "action_request": {
           *         "id": "a8f14c63-5e97-4b20-8d3f-39c7e0b5d612",
           *         "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *         "action_type": "photograph",
           *         "status": "pending",
           *         "priority": "urgent",
           *         "parameters": {
           *           "photo_type": "barcode"
           *         },
           *         "cost_cents": 150,
           *         "triggered_by": "agent",
           *         "created_at": "2026-09-22T16:41:17Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['ActionReply']
        }
      }
      400: components['responses']['InvalidOrUnversioned']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['ActionConflict']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listForwardingRequests: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The forwardings. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "forwarding_requests": [
           *         {
           *           "id": "6d27b9e3-08a5-4f71-92cd-e4b6a1f3075c",
           *           "status": "pending",
           *           "to_name": "Example Annex",
           *           "to_line1": "17 Juniper Lane",
           *           "to_line2": null,
           *           "to_city": "Tacoma",
           *           "to_state": "WA",
           *           "to_zip": "98403",
           *           "to_country": "US",
           *           "service_level": "ground",
           *           "carrier_preference": "fedex",
           *           "insurance": false,
           *           "signature_required": true,
           *           "estimated_cost_cents": 900,
           *           "created_at": "2026-09-23T10:05:48Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['ForwardingList']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  requestForwarding: {
    parameters: {
      query?: never
      header?: {
        /**
         * @description The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409. An agent key
         *     must send it; a member key need not.
         * @example 1
         */
        'X-Mailbox-MD-Version'?: components['parameters']['InstructionsVersion']
      }
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    /** @description The destination and the shipping options. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "to_name": "Example Annex",
         *       "to_line1": "17 Juniper Lane",
         *       "to_city": "Tacoma",
         *       "to_state": "WA",
         *       "to_zip": "98403",
         *       "carrier_preference": "fedex",
         *       "signature_required": true
         *     }
         */
        'application/json': components['schemas']['ForwardingRequest']
      }
    }
    responses: {
      /** @description The forwarding, with an estimate of its price. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "forwarding_request": {
           *         "id": "6d27b9e3-08a5-4f71-92cd-e4b6a1f3075c",
           *         "status": "pending",
           *         "to_name": "Example Annex",
           *         "to_line1": "17 Juniper Lane",
           *         "to_line2": null,
           *         "to_city": "Tacoma",
           *         "to_state": "WA",
           *         "to_zip": "98403",
           *         "to_country": "US",
           *         "service_level": "ground",
           *         "carrier_preference": "fedex",
           *         "insurance": false,
           *         "signature_required": true,
           *         "estimated_cost_cents": 900,
           *         "created_at": "2026-09-23T10:05:48Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['ForwardingCreation']
        }
      }
      400: components['responses']['InvalidOrUnversioned']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['ActionConflict']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listScans: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The scans. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "scans": [
           *         {
           *           "id": "59a2e6c0-1b74-4d83-bf27-a0c8d3e5f946",
           *           "scan_type": "envelope",
           *           "status": "completed",
           *           "raw_text": "Harlow Property Management, 82 Alder Court, Boise ID",
           *           "structured_data": {
           *             "sender": "Harlow Property Management"
           *           },
           *           "confidence": 0.91,
           *           "page_count": 1,
           *           "completed_at": "2026-09-22T17:20:33Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['ScanList']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  requestScan: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    /** @description What to scan, and what to extract. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "scan_type": "envelope",
         *       "options": {
         *         "extract_fields": [
         *           "sender"
         *         ]
         *       }
         *     }
         */
        'application/json': components['schemas']['ScanRequest']
      }
    }
    responses: {
      /** @description The queued scan. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "scan": {
           *         "id": "59a2e6c0-1b74-4d83-bf27-a0c8d3e5f946",
           *         "scan_type": "envelope",
           *         "status": "pending",
           *         "raw_text": null,
           *         "structured_data": null,
           *         "confidence": null,
           *         "page_count": null,
           *         "completed_at": null
           *       }
           *     }
           */
          'application/json': components['schemas']['ScanReply']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['PackageGone']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listTags: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The tags. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "tags": [
           *         {
           *           "id": "84d6f0a2-9c35-4e17-a7b8-5e21c4f9306d",
           *           "tag": "lease",
           *           "created_at": "2026-09-22T16:29:51Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['TagList']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  addTag: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    /** @description The tag. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "tag": "lease"
         *     }
         */
        'application/json': components['schemas']['TagRequest']
      }
    }
    responses: {
      /** @description The tag as it is stored. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "tag": {
           *         "id": "84d6f0a2-9c35-4e17-a7b8-5e21c4f9306d",
           *         "tag": "lease",
           *         "created_at": "2026-09-22T16:29:51Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['TagReply']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  removeTag: {
    parameters: {
      query: {
        /**
         * @description The tag's text, and not its id.
         * @example lease
         */
        tag: components['schemas']['TagText']
      }
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The package no longer has the tag. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "id": "84d6f0a2-9c35-4e17-a7b8-5e21c4f9306d"
           *     }
           */
          'application/json': components['schemas']['Confirmation']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listNotes: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The notes. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "notes": [
           *         {
           *           "id": "e19b47d5-60f3-4a82-9c0e-b3d75a28f614",
           *           "note": "Signed lease for the annex.",
           *           "metadata": {
           *             "matter": "L-208"
           *           },
           *           "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "created_at": "2026-09-22T16:30:05Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['NoteList']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  addNote: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The package's id.
         * @example 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
         */
        package_id: components['parameters']['PackageId']
      }
      cookie?: never
    }
    /** @description The note. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "note": "Signed lease for the annex.",
         *       "metadata": {
         *         "matter": "L-208"
         *       }
         *     }
         */
        'application/json': components['schemas']['NoteRequest']
      }
    }
    responses: {
      /** @description The note as it is stored. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "note": {
           *         "id": "e19b47d5-60f3-4a82-9c0e-b3d75a28f614",
           *         "note": "Signed lease for the annex.",
           *         "metadata": {
           *           "matter": "L-208"
           *         },
           *         "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *         "created_at": "2026-09-22T16:30:05Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['NoteReply']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listMail: {
    parameters: {
      query?: {
        /** @description Keeps only the letters in this state. */
        status?: components['schemas']['MailStatus']
        /** @description The most items that a page may hold. */
        limit?: components['parameters']['Limit']
        /** @description How many items to skip. */
        offset?: components['parameters']['Offset']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of letters. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "outbound_mail": [
           *         {
           *           "id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
           *           "status": "mailed",
           *           "mail_class": "certified",
           *           "recipient_name": "Harlow Property Management",
           *           "page_count": 2,
           *           "cost_cents": 600,
           *           "tracking_number": "9407100000000418265390",
           *           "carrier": "usps",
           *           "created_at": "2026-09-25T15:08:54Z"
           *         }
           *       ],
           *       "pagination": {
           *         "total": 1,
           *         "limit": 20,
           *         "offset": 0,
           *         "has_more": false
           *       }
           *     }
           */
          'application/json': components['schemas']['MailPage']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  sendMail: {
    parameters: {
      query?: never
      header?: {
        /**
         * @description The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409. An agent key
         *     must send it; a member key need not.
         * @example 1
         */
        'X-Mailbox-MD-Version'?: components['parameters']['InstructionsVersion']
        /**
         * @description Names one intended letter, so that a retry does not post it twice. The vendor gives no lifetime for it.
         * @example 0e8d5c37-b4a2-49f1-9376-5fa1c20d8e4b
         */
        'Idempotency-Key'?: components['parameters']['IdempotencyKey']
        /**
         * @description The most that the letter may cost. A dearer one gets a 422.
         * @example 1500
         */
        'X-Max-Cost-Cents'?: number
      }
      path?: never
      cookie?: never
    }
    /** @description The PDF, the addresses and the printing options. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "document": "lease-notice.pdf",
         *       "recipient_name": "Harlow Property Management",
         *       "recipient_line1": "82 Alder Court",
         *       "recipient_city": "Boise",
         *       "recipient_state": "ID",
         *       "recipient_zip": "83702",
         *       "mail_class": "certified"
         *     }
         */
        'multipart/form-data': components['schemas']['MailRequest']
      }
    }
    responses: {
      /** @description The letter, with its page count and price. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "outbound_mail": {
           *         "id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
           *         "status": "submitted",
           *         "mail_class": "certified",
           *         "recipient_name": "Harlow Property Management",
           *         "recipient_city": "Boise",
           *         "recipient_state": "ID",
           *         "recipient_zip": "83702",
           *         "page_count": 2,
           *         "color": false,
           *         "duplex": false,
           *         "cost_cents": 600,
           *         "cost_display": "$6.00",
           *         "created_at": "2026-09-25T15:08:54Z",
           *         "pdf_url": "https://files.example.com/mail/f63b2a08.pdf?token=Vb71kQ"
           *       }
           *     }
           */
          'application/json': components['schemas']['MailCreation']
        }
      }
      400: components['responses']['InvalidOrUnversioned']
      401: components['responses']['Unauthorized']
      /** @description The account has too little credit for the letter. */
      402: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "error": "INSUFFICIENT_CREDITS",
           *       "billing_url": "https://dashboard.example.com/billing"
           *     }
           */
          'application/json': components['schemas']['InsufficientCredits']
        }
      }
      403: components['responses']['Forbidden']
      404: components['responses']['NoActiveMailbox']
      409: components['responses']['MailConflict']
      /** @description The letter would cost more than `X-Max-Cost-Cents`. The source gives the status, but no code. */
      422: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "error": "The mail would cost more than the limit."
           *     }
           */
          'application/json': components['schemas']['ErrorResponse']
        }
      }
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getMail: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The letter's id.
         * @example f63b2a08-71de-4c94-85a3-c9e4d1067b2f
         */
        id: components['parameters']['MailId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The letter as it stands. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "outbound_mail": {
           *         "id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
           *         "status": "submitted",
           *         "mail_class": "certified",
           *         "recipient_name": "Harlow Property Management",
           *         "recipient_city": "Boise",
           *         "recipient_state": "ID",
           *         "recipient_zip": "83702",
           *         "page_count": 2,
           *         "color": false,
           *         "duplex": false,
           *         "cost_cents": 600,
           *         "cost_display": "$6.00",
           *         "created_at": "2026-09-25T15:08:54Z",
           *         "pdf_url": "https://files.example.com/mail/f63b2a08.pdf?token=Vb71kQ"
           *       }
           *     }
           */
          'application/json': components['schemas']['MailReply']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  cancelMail: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The letter's id.
         * @example f63b2a08-71de-4c94-85a3-c9e4d1067b2f
         */
        id: components['parameters']['MailId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The letter will not be printed. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "success": true,
           *       "id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
           *       "status": "cancelled"
           *     }
           */
          'application/json': components['schemas']['Confirmation']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      409: components['responses']['NotCancellable']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listMessages: {
    parameters: {
      query?: {
        /** @description Keeps only the open conversations, or only the closed ones. */
        status?: 'active' | 'resolved'
        /** @description The most items that a page may hold. */
        limit?: components['parameters']['Limit']
        /** @description How many items to skip. */
        offset?: components['parameters']['Offset']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of conversations, each with its latest message. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "messages": [
           *         {
           *           "id": "73f8a1c4-2d59-4b06-8ea7-d15c90b3e682",
           *           "category": "billing",
           *           "body": "The usage report can be filtered by agent.",
           *           "status": "pending",
           *           "created_at": "2026-09-28T08:52:13Z",
           *           "resolved_at": null
           *         }
           *       ],
           *       "pagination": {
           *         "total": 1,
           *         "limit": 20,
           *         "offset": 0,
           *         "has_more": false
           *       }
           *     }
           */
          'application/json': components['schemas']['MessagePage']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  sendMessage: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The topic and the text. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "category": "billing",
         *       "body": "Could our invoices show the cost of each agent?"
         *     }
         */
        'application/json': components['schemas']['MessageRequest']
      }
    }
    responses: {
      /** @description The new conversation. */
      201: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "message": {
           *         "id": "73f8a1c4-2d59-4b06-8ea7-d15c90b3e682",
           *         "conversation_id": "73f8a1c4-2d59-4b06-8ea7-d15c90b3e682",
           *         "category": "billing",
           *         "body": "Could our invoices show the cost of each agent?",
           *         "status": "active",
           *         "created_at": "2026-09-28T08:52:13Z"
           *       }
           *     }
           */
          'application/json': components['schemas']['MessageCreation']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getMessage: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The conversation's id.
         * @example 73f8a1c4-2d59-4b06-8ea7-d15c90b3e682
         */
        id: string
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The conversation and its messages. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "message": {
           *         "id": "73f8a1c4-2d59-4b06-8ea7-d15c90b3e682",
           *         "category": "billing",
           *         "body": "Could our invoices show the cost of each agent?",
           *         "status": "pending",
           *         "auto_response": "The usage report can be filtered by agent.",
           *         "admin_response": null,
           *         "created_at": "2026-09-28T08:52:13Z",
           *         "resolved_at": null,
           *         "messages": [
           *           {
           *             "id": "26b0e9f7-8a43-4c51-97d2-3f6e1a5c80b4",
           *             "sender_role": "member",
           *             "body": "Could our invoices show the cost of each agent?",
           *             "created_at": "2026-09-28T08:52:13Z"
           *           },
           *           {
           *             "id": "cd49a725-b1e8-4f30-86a9-02d7c5f4e1b8",
           *             "sender_role": "auto_responder",
           *             "body": "The usage report can be filtered by agent.",
           *             "created_at": "2026-09-28T08:52:21Z"
           *           }
           *         ]
           *       }
           *     }
           */
          'application/json': components['schemas']['MessageReply']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getWebhookSettings: {
    parameters: {
      query?: {
        /**
         * @description The agent in question. A member key must name it; an agent key implies it, and this is ignored.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id?: components['parameters']['AgentSelector']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The settings. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "webhook_url": "https://hooks.example.com/mailbox",
           *       "enabled": true,
           *       "event_types": [
           *         "package.received",
           *         "mail.delivered",
           *         "mail.failed"
           *       ],
           *       "carrier_filter": null,
           *       "min_weight_oz": 0.5,
           *       "signing_keys": [
           *         {
           *           "id": "5a96d2e8-4c07-43bf-a1e5-7b80f3c9d264",
           *           "key_prefix": "whsk_e8Ln",
           *           "status": "active",
           *           "primary_key": true,
           *           "created_at": "2026-09-01T08:00:12Z",
           *           "expires_at": null
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['WebhookSettings']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  updateWebhookSettings: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The new values. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
         *       "webhook_url": "https://hooks.example.com/mailbox",
         *       "enabled": true,
         *       "event_types": [
         *         "package.received",
         *         "mail.delivered",
         *         "mail.failed"
         *       ],
         *       "carrier_filter": null,
         *       "min_weight_oz": 0.5
         *     }
         */
        'application/json': components['schemas']['WebhookSettingsUpdate']
      }
    }
    responses: {
      /** @description The settings after the change. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "webhook_url": "https://hooks.example.com/mailbox",
           *       "enabled": true,
           *       "event_types": [
           *         "package.received",
           *         "mail.delivered",
           *         "mail.failed"
           *       ],
           *       "carrier_filter": null,
           *       "min_weight_oz": 0.5,
           *       "signing_keys": [
           *         {
           *           "id": "5a96d2e8-4c07-43bf-a1e5-7b80f3c9d264",
           *           "key_prefix": "whsk_e8Ln",
           *           "status": "active",
           *           "primary_key": true,
           *           "created_at": "2026-09-01T08:00:12Z",
           *           "expires_at": null
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['UpdatedWebhookSettings']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listWebhookEvents: {
    parameters: {
      query?: {
        /**
         * @description The agent in question. A member key must name it; an agent key implies it, and this is ignored.
         * @example 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
         */
        agent_id?: components['parameters']['AgentSelector']
        /** @description Keeps only the events whose delivery is in this state. */
        status?: components['schemas']['DeliveryStatus']
        /** @description Keeps only the events with this name. */
        event_type?: components['schemas']['EventName']
        /** @description The most items that a page may hold. */
        limit?: components['parameters']['Limit']
        /** @description How many items to skip. */
        offset?: components['parameters']['Offset']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description One page of events, without their bodies. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "events": [
           *         {
           *           "id": "9b3e07d6-f581-42ca-b648-e2a5d7190c3f",
           *           "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *           "mailbox_id": "MB-4Q8D6T2W",
           *           "event_type": "package.received",
           *           "status": "delivered",
           *           "created_at": "2026-09-22T16:12:41Z",
           *           "delivered_at": "2026-09-22T16:17:43Z"
           *         }
           *       ],
           *       "pagination": {
           *         "total": 1,
           *         "limit": 20,
           *         "offset": 0,
           *         "has_more": false
           *       }
           *     }
           */
          'application/json': components['schemas']['EventRecordPage']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getWebhookEvent: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * @description The id that the delivery history gives the event.
         * @example 9b3e07d6-f581-42ca-b648-e2a5d7190c3f
         */
        event_id: string
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The event and its attempts. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "event": {
           *         "id": "9b3e07d6-f581-42ca-b648-e2a5d7190c3f",
           *         "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *         "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *         "mailbox_id": "MB-4Q8D6T2W",
           *         "event_type": "package.received",
           *         "payload": {
           *           "event": "package.received",
           *           "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *           "carrier": "ups",
           *           "weight_oz": 27.5
           *         },
           *         "status": "delivered",
           *         "created_at": "2026-09-22T16:12:41Z",
           *         "delivered_at": "2026-09-22T16:17:43Z"
           *       },
           *       "delivery_attempts": [
           *         {
           *           "attempt_number": 1,
           *           "http_status_code": 503,
           *           "response_time_ms": 812,
           *           "success": false,
           *           "error_message": "The receiver answered 503.",
           *           "attempted_at": "2026-09-22T16:12:42Z"
           *         },
           *         {
           *           "attempt_number": 2,
           *           "http_status_code": 204,
           *           "response_time_ms": 67,
           *           "success": true,
           *           "error_message": null,
           *           "attempted_at": "2026-09-22T16:17:43Z"
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['EventDelivery']
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      404: components['responses']['NotFound']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  getUsage: {
    parameters: {
      query?: {
        /** @description Narrows a member key's results to one agent. An agent key always gets its own, and this is ignored. */
        agent_id?: components['parameters']['AgentFilter']
        /** @description Keeps only the charges for this kind of work. */
        event_type?: components['schemas']['UsageType']
        /** @description Keeps only the charges that have been invoiced, or only those that have not. */
        billed?: boolean
        /** @description Where the period begins, as a date with or without a time. If absent, when this month began. */
        period_start?: string
        /** @description Where the period ends. If absent, when this month ends. */
        period_end?: components['schemas']['Timestamp']
        /** @description The most charges that a page may hold. */
        limit?: number
        /** @description How many items to skip. */
        offset?: components['parameters']['Offset']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The totals, and one page of charges. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "period": {
           *         "start": "2026-09-01T00:00:00Z",
           *         "end": "2026-09-30T23:59:59Z"
           *       },
           *       "summary": {
           *         "total_events": 1,
           *         "total_cents": 150,
           *         "billed_cents": 0,
           *         "unbilled_cents": 150,
           *         "by_type": {
           *           "package.photograph": {
           *             "count": 1,
           *             "total_cents": 150
           *           }
           *         }
           *       },
           *       "events": [
           *         {
           *           "id": "37c1b8f0-6e24-4d9a-85f3-a94d0e72c6b1",
           *           "agent_id": "7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36",
           *           "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
           *           "event_type": "package.photograph",
           *           "total_cents": 150,
           *           "billed": false,
           *           "created_at": "2026-09-22T16:41:17Z"
           *         }
           *       ],
           *       "pagination": {
           *         "total": 1,
           *         "limit": 50,
           *         "offset": 0,
           *         "has_more": false
           *       }
           *     }
           */
          'application/json': components['schemas']['Usage']
        }
      }
      400: components['responses']['Invalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['Forbidden']
      429: components['responses']['RateLimited']
      500: components['responses']['ServerError']
    }
  }
  listMcpTools: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The tools, each with the schema of its arguments. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "protocolVersion": "2025-11-25",
           *       "tools": [
           *         {
           *           "name": "get_package",
           *           "description": "Reads one package.",
           *           "inputSchema": {
           *             "type": "object",
           *             "required": [
           *               "package_id"
           *             ],
           *             "properties": {
           *               "package_id": {
           *                 "type": "string"
           *               }
           *             }
           *           }
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['McpToolCatalog']
        }
      }
      500: components['responses']['ServerError']
    }
  }
  getA2aAgentCard: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The card. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "protocolVersion": "0.3.0",
           *       "name": "mailbox.bot",
           *       "description": "Street addresses and paper mail for agents.",
           *       "url": "https://api.example.com/api/a2a",
           *       "version": "1.0.0",
           *       "capabilities": {
           *         "streaming": false,
           *         "pushNotifications": true
           *       },
           *       "defaultInputModes": [
           *         "application/json"
           *       ],
           *       "defaultOutputModes": [
           *         "application/json"
           *       ],
           *       "skills": [
           *         {
           *           "id": "document-scanning",
           *           "name": "Scan documents",
           *           "description": "Turns a received letter into text.",
           *           "tags": [
           *             "ocr",
           *             "mail"
           *           ]
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['A2aAgentCard']
        }
      }
      500: components['responses']['ServerError']
    }
  }
  getWellKnownA2aAgentCard: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The card. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "protocolVersion": "0.3.0",
           *       "name": "mailbox.bot",
           *       "description": "Street addresses and paper mail for agents.",
           *       "url": "https://api.example.com/api/a2a",
           *       "version": "1.0.0",
           *       "capabilities": {
           *         "streaming": false,
           *         "pushNotifications": true
           *       },
           *       "defaultInputModes": [
           *         "application/json"
           *       ],
           *       "defaultOutputModes": [
           *         "application/json"
           *       ],
           *       "skills": [
           *         {
           *           "id": "document-scanning",
           *           "name": "Scan documents",
           *           "description": "Turns a received letter into text.",
           *           "tags": [
           *             "ocr",
           *             "mail"
           *           ]
           *         }
           *       ]
           *     }
           */
          'application/json': components['schemas']['A2aAgentCard']
        }
      }
      500: components['responses']['ServerError']
    }
  }
  getOpenClawAgentCard: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The card. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "name": "mailbox.bot",
           *       "description": "Street addresses and paper mail for agents.",
           *       "endpoints": {
           *         "rest": "/v1",
           *         "mcp": "/api/mcp"
           *       },
           *       "capabilities": [
           *         "receive-packages",
           *         "document-scanning"
           *       ],
           *       "authentication": {
           *         "schemes": [
           *           "bearer"
           *         ]
           *       },
           *       "onboarding": {
           *         "signup": "/v1/signup"
           *       },
           *       "pricing": {
           *         "currency": "usd"
           *       }
           *     }
           */
          'application/json': components['schemas']['OpenClawAgentCard']
        }
      }
      500: components['responses']['ServerError']
    }
  }
  onPackageReceived: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The new package. The vendor's two samples differ, so only what both show is required. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "package.received",
         *       "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
         *       "mailbox_id": "MB-4Q8D6T2W",
         *       "suite": "4Q8D",
         *       "agent": "records-clerk",
         *       "carrier": "ups",
         *       "tracking": "1Z58W0E70391726405",
         *       "tracking_number": "1Z58W0E70391726405",
         *       "weight_oz": 27.5,
         *       "dimensions": {
         *         "length": 14,
         *         "width": 10,
         *         "height": 3
         *       },
         *       "photos": [
         *         "https://cdn.example.com/photos/4Q8D-front.jpg"
         *       ],
         *       "received_at": "2026-09-22T16:12:40Z",
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1,
         *       "mailbox_md_hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc"
         *     }
         */
        'application/json': components['schemas']['PackageReceivedEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onPackageStatusChanged: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The package and its new state. The vendor names the event and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "package.status_changed",
         *       "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
         *       "mailbox_id": "MB-4Q8D6T2W",
         *       "status": "stored",
         *       "previous_status": "received",
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1,
         *       "mailbox_md_hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc"
         *     }
         */
        'application/json': components['schemas']['PackageStatusChangedEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onPackageForwardingRequested: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The package and its forwarding. The vendor names the event and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "package.forwarding_requested",
         *       "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
         *       "mailbox_id": "MB-4Q8D6T2W",
         *       "forwarding_request_id": "6d27b9e3-08a5-4f71-92cd-e4b6a1f3075c",
         *       "status": "pending",
         *       "estimated_cost_cents": 900,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1,
         *       "mailbox_md_hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc"
         *     }
         */
        'application/json': components['schemas']['ForwardingRequestedEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onActionRequested: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The queued action. The vendor names the event and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "action.requested",
         *       "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
         *       "action_id": "a8f14c63-5e97-4b20-8d3f-39c7e0b5d612",
         *       "action_type": "photograph",
         *       "status": "pending",
         *       "cost_cents": 150,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1,
         *       "mailbox_md_hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc"
         *     }
         */
        'application/json': components['schemas']['ActionEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onActionCompleted: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The finished action. The vendor names the event and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "action.completed",
         *       "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
         *       "action_id": "a8f14c63-5e97-4b20-8d3f-39c7e0b5d612",
         *       "action_type": "photograph",
         *       "status": "completed",
         *       "cost_cents": 150,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1,
         *       "mailbox_md_hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc"
         *     }
         */
        'application/json': components['schemas']['ActionEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onActionFailed: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The failed action. The vendor names the event and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "action.failed",
         *       "package_id": "2b9f6d14-c873-4e05-9a61-d7f0348be2c5",
         *       "action_id": "a8f14c63-5e97-4b20-8d3f-39c7e0b5d612",
         *       "action_type": "open_and_scan",
         *       "status": "failed",
         *       "error_message": "The box holds nothing that can be scanned.",
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1,
         *       "mailbox_md_hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc"
         *     }
         */
        'application/json': components['schemas']['ActionEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailSubmitted: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter. The vendor names the fields, apart from the address's, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.submitted",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "submitted",
         *       "mail_class": "certified",
         *       "recipient_name": "Harlow Property Management",
         *       "recipient_line1": "82 Alder Court",
         *       "recipient_city": "Boise",
         *       "recipient_state": "ID",
         *       "recipient_zip": "83702",
         *       "tracking_number": null,
         *       "carrier": null,
         *       "cost_cents": 600,
         *       "pdf_url": "https://files.example.com/mail/f63b2a08.pdf?token=Vb71kQ",
         *       "callback_url": "https://api.example.com/v1/mail/f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1,
         *       "mailbox_md_hash": "de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc"
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailPrinting: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter. The vendor names the fields, apart from the address's, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.printing",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "printing",
         *       "mail_class": "certified",
         *       "cost_cents": 600,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailMailed: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter. The vendor names the fields, apart from the address's, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.mailed",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "mailed",
         *       "mail_class": "certified",
         *       "tracking_number": "9407100000000418265390",
         *       "carrier": "usps",
         *       "cost_cents": 600,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailDelivered: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter. The vendor names the fields, apart from the address's, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.delivered",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "delivered",
         *       "mail_class": "certified",
         *       "tracking_number": "9407100000000418265390",
         *       "carrier": "usps",
         *       "cost_cents": 600,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailFailed: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter. The vendor names the fields, apart from the address's, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.failed",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "failed",
         *       "mail_class": "certified",
         *       "cost_cents": 600,
         *       "error_message": "The carrier does not know this address.",
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailCancelled: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter. The vendor names the fields, apart from the address's, and shows no body. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.cancelled",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "cancelled",
         *       "mail_class": "certified",
         *       "cost_cents": 600,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailPendingApproval: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter, presumably as in the other mail events. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.pending_approval",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "pending_approval",
         *       "mail_class": "certified",
         *       "cost_cents": 600,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
  onMailReady: {
    parameters: {
      query?: never
      header: {
        /**
         * @description An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
         *     `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
         * @example sha256=8e2c5a71f04b9d36c7e1a5820fd4b69317ac0e58d2f6b4913c7a0e5d8b21f647
         */
        'X-Mailbox-Signature': components['parameters']['WebhookSignature']
      }
      path?: never
      cookie?: never
    }
    /** @description The letter, presumably as in the other mail events. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "event": "mail.ready",
         *       "outbound_mail_id": "f63b2a08-71de-4c94-85a3-c9e4d1067b2f",
         *       "status": "ready",
         *       "mail_class": "certified",
         *       "cost_cents": 600,
         *       "mailbox_md": "# Default Handling\n\nKeep everything until I decide.\n",
         *       "mailbox_md_version": 1
         *     }
         */
        'application/json': components['schemas']['MailEvent']
      }
    }
    responses: {
      '2XX': components['responses']['Acknowledged']
    }
  }
}
type WithRequired<T, K extends keyof T> = T & {
  [P in K]-?: T[P]
}

overlay: 1.1.0
info:
  title: Later updates to mailbox.bot, for sign-up, mailboxes, instructions and usage
  version: 1.0.0
x-source: github.com/arbengine/mailbox-mcp (the tool catalogue) and github.com/arbengine/mailbox-bot-skill, both the vendor's
actions:
  - target: $.components.schemas.Signup.properties
    description: A sign-up, which the vendor now calls legacy, says what is left for a person to do.
    update:
      human_action_required:
        description: The steps that only a person can take.
        type: array
        items:
          type: object
          properties:
            step: { description: Which step it is. }
            summary: { type: string, description: The step in words. }
            blocker: { description: What it holds up. }
      relay_message: { type: string, description: Text for the agent to pass on to its operator. }

  - target: $.paths['/v1/mailboxes'].post
    description: These mailboxes no longer take post.
    update:
      description: |
        Gives an agent one more mailbox, with a reference code of its own, at an active facility. The account's plan caps
        their number, and no operation closes a single one. The vendor now says that these are only endpoints to send
        from: do not give out the address for post.
  - target: $.components.schemas.Address
    description: So their address is not one to give out.
    update:
      description: The address of a mailbox at its facility. The vendor now says not to address post to it.
  - target: $.paths['/v1/mailboxes'].get
    description: The list says the same.
    update:
      description: |
        Pages through the mailboxes that the key can see. The vendor now says that these are only endpoints to send
        from: do not give out their addresses for post.

  - target: $.components.schemas.Instructions.properties.hash.type
    description: The hash of the instructions may be null.
    remove: true
  - target: $.components.schemas.Instructions.properties
    description: They also say who wrote them.
    update:
      hash: { type: [string, 'null'] }
      source:
        description: Whether the renter wrote them, or the vendor's stand in for want of any.
        type: string
        enum: [renter, platform_fallback]
        x-evidence: inferred

  - target: $.components.schemas.Usage.properties
    description: Usage shows the credit that is left.
    update:
      credits:
        description: The prepaid credit that letters draw on.
        type: object
        x-evidence: inferred
        required: [balance_cents, balance_display, currency, billing_url]
        properties:
          balance_cents: { type: integer, description: 'What is left, in US cents.' }
          balance_display: { type: string, description: 'The same as text, with its dollar sign.' }
          currency: { type: string, const: usd, description: Its currency. }
          billing_url: { type: string, format: uri, description: The page on which to buy more. }

signup:
  post:
    operationId: signUp
    tags: [Account]
    summary: Open an account
    description: |
      Lets an agent open an account for its operator, who gets an email. No key comes of it yet: the operator must first
      confirm the address, pass an identity check in a browser, accept the terms, pay for a plan and register an agent.
    x-effect: spend
    x-rate-limit: { requests: 5, seconds: 60 }
    security: []
    requestBody:
      description: Who the account is for.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/account.yaml#/SignupRequest' }
          example:
            email: operator@example.com
            password: lantern-otter-58-quilt
            full_name: Example Operator
            needs: A street address for supplier invoices and the odd parcel.
    responses:
      '201':
        description: The account exists, and the email is on its way.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/account.yaml#/Signup' }
            example:
              success: true
              message: We have written to operator@example.com.
              next_steps:
                verify_email: Follow the link in that email.
                complete_kyc: https://dashboard.example.com/identity
                after_kyc: Pay for a plan, then register an agent.
      '400': { $ref: '../responses.yaml#/Invalid' }
      '409': { $ref: '../responses.yaml#/EmailTaken' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

waitlist:
  post:
    operationId: joinWaitlist
    tags: [Account]
    summary: Join the waitlist
    description: Leaves an address for the vendor to get in touch with. It opens no account.
    x-effect: spend
    x-rate-limit: { requests: 5, seconds: 60 }
    security: []
    requestBody:
      description: Who is interested, and in what.
      required: true
      x-evidence: documented
      x-trial-values: { email: '{name}@example.com', needs: 'None. The conformance run {name} sent this.' }
      content:
        application/json:
          schema: { $ref: '../schemas/account.yaml#/WaitlistRequest' }
          example: { email: lab@example.org, needs: An address near Boston for lab samples. }
    responses:
      '200':
        description: The address is on the list.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/account.yaml#/WaitlistConfirmation' }
            example: { success: true }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

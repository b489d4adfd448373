SignupRequest:
  description: A new account for the person who operates an agent.
  type: object
  required: [email, password, full_name]
  properties:
    email:
      {
        type: string,
        format: email,
        x-enforced: true,
        description: "The operator's address, which gets the verification link.",
      }
    password:
      { type: string, minLength: 8, x-enforced: true, x-secret: true, description: The password for the dashboard. }
    full_name: { type: string, minLength: 2, maxLength: 100, description: The operator's name. }
    needs: { type: string, description: What the account will be used for. }

Signup:
  description: A new account that cannot be used until its operator has finished onboarding.
  type: object
  required: [success, message, next_steps]
  properties:
    success: { type: boolean, description: True when the account was opened. }
    message: { type: string, description: The outcome in words. }
    next_steps: { $ref: '#/SignupSteps' }

SignupSteps:
  description: What the operator still has to do, in order.
  type: object
  required: [verify_email, complete_kyc, after_kyc]
  properties:
    verify_email: { type: string, description: How to confirm the email address. }
    complete_kyc: { type: string, description: The page on which to prove their identity. }
    after_kyc: { type: string, description: What is left after that. }

WaitlistRequest:
  description: An expression of interest. The vendor does not say which fields are needed; `email` is our reading.
  type: object
  required: [email]
  x-guessed-required: [email]
  properties:
    email: { type: string, format: email, description: Whom the vendor should contact. }
    needs: { type: string, description: What an account would be used for. }

WaitlistConfirmation:
  description: Confirms a place on the waitlist.
  type: object
  required: [success]
  properties:
    success: { type: boolean, description: True when the address was recorded. }

Profile:
  description: A btelo user.
  type: object
  required: [id, email, name, avatar_url, bio, provider, owner_apps]
  properties:
    id: { type: string, description: The user's btelo id. }
    email: { type: string, description: The user's email address. }
    name: { type: string, x-guessed-non-null: true, description: The name to show. }
    avatar_url: { type: [string, 'null'], description: 'The address of the avatar, if there is one.' }
    bio: { type: [string, 'null'], description: 'What the user says about themselves, if anything.' }
    provider: { type: string, x-known-values: [google, email], description: How the user logs in. }
    owner_apps: { $ref: 'common.yaml#/OwnedApps' }

ProfileUpdate:
  description: Changes to a profile. A field that is left out keeps its value.
  type: object
  properties:
    name: { type: string, description: The name to show. }
    avatar_url: { type: string, description: The address of an avatar image. }
    bio: { type: string, description: A few words about the user. }

InviterRequest:
  description: An invite code, under either of its two names.
  type: object
  properties:
    invite_code: { type: string, description: The code that the inviter gave out. }
    code: { type: string, description: Another name for `invite_code`. }
  anyOf:
    - required: [invite_code]
    - required: [code]

InviterBinding:
  description: The lasting tie between a user and their inviter.
  type: object
  required: [ok, inviter_id, invite_code, source]
  properties:
    ok: { type: boolean, const: true, description: Marks the success. }
    inviter_id: { type: string, description: The inviter's btelo id. }
    invite_code: { type: string, description: The code as btelo normalized it at the time. }
    source:
      description: The programme that the inviter was in at the time. It does not change afterwards.
      type: string
      enum: [regular, affiliate]

AccountDeletionRequest:
  description: Proof that the user means it.
  type: object
  required: [user_id_confirm]
  properties:
    user_id_confirm:
      description: The user's whole btelo id. Have them type it; do not fill it in for them.
      type: string
      minLength: 32
      maxLength: 32

AccountDeletion:
  description: Confirms that an account was deleted.
  type: object
  required: [ok, deleted]
  properties:
    ok: { type: boolean, description: Marks the success. }
    deleted: { type: boolean, description: True once the account is gone. }

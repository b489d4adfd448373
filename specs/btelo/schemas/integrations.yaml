IntegrationRequest:
  description: A new integration.
  type: object
  required: [id, name]
  properties:
    id:
      description: A slug of your choice that no other integration has. The pattern is our reading of "URL-safe".
      type: string
      pattern: '^[A-Za-z0-9._~-]+$'
    name: { type: string, description: The product's name to show. }
    redirect_uris:
      description: Where its logins may return to, besides `*.btelo.com`. One that only signs calls needs none.
      type: array
      items: { type: string }
    is_admin: { type: boolean, default: false, description: Whether it may call the admin operations. }

IntegrationUpdate:
  description: New settings for an integration.
  type: object
  required: [name]
  properties:
    name: { type: string, minLength: 1, x-enforced: true, description: The product's name to show. }
    redirect_uris:
      description: Takes the place of the whole stored list; an empty one clears it. `*.btelo.com` stays allowed.
      type: array
      items: { type: string }
    is_admin: { type: boolean, description: Whether it may call the admin operations. }

IntegrationDisabledRequest:
  description: Whether an integration is in use.
  type: object
  required: [disabled]
  properties:
    disabled: { type: boolean, description: True switches it off and false switches it on. }

IntegrationSecret:
  description: The key that signs an integration's calls, and its OAuth client secret. It belongs on a server.
  type: string
  pattern: '^bti_[0-9a-fA-F]+$'
  x-secret: true

Integration:
  description: A product that is registered with btelo.
  type: object
  required: [id, name, secret, redirect_uris, is_admin, disabled, created_at]
  properties:
    id: { type: string, description: 'Its slug, which is also its `Btelo-Key-Id` and its OAuth client id.' }
    name: { type: string, description: The product's name to show. }
    secret: { $ref: '#/IntegrationSecret' }
    redirect_uris:
      description: Where its logins may return to.
      type: array
      items: { type: string }
    is_admin: { type: boolean, description: Whether it may call the admin operations. }
    disabled: { type: boolean, description: Whether it is switched off. }
    created_at:
      description: When it was registered, as `YYYY-MM-DD HH:MM:SS`. The vendor does not name the zone.
      type: string
      pattern: '^\d{4}-\d{2}-\d{2} \d{2}:\d{2}:\d{2}$'

IntegrationList:
  description: Every integration.
  type: array
  items: { $ref: '#/Integration' }

RotatedSecret:
  description: An integration's new secret.
  type: object
  required: [id, secret]
  properties:
    id: { type: string, description: The integration's id. }
    secret: { $ref: '#/IntegrationSecret' }

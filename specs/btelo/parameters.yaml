UserId:
  name: user_id
  in: query
  description: The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
  x-required-with: [hmacKeyId]
  x-ignored-with: [userToken, oauth2, session]
  schema: { type: string }
  example: 7c1e4b9a02d84f6fa3b5c8d17e60f942

ProfileUserId:
  name: user_id
  in: query
  description: The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
  x-evidence: inferred
  x-required-with: [hmacKeyId]
  x-ignored-with: [userToken, oauth2, session]
  schema: { type: string }
  example: 7c1e4b9a02d84f6fa3b5c8d17e60f942

Product:
  name: Btelo-Product
  in: header
  description: The slug of the registered product that makes the call. A call with a bearer token has to send it.
  x-evidence: documented
  x-required-with: [userToken, oauth2]
  schema: { type: string }
  example: trailnotes

OptionalProduct:
  name: Btelo-Product
  in: header
  description: |
    The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
    demand it with a bearer token, so send it if you have one.
  x-evidence: inferred
  schema: { type: string }
  example: trailnotes

FeedbackProduct:
  name: Btelo-Product
  in: header
  description: The product's name or slug, for a request without `product_name`.
  schema: { type: string }
  example: trailnotes

FeedbackProductName:
  name: product_name
  in: query
  description: The product's name or slug. `Btelo-Product` can take its place.
  x-filter: { match: opaque, evidence: documented }
  schema: { type: string }
  example: trailnotes

FeedbackUserId:
  name: user_id
  in: query
  description: The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
  schema: { type: string }
  example: member-4471

FeedbackUserIdHeader:
  name: X-User-ID
  in: header
  description: Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes.
  x-evidence: inferred
  schema: { type: string }

IntegrationId:
  name: id
  in: path
  required: true
  description: The integration's id.
  schema: { type: string }
  example: trailnotes-web

MetaKind:
  name: kind
  in: path
  required: true
  description: The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
  schema: { type: string, pattern: '^[a-z0-9_.-]{1,64}$' }
  example: map.layers

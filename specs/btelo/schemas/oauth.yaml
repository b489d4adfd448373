TokenRequest:
  description: |
    One of the two grants. `authorization_code` needs `code` and either `client_secret` or `code_verifier`;
    `refresh_token` needs the field of that name.
  type: object
  required: [grant_type, client_id]
  properties:
    grant_type:
      {
        type: string,
        enum: [authorization_code, refresh_token],
        x-conditional: [authorization_code, refresh_token],
        description: What is being traded in.,
      }
    client_id: { type: string, description: Your integration's id. }
    client_secret:
      description: Your integration's secret. A client that uses PKCE can leave it out, and an app on a user's device should.
      type: string
      x-secret: true
    code: { type: string, x-secret: true, description: The code that the browser brought back. }
    redirect_uri: { type: string, format: uri, description: The same address as in `authorizeUser`. }
    code_verifier:
      description: The value from which `code_challenge` was made. Its length and alphabet are those of RFC 7636.
      type: string
      pattern: '^[A-Za-z0-9._~-]{43,128}$'
      x-secret: true
    refresh_token: { type: string, x-secret: true, description: The refresh token from an earlier reply. }
  if:
    properties:
      grant_type: { const: refresh_token }
  then:
    required: [refresh_token]
  else:
    required: [code]
    anyOf:
      - required: [client_secret]
      - required: [code_verifier]

Token:
  description: The tokens of one login.
  type: object
  required: [access_token, token_type, expires_in, refresh_token, scope]
  properties:
    access_token: { type: string, x-secret: true, description: The RS256 JWT to send as a bearer token. }
    token_type: { type: string, const: Bearer, description: How the access token is sent. }
    expires_in: { type: integer, description: The access token's lifetime in seconds. }
    refresh_token:
      { type: string, x-secret: true, description: Buys the next access token. It has no readable structure. }
    scope: { type: string, description: 'The scopes that were granted, with spaces between them.' }

UserInfo:
  description: Who a user is.
  type: object
  required: [sub, email, name, picture]
  properties:
    sub: { type: string, description: The user's btelo id. }
    email: { type: string, description: The user's email address. }
    name: { type: string, x-guessed-non-null: true, description: The name to show. }
    picture: { type: [string, 'null'], description: 'The address of the avatar, if there is one.' }

Jwks:
  description: A key set as RFC 7517 defines it.
  type: object
  required: [keys]
  properties:
    keys:
      description: The public keys.
      type: array
      items: { $ref: '#/Jwk' }

Jwk:
  description: One RSA public key.
  type: object
  required: [kty, n, e]
  properties:
    kty: { type: string, const: RSA, description: The key's family. }
    n: { type: string, description: The modulus in base64url. }
    e: { type: string, description: The exponent in base64url. }
    kid: { type: string, description: Matches the `kid` in the header of a token signed with this key. }
    use: { type: string, x-known-values: [sig], description: What the key is for. }
    alg: { type: string, x-known-values: [RS256], description: The algorithm that the key is used with. }

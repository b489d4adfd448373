ClientId: { type: string, pattern: '^cli_', description: "The id of a Client, the vendor's customer." }
ProgramId: { type: string, pattern: '^prg_', description: The id of a Program. Mandate Labs sets Programs up for you. }
PrincipalId: { type: string, pattern: '^prn_', description: The id of a Principal. }
AgentId: { type: string, pattern: '^agt_', description: The id of an agent. }
MandateId: { type: string, pattern: '^mnd_', description: The id of a mandate. }
AuthorizationId: { type: string, pattern: '^auth_', description: The id of a decision in the log. }
WebhookId: { type: string, pattern: '^wh_', description: The id of a webhook. }

Did:
  description: A W3C decentralized identifier, as `did:<method>:<id>`.
  type: string
  pattern: '^did:[a-z0-9]+:.+$'

Timestamp:
  description: An RFC 3339 date and time.
  type: string
  format: date-time

Amount:
  description: A sum above zero, in the currency's main unit (dollars, not cents). A string keeps its exact digits.
  type: [string, number]
  pattern: '^(0*[1-9]\d*(\.\d+)?|0+\.0*[1-9]\d*)$'
  exclusiveMinimum: 0

TwoDecimalAmount:
  description: A sum above zero, in the currency's main unit (dollars, not cents), with two decimal places at most.
  type: [string, number]
  pattern: '^(0*[1-9]\d*(\.\d{1,2})?|0+\.(0[1-9]|[1-9]\d?))$'
  minimum: 0.01
  multipleOf: 0.01

ReportedAmount:
  description: A sum in the currency's main unit (dollars, not cents). The vendor shows numbers, and allows strings.
  type: [number, string]
  pattern: &decimal '^\d+(\.\d+)?$'
  minimum: 0

NullableAmount:
  description: A sum in the currency's main unit (dollars, not cents), or null where none was set.
  type: [number, string, 'null']
  pattern: *decimal
  minimum: 0

Currency:
  description: An ISO 4217 currency code.
  type: string
  pattern: '^[A-Z]{3}$'

CountryAlpha2:
  description: A two-letter ISO 3166-1 country code.
  type: string
  pattern: '^[A-Z]{2}$'

CountryAlpha3:
  description: A three-letter ISO 3166-1 country code.
  type: string
  pattern: '^[A-Z]{3}$'

MerchantCategoryCode:
  description: The four digits (MCC) by which card networks class a merchant's trade.
  type: string
  pattern: '^\d{4}$'

Metadata:
  description: Keys and values of your own choosing.
  type: object
  additionalProperties: true

NextCursor:
  description: Fetches the next page; null on the last one.
  type: [string, 'null']

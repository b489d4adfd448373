Timestamp:
  description: A date and time as `YYYY-MM-DD HH:MM:SS`. The vendor does not name the zone.
  type: string
  pattern: &timestamp '^\d{4}-\d{2}-\d{2} \d{2}:\d{2}:\d{2}$'

NullableTimestamp:
  description: A date and time as `YYYY-MM-DD HH:MM:SS`, or null for something that has not happened.
  type: [string, 'null']
  pattern: *timestamp

Currency:
  description: A currency code in lower case.
  type: string
  x-known-values: [usd]

Tier:
  description: The size of the agent's server.
  type: string
  enum: [trial, s1, s2, s4]

DurationMonths:
  description: How many calendar months the server is paid for.
  type: integer
  enum: [1, 3, 12]

ReturnUrl:
  description: Where checkout sends the customer. mintbot replaces `{ORDER_ID}`, whose braces keep this from being a strict URI.
  type: string
  minLength: 1

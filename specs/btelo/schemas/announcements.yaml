AnnouncementList:
  description: What an app should show now.
  type: object
  required: [announcements]
  properties:
    announcements:
      description: The announcements.
      type: array
      items: { $ref: '#/Announcement' }

Announcement:
  description: A notice for the users of one or more apps.
  type: object
  required: [id, apps, audience, audiences, titles, bodies, enabled]
  properties:
    id: { type: string, description: Never changes. Remember it for each user who has seen the notice. }
    apps:
      description: The lower-case slugs of the apps that it is for, among them the one that you asked about.
      type: array
      minItems: 1
      x-guessed-non-null: false
      items: { type: string }
    audience: { $ref: '#/Audience', deprecated: true, description: 'The first of `audiences`, kept for older apps.' }
    audiences:
      description: Who should see it. There is one value today, but be ready for more.
      type: array
      x-guessed-non-null: false
      items: { $ref: '#/Audience' }
    titles: { $ref: '#/LocalizedText', description: The headline in each language. }
    bodies: { $ref: '#/LocalizedText', description: The plain text of the notice in each language. }
    enabled: { type: boolean, const: true, description: 'True, because the others are not listed.' }
    expires_at:
      { type: [string, 'null'], format: date, description: 'The last day on which it is listed, by UTC, if any.' }

Audience:
  description: '`all` for anyone who is logged in, `paid` for those whom your app knows to be paying.'
  type: string
  x-known-values: [all, paid]

LocalizedText:
  description: A text keyed by lower-case locale tags, such as `ja` or `zh-hans`.
  type: object
  required: [en]
  properties:
    en: { type: string, description: 'The English text, to show when the locale that you want is absent.' }
  additionalProperties: { type: string }

announcements:
  get:
    operationId: listAnnouncements
    tags: [Announcements]
    summary: List an app's announcements
    description: |
      Gives the notices that are switched on for an app and have not expired. btelo does not filter by audience or track
      who has seen what: your app does both.
    x-effect: read
    parameters:
      - name: app
        in: query
        required: true
        description: The app's slug.
        x-filter: { field: /apps, match: includes, evidence: documented }
        schema: { type: string }
        example: trailnotes
    responses:
      '200':
        description: The current announcements.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/announcements.yaml#/AnnouncementList' }
            example:
              announcements:
                - id: winter-closures
                  apps: [trailnotes]
                  audience: all
                  audiences: [all]
                  titles: { en: Winter closures, de: Wintersperren }
                  bodies: { en: Closed trails now show in grey., de: Gesperrte Wege erscheinen jetzt grau. }
                  enabled: true
                  expires_at: '2027-03-31'
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }

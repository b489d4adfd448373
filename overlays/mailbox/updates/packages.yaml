overlay: 1.1.0
info:
  title: Later updates to mailbox.bot, for the package list
  version: 1.0.0
x-source: github.com/arbengine/mailbox-bot-skill and github.com/arbengine/mailbox-bot-print-and-mail, both the vendor's
actions:
  - target: $.components.schemas.PackagePage.additionalProperties
    description: The package list is no longer free-form. Other fields stay allowed, as in any response.
    remove: true
  - target: $.components.schemas.PackagePage
    description: Its shape. The source for it is old, so it stays inferred and requires nothing.
    update:
      description: One page of packages, as older material of the vendor's shows it.
      properties:
        packages:
          description: The packages on this page.
          type: array
          items: { $ref: '#/components/schemas/PackageSummary' }
        pagination: { $ref: '#/components/schemas/Pagination' }
  - target: $.paths['/v1/packages'].get
    description: With that shape, the list can be paged and leads to its packages.
    update:
      x-paging:
        style: offset
        items: /packages
        itemId: /package_id
        parameter: offset
        sizeParameter: limit
        total: /pagination/total
        hasMore: /pagination/has_more
      responses:
        '200':
          content:
            application/json:
              example:
                packages:
                  - package_id: 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
                    mailbox_id: MB-4Q8D6T2W
                    agent_id: 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
                    carrier: ups
                    tracking_number: 1Z58W0E70391726405
                    weight_oz: 27.5
                    status: stored
                    received_at: '2026-09-22T16:12:40Z'
                pagination: { total: 1, limit: 20, offset: 0, has_more: false }
          links:
            getPackage:
              operationId: getPackage
              description: Read a listed package.
              parameters: &listed { package_id: '$response.body#/packages/0/package_id' }
            listPackagePhotos: { operationId: listPackagePhotos, description: List its photos., parameters: *listed }
            listActions: { operationId: listActions, description: List its actions., parameters: *listed }
            listForwardingRequests:
              operationId: listForwardingRequests
              description: List its forwardings.
              parameters: *listed
            listScans: { operationId: listScans, description: List its scans., parameters: *listed }
            listTags: { operationId: listTags, description: List its tags., parameters: *listed }
            listNotes: { operationId: listNotes, description: List its notes., parameters: *listed }

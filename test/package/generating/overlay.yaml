overlay: 1.0.0
info: { title: An operation that is written by hand, version: '1' }
x-service: mintbot
actions:
  # The sandbox answers this path, so the new operation has something to talk to.
  - target: $.paths['/catalog']
    remove: true
  - target: $.paths
    update:
      /catalog:
        get:
          operationId: readPrices
          responses:
            '200':
              description: The prices.
              content:
                application/json:
                  schema:
                    type: object
                    required: [currency]
                    properties:
                      currency: { type: string, minLength: 3 }
                      vat: { type: number, multipleOf: 0.01 }

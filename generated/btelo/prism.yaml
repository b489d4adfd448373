overlay: 1.0.0
info:
  title: What Prism needs changed in the btelo API
  version: 1.0.0
actions:
  - target: $.paths['/api/meta/{kind}'].put.requestBody
    description: Prism takes null, false, 0 and "" for a missing body, though each is a value that can be stored.
    update: { required: false }

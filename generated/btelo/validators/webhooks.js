// Generated from specs/btelo/ by `npm run generate`. Do not edit.

var n={};export{n as webhooks};

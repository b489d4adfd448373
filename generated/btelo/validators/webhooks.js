// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import"./formats.js";var o={};export{o as webhooks};

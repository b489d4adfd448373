// Generated from specs/btelo/ by `npm run generate`. Do not edit.

var r={};export{r as webhooks};

// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

var l;function a(i){return function n(o){let u=l,c=l=[];return i(o,""),l=u,n.errors=c.length>0?c:null,c.length===0}}var f=(i,n,o,u)=>l.push({instancePath:i,keyword:n,params:o,message:u}),r=(i,n)=>f(i,
"type",{type:n},"must be "+n);var d=i=>i&&typeof i=="object"&&!Array.isArray(i);var e=a(g);function g(i,n){d(i)||r(n,"object")}var t=a(p);function p(i,n){if(d(i)){if(i["Retry-After"]!==void 0){let o=i["Retry-After"];typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o)||r(n+"/Retry-After","integer"),typeof o=="number"&&isFinite(o)&&(o<0||isNaN(
o))&&f(n+"/Retry-After","minimum",{comparison:">=",limit:0},"must be >= 0")}}else r(n,"object")}var s=a(b);function b(i,n){d(i)?i["X-Test-Mode"]!==void 0&&typeof i["X-Test-Mode"]!="boolean"&&r(n+"/X-Test-Mode","boolean"):r(n,"object")}var m={signUp:{201:e,400:e,409:e,429:t,500:e},joinWaitlist:{200:e,400:e,
429:t,500:e},listApiKeys:{200:e,401:e,403:e,429:t,500:e},createApiKey:{201:e,400:e,401:e,403:e,429:t,500:e},getApiKey:{200:e,401:e,403:e,404:e,429:t,500:e},revokeApiKey:{200:e,400:e,401:e,403:e,404:e,
429:t,500:e},rotateApiKey:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},listAgents:{200:e,400:e,401:e,403:e,429:t,500:e},createAgent:{201:e,400:e,401:e,403:e,409:e,429:t,500:e},getAgent:{200:e,401:e,403:e,
404:e,429:t,500:e},updateAgent:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},deactivateAgent:{200:e,401:e,403:e,404:e,429:t,500:e},getInstructions:{200:e,401:e,403:e,404:e,429:t,500:e},listAgentCredentials:{
200:e,401:e,403:e,404:e,429:t,500:e},createAgentCredential:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},getAgentCredential:{200:e,401:e,403:e,404:e,429:t,500:e},revokeAgentCredential:{200:e,401:e,403:e,
404:e,429:t,500:e},listExpectedShipments:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},createExpectedShipment:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},cancelExpectedShipment:{200:e,400:e,401:e,403:e,
404:e,409:e,429:t,500:e},listRules:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},createRule:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},updateRule:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},deleteRule:{
200:e,400:e,401:e,403:e,404:e,429:t,500:e},listMailboxes:{200:e,400:e,401:e,403:e,429:t,500:e},createMailbox:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},listPackages:{200:e,400:e,401:e,403:e,429:t,500:e},
getPackage:{200:e,401:e,403:e,404:e,429:t,500:e},listPackagePhotos:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},listActions:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},requestAction:{201:e,400:e,401:e,
403:e,404:e,409:e,429:t,500:e},updateAction:{200:e,400:e,401:e,403:e,404:e,409:e,429:t,500:e},listForwardingRequests:{200:e,401:e,403:e,404:e,429:t,500:e},requestForwarding:{201:e,400:e,401:e,403:e,404:e,
409:e,429:t,500:e},listScans:{200:e,401:e,403:e,404:e,429:t,500:e},requestScan:{201:e,400:e,401:e,403:e,404:e,409:e,429:t,500:e},listTags:{200:e,401:e,403:e,404:e,429:t,500:e},addTag:{201:e,400:e,401:e,
403:e,404:e,429:t,500:e},removeTag:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},listNotes:{200:e,401:e,403:e,404:e,429:t,500:e},addNote:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},listMail:{200:s,400:e,
401:e,403:e,429:t,500:e},sendMail:{201:s,400:e,401:e,402:e,403:e,404:e,409:e,422:e,429:t,500:e,"2XX":s},getMail:{200:s,401:e,403:e,404:e,429:t,500:e},cancelMail:{200:s,401:e,403:e,404:e,409:e,429:t,500:e},
listMessages:{200:e,400:e,401:e,403:e,429:t,500:e},sendMessage:{201:e,400:e,401:e,403:e,429:t,500:e},getMessage:{200:e,401:e,403:e,404:e,429:t,500:e},getWebhookSettings:{200:e,400:e,401:e,403:e,404:e,
429:t,500:e},updateWebhookSettings:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},listWebhookEvents:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},getWebhookEvent:{200:e,401:e,403:e,404:e,429:t,500:e},getUsage:{
200:e,400:e,401:e,403:e,429:t,500:e},listMcpTools:{200:e,500:e},getA2aAgentCard:{200:e,500:e},getWellKnownA2aAgentCard:{200:e,500:e},getOpenClawAgentCard:{200:e,500:e},listInboundItems:{200:e,400:e,401:e,
403:e,429:t,500:e},getInboundItem:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},listInboundItemPages:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},getInboundForwardQuote:{200:e,400:e,401:e,403:e,404:e,429:t,
500:e},requestInboundAction:{400:e,401:e,403:e,404:e,409:e,429:t,500:e,"2XX":e},listInboundActivity:{200:e,400:e,401:e,403:e,429:t,500:e},createTestMail:{400:e,401:e,403:e,404:e,429:t,500:e,"2XX":s},advanceTestMail:{
401:e,403:e,404:e,409:e,429:t,500:e,"2XX":s}};export{m as headers};

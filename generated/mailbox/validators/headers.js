// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

var o;function c(i){return function n(r){let s=o,l=o=[];return i(r,""),o=s,n.errors=l.length>0?l:null,l.length===0}}var a=(i,n,r,s)=>o.push({instancePath:i,keyword:n,params:r,message:s}),u=(i,n)=>a(i,
"type",{type:n},"must be "+n);var f=i=>i&&typeof i=="object"&&!Array.isArray(i);var e=c(g);function g(i,n){f(i)||u(n,"object")}var t=c(d);function d(i,n){if(f(i)){if(i["Retry-After"]!==void 0){let r=i["Retry-After"];typeof r=="number"&&!(r%1)&&!isNaN(r)&&isFinite(r)||u(n+"/Retry-After","integer"),typeof r=="number"&&isFinite(r)&&(r<0||isNaN(
r))&&a(n+"/Retry-After","minimum",{comparison:">=",limit:0},"must be >= 0")}}else u(n,"object")}var p={signUp:{201:e,400:e,409:e,429:t,500:e},joinWaitlist:{200:e,400:e,429:t,500:e},listApiKeys:{200:e,
401:e,403:e,429:t,500:e},createApiKey:{201:e,400:e,401:e,403:e,429:t,500:e},getApiKey:{200:e,401:e,403:e,404:e,429:t,500:e},revokeApiKey:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},rotateApiKey:{200:e,
400:e,401:e,403:e,404:e,429:t,500:e},listAgents:{200:e,400:e,401:e,403:e,429:t,500:e},createAgent:{201:e,400:e,401:e,403:e,409:e,429:t,500:e},getAgent:{200:e,401:e,403:e,404:e,429:t,500:e},updateAgent:{
200:e,400:e,401:e,403:e,404:e,429:t,500:e},deactivateAgent:{200:e,401:e,403:e,404:e,429:t,500:e},getInstructions:{200:e,401:e,403:e,404:e,429:t,500:e},listAgentCredentials:{200:e,401:e,403:e,404:e,429:t,
500:e},createAgentCredential:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},getAgentCredential:{200:e,401:e,403:e,404:e,429:t,500:e},revokeAgentCredential:{200:e,401:e,403:e,404:e,429:t,500:e},listExpectedShipments:{
200:e,400:e,401:e,403:e,404:e,429:t,500:e},createExpectedShipment:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},cancelExpectedShipment:{200:e,400:e,401:e,403:e,404:e,409:e,429:t,500:e},listRules:{200:e,
400:e,401:e,403:e,404:e,429:t,500:e},createRule:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},updateRule:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},deleteRule:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},
listMailboxes:{200:e,400:e,401:e,403:e,429:t,500:e},createMailbox:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},listPackages:{200:e,400:e,401:e,403:e,429:t,500:e},getPackage:{200:e,401:e,403:e,404:e,429:t,
500:e},listPackagePhotos:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},listActions:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},requestAction:{201:e,400:e,401:e,403:e,404:e,409:e,429:t,500:e},updateAction:{
200:e,400:e,401:e,403:e,404:e,409:e,429:t,500:e},listForwardingRequests:{200:e,401:e,403:e,404:e,429:t,500:e},requestForwarding:{201:e,400:e,401:e,403:e,404:e,409:e,429:t,500:e},listScans:{200:e,401:e,
403:e,404:e,429:t,500:e},requestScan:{201:e,400:e,401:e,403:e,404:e,409:e,429:t,500:e},listTags:{200:e,401:e,403:e,404:e,429:t,500:e},addTag:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},removeTag:{200:e,
400:e,401:e,403:e,404:e,429:t,500:e},listNotes:{200:e,401:e,403:e,404:e,429:t,500:e},addNote:{201:e,400:e,401:e,403:e,404:e,429:t,500:e},listMail:{200:e,400:e,401:e,403:e,429:t,500:e},sendMail:{201:e,
400:e,401:e,402:e,403:e,404:e,409:e,422:e,429:t,500:e},getMail:{200:e,401:e,403:e,404:e,429:t,500:e},cancelMail:{200:e,401:e,403:e,404:e,409:e,429:t,500:e},listMessages:{200:e,400:e,401:e,403:e,429:t,
500:e},sendMessage:{201:e,400:e,401:e,403:e,429:t,500:e},getMessage:{200:e,401:e,403:e,404:e,429:t,500:e},getWebhookSettings:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},updateWebhookSettings:{200:e,400:e,
401:e,403:e,404:e,429:t,500:e},listWebhookEvents:{200:e,400:e,401:e,403:e,404:e,429:t,500:e},getWebhookEvent:{200:e,401:e,403:e,404:e,429:t,500:e},getUsage:{200:e,400:e,401:e,403:e,429:t,500:e},listMcpTools:{
200:e,500:e},getA2aAgentCard:{200:e,500:e},getWellKnownA2aAgentCard:{200:e,500:e},getOpenClawAgentCard:{200:e,500:e}};export{p as headers};

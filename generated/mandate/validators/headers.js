// Generated from specs/mandate/ by `npm run generate`. Do not edit.

var i;function u(t){return function n(o){let r=i,l=i=[];return t(o,""),i=r,n.errors=l.length>0?l:null,l.length===0}}var s=(t,n,o,r)=>i.push({instancePath:t,keyword:n,params:o,message:r}),c=(t,n)=>s(t,
"type",{type:n},"must be "+n);var a=t=>t&&typeof t=="object"&&!Array.isArray(t);var e=u(d);function d(t,n){a(t)||c(n,"object")}var f={onboardPrincipal:{201:e,202:e,401:e,403:e,404:e,409:e,422:e},createPrincipal:{201:e,202:e,401:e,403:e,404:e,409:e,422:e},getPrincipal:{200:e,401:e,403:e,404:e},
enrollPrincipal:{401:e,403:e,404:e,422:e,"2XX":e},listPrincipalAgents:{200:e,401:e,403:e,404:e},addPrincipalAgent:{401:e,403:e,404:e,422:e,"2XX":e},createSandboxKey:{401:e,403:e,404:e,"2XX":e},grantMandate:{
401:e,403:e,404:e,409:e,422:e,"2XX":e},authorizeTransaction:{401:e,403:e,404:e,422:e,"2XX":e},getAuthorization:{200:e,401:e,403:e,404:e},listAgentAuthorizations:{200:e,401:e,403:e,404:e,422:e},listAgents:{
200:e,401:e,422:e},createAgent:{401:e,403:e,409:e,422:e,"2XX":e},getAgent:{200:e,401:e,403:e,404:e},getAgentMetrics:{200:e,401:e,403:e,404:e},updateAgentStatus:{200:e,401:e,403:e,404:e,409:e,422:e},createMandate:{
401:e,403:e,404:e,409:e,422:e,"2XX":e},getMandate:{200:e,401:e,403:e,404:e},listAgentMandates:{200:e,401:e,403:e,404:e,422:e},listWebhooks:{200:e,401:e,422:e},createWebhook:{401:e,422:e,"2XX":e},listEventTypes:{
200:e},getWebhook:{200:e,401:e,403:e,404:e},updateWebhook:{200:e,400:e,401:e,403:e,404:e,422:e},deleteWebhook:{204:e,401:e,403:e,404:e},sendTestEvent:{401:e,403:e,404:e,409:e,422:e,"2XX":e},getThresholds:{
200:e,401:e},updateThresholds:{200:e,400:e,401:e,422:e},resetThresholds:{200:e,401:e}};export{f as headers};

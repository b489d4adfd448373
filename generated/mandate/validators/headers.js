// Generated from specs/mandate/ by `npm run generate`. Do not edit.

var r;function u(t){return typeof t=="object"?Object.fromEntries(Object.entries(t).map(([n,o])=>[n,u(o)])):function n(o){let s=r,a=r={length:0};return t(o,""),r=s,n.errors=a.length>0?[].slice.call(a,0,
1e4):null,a.length===0}}function f(t,n,o,s){r.length<1e4&&(r[r.length]={instancePath:t,keyword:n,params:o,message:s}),r.length++}var d=(t,n)=>f(t,"type",{type:n},"must be "+n);var g=t=>t&&typeof t=="object"&&!Array.isArray(t);function h(t,n,o){t[o]===void 0&&f(n,"required",{missingProperty:o},"must have required property '"+o+"'")}function p(t,n,o,s){let a=Object.keys(s);for(let i=0;i<o;i++)h(t,n,a[i]);for(let i of a){let c=t[i];if(c===void 0)continue;let l=r.length;for(s[i](c,"");l<r.length&&l<1e4;l++)r[l].instancePath=n+"/"+i+
r[l].instancePath}}function e(t,n){g(t)?p(t,n,0,{}):d(n,"object")}var X=u({onboardPrincipal:{201:e,202:e,401:e,403:e,404:e,409:e,422:e},createPrincipal:{201:e,202:e,401:e,403:e,404:e,409:e,422:e},getPrincipal:{200:e,401:e,
403:e,404:e},enrollPrincipal:{401:e,403:e,404:e,422:e,"2XX":e},listPrincipalAgents:{200:e,401:e,403:e,404:e},addPrincipalAgent:{401:e,403:e,404:e,422:e,"2XX":e},createSandboxKey:{401:e,403:e,404:e,"2X\
X":e},grantMandate:{401:e,403:e,404:e,409:e,422:e,"2XX":e},authorizeTransaction:{401:e,403:e,404:e,422:e,"2XX":e},getAuthorization:{200:e,401:e,403:e,404:e},listAgentAuthorizations:{200:e,401:e,403:e,
404:e,422:e},listAgents:{200:e,401:e,422:e},createAgent:{401:e,403:e,409:e,422:e,"2XX":e},getAgent:{200:e,401:e,403:e,404:e},getAgentMetrics:{200:e,401:e,403:e,404:e},updateAgentStatus:{200:e,401:e,403:e,
404:e,409:e,422:e},createMandate:{401:e,403:e,404:e,409:e,422:e,"2XX":e},getMandate:{200:e,401:e,403:e,404:e},listAgentMandates:{200:e,401:e,403:e,404:e,422:e},listWebhooks:{200:e,401:e,422:e},createWebhook:{
401:e,422:e,"2XX":e},listEventTypes:{200:e},getWebhook:{200:e,401:e,403:e,404:e},updateWebhook:{200:e,400:e,401:e,403:e,404:e,422:e},deleteWebhook:{204:e,401:e,403:e,404:e},sendTestEvent:{401:e,403:e,
404:e,409:e,422:e,"2XX":e},getThresholds:{200:e,401:e},updateThresholds:{200:e,400:e,401:e,422:e},resetThresholds:{200:e,401:e}});export{X as headers};

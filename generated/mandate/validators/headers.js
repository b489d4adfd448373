// Generated from specs/mandate/ by `npm run generate`. Do not edit.

var o;function c(t){if(typeof t=="object"){for(let n of Object.keys(t))t[n]=c(t[n]);return t}return function n(r){let s=o,a=o={length:0};return t(r,""),o=s,n.errors=a.length>0?[].slice.call(a,0,1e4):null,
a.length===0}}function f(t,n,r,s){o.length<1e4&&(o[o.length]={instancePath:t,keyword:n,params:r,message:s}),o.length++}var d=(t,n)=>f(t,"type",{type:n},"must be "+n);var g=t=>t&&typeof t=="object"&&!Array.isArray(t);function p(t,n,r){t[r]===void 0&&f(n,"required",{missingProperty:r},"must have required property '"+r+"'")}function h(t,n,r,s){let a=Object.keys(s);for(let i=0;i<r;i++)p(t,n,a[i]);for(let i of a){let u=t[i];if(u===void 0)continue;let l=o.length;for(s[i](u,"");l<o.length&&l<1e4;l++)o[l].instancePath=n+"/"+i+
o[l].instancePath}}function e(t,n){g(t)?h(t,n,0,{}):d(n,"object")}var X=c({onboardPrincipal:{201:e,202:e,401:e,403:e,404:e,409:e,422:e},createPrincipal:{201:e,202:e,401:e,403:e,404:e,409:e,422:e},getPrincipal:{200:e,401:e,
403:e,404:e},enrollPrincipal:{401:e,403:e,404:e,422:e,"2XX":e},listPrincipalAgents:{200:e,401:e,403:e,404:e},addPrincipalAgent:{401:e,403:e,404:e,422:e,"2XX":e},createSandboxKey:{401:e,403:e,404:e,"2X\
X":e},grantMandate:{401:e,403:e,404:e,409:e,422:e,"2XX":e},authorizeTransaction:{401:e,403:e,404:e,422:e,"2XX":e},getAuthorization:{200:e,401:e,403:e,404:e},listAgentAuthorizations:{200:e,401:e,403:e,
404:e,422:e},listAgents:{200:e,401:e,422:e},createAgent:{401:e,403:e,409:e,422:e,"2XX":e},getAgent:{200:e,401:e,403:e,404:e},getAgentMetrics:{200:e,401:e,403:e,404:e},updateAgentStatus:{200:e,401:e,403:e,
404:e,409:e,422:e},createMandate:{401:e,403:e,404:e,409:e,422:e,"2XX":e},getMandate:{200:e,401:e,403:e,404:e},listAgentMandates:{200:e,401:e,403:e,404:e,422:e},listWebhooks:{200:e,401:e,422:e},createWebhook:{
401:e,422:e,"2XX":e},listEventTypes:{200:e},getWebhook:{200:e,401:e,403:e,404:e},updateWebhook:{200:e,400:e,401:e,403:e,404:e,422:e},deleteWebhook:{204:e,401:e,403:e,404:e},sendTestEvent:{401:e,403:e,
404:e,409:e,422:e,"2XX":e},getThresholds:{200:e,401:e},updateThresholds:{200:e,400:e,401:e,422:e},resetThresholds:{200:e,401:e}});export{X as headers};

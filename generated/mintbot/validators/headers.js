// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

var s;function c(t){return function n(i){let f=s,u=s=[];return t(i,""),s=f,n.errors=u.length>0?u:null,u.length===0}}var l=(t,n,i,f)=>s.push({instancePath:t,keyword:n,params:i,message:f}),o=(t,n)=>l(t,
"type",{type:n},"must be "+n);var p=t=>t&&typeof t=="object"&&!Array.isArray(t);var e=c(m);function m(t,n){p(t)?t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(n+"/X-Request-Id","string"):o(n,"object")}var r=c(y);function y(t,n){if(p(t)){if(t["Retry-After"]===void 0&&l(n,"required",{missingProperty:"Retry-After"},"must have required property 'Retry-After'"),t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!=
"string"&&o(n+"/X-Request-Id","string"),t["Retry-After"]!==void 0){let i=t["Retry-After"];typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i)||o(n+"/Retry-After","integer"),typeof i=="number"&&isFinite(
i)&&(i<0||isNaN(i))&&l(n+"/Retry-After","minimum",{comparison:">=",limit:0},"must be >= 0")}}else o(n,"object")}var d=c(g);function g(t,n){p(t)?(t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(n+"/X-Request-Id","string"),t["Idempotent-Replay"]!==void 0&&typeof t["Idempotent-Replay"]!="boolean"&&o(n+"/Ide\
mpotent-Replay","boolean")):o(n,"object")}var b={listOrders:{200:e,401:e,422:e,429:r},createOrder:{201:d,400:e,401:e,403:e,409:e,422:e,429:r,502:e},getOrder:{200:e,401:e,404:e,422:e,429:r},renewOrder:{
201:d,400:e,401:e,403:e,404:e,409:e,422:e,429:r,502:e},getRevenue:{200:e,401:e,422:e,429:r},getPartner:{200:e,401:e,429:r},getSettings:{200:e,401:e,429:r},listDnsRecords:{200:e,401:e,422:e,429:r,502:e},
upsertDnsRecord:{200:e,401:e,403:e,422:e,429:r,502:e},deleteDnsRecord:{200:e,401:e,403:e,422:e,429:r,502:e},getCatalog:{200:e,401:e,429:r},createSubscription:{400:e,401:e,403:e,409:e,422:e,429:r,502:e,
"2XX":d}};export{b as headers};

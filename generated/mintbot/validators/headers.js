// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

var s;function c(t){return function i(n){let f=s,u=s=[];return t(n,""),s=f,i.errors=u.length>0?u:null,u.length===0}}var l=(t,i,n,f)=>s.push({instancePath:t,keyword:i,params:n,message:f}),o=(t,i)=>l(t,
"type",{type:i},"must be "+i);var p=t=>t&&typeof t=="object"&&!Array.isArray(t);var e=c(m);function m(t,i){p(t)?t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(i+"/X-Request-Id","string"):o(i,"object")}var r=c(y);function y(t,i){if(p(t)){if(t["Retry-After"]===void 0&&l(i,"required",{missingProperty:"Retry-After"},"must have required property 'Retry-After'"),t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!=
"string"&&o(i+"/X-Request-Id","string"),t["Retry-After"]!==void 0){let n=t["Retry-After"];typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n)||o(i+"/Retry-After","integer"),typeof n=="number"&&isFinite(
n)&&(n<0||isNaN(n))&&l(i+"/Retry-After","minimum",{comparison:">=",limit:0},"must be >= 0")}}else o(i,"object")}var d=c(g);function g(t,i){p(t)?(t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(i+"/X-Request-Id","string"),t["Idempotent-Replay"]!==void 0&&typeof t["Idempotent-Replay"]!="boolean"&&o(i+"/Ide\
mpotent-Replay","boolean")):o(i,"object")}var b={listOrders:{200:e,401:e,422:e,429:r},createOrder:{201:d,400:e,401:e,403:e,409:e,422:e,429:r,502:e},getOrder:{200:e,401:e,404:e,422:e,429:r},renewOrder:{
201:d,400:e,401:e,403:e,404:e,409:e,422:e,429:r,502:e},getRevenue:{200:e,401:e,422:e,429:r},getPartner:{200:e,401:e,429:r},getSettings:{200:e,401:e,429:r},listDnsRecords:{200:e,401:e,422:e,429:r,502:e},
upsertDnsRecord:{200:e,401:e,403:e,422:e,429:r,502:e},deleteDnsRecord:{200:e,401:e,403:e,422:e,429:r,502:e},getCatalog:{200:e,401:e,429:r},createSubscription:{400:e,401:e,403:e,409:e,422:e,429:r,502:e,
"2XX":d}};export{b as headers};

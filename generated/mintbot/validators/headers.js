// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

var u;function c(t){return function i(n){let s=u,f=u=[];return t(n,""),u=s,i.errors=f.length>0?f:null,f.length===0}}var d=(t,i,n,s)=>u.push({instancePath:t,keyword:i,params:n,message:s}),o=(t,i)=>d(t,
"type",{type:i},"must be "+i);var p=t=>t&&typeof t=="object"&&!Array.isArray(t);var e=c(y);function y(t,i){p(t)?t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(i+"/X-Request-Id","string"):o(i,"object")}var r=c(g);function g(t,i){if(p(t)){if(t["Retry-After"]===void 0&&d(i,"required",{missingProperty:"Retry-After"},"must have required property 'Retry-After'"),t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!=
"string"&&o(i+"/X-Request-Id","string"),t["Retry-After"]!==void 0){let n=t["Retry-After"];typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n)||o(i+"/Retry-After","integer"),typeof n=="number"&&isFinite(
n)&&(n<0||isNaN(n))&&d(i+"/Retry-After","minimum",{comparison:">=",limit:0},"must be >= 0")}}else o(i,"object")}var l=c(b);function b(t,i){p(t)?(t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(i+"/X-Request-Id","string"),t["Idempotent-Replay"]!==void 0&&typeof t["Idempotent-Replay"]!="boolean"&&o(i+"/Ide\
mpotent-Replay","boolean")):o(i,"object")}var m={listOrders:{200:e,401:e,422:e,429:r},createOrder:{201:l,400:e,401:e,403:e,409:e,422:e,429:r,502:e},getOrder:{200:e,401:e,404:e,422:e,429:r},renewOrder:{
201:l,400:e,401:e,403:e,404:e,409:e,422:e,429:r,502:e},getRevenue:{200:e,401:e,422:e,429:r},getPartner:{200:e,401:e,429:r},getSettings:{200:e,401:e,429:r},listDnsRecords:{200:e,401:e,422:e,429:r,502:e},
upsertDnsRecord:{200:e,401:e,403:e,422:e,429:r,502:e},deleteDnsRecord:{200:e,401:e,403:e,422:e,429:r,502:e},getCatalog:{200:e,401:e,429:r},createSubscription:{400:e,401:e,403:e,409:e,422:e,429:r,502:e,
"2XX":l}};export{m as headers};

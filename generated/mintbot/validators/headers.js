// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

var s;function y(t){if(typeof t=="object"){for(let r of Object.keys(t))t[r]=y(t[r]);return t}return function r(i){let f=s,u=s={length:0};return t(i,""),s=f,r.errors=u.length>0?[].slice.call(u,0,1e4):null,
u.length===0}}function p(t,r,i,f){s.length<1e4&&(s[s.length]={instancePath:t,keyword:r,params:i,message:f}),s.length++}var o=(t,r)=>p(t,"type",{type:r},"must be "+r);var l=t=>t&&typeof t=="object"&&!Array.isArray(t);function e(t,r){l(t)?t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(r+"/X-Request-Id","string"):o(r,"object")}function n(t,r){if(l(t)){if(t["Retry-After"]===void 0&&p(r,"required",{missingProperty:"Retry-After"},"must have required property 'Retry-After'"),t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!=
"string"&&o(r+"/X-Request-Id","string"),t["Retry-After"]!==void 0){let i=t["Retry-After"];typeof i=="number"&&!(i%1)&&!isNaN(i)&&isFinite(i)||o(r+"/Retry-After","integer"),typeof i=="number"&&isFinite(
i)&&(i<0||isNaN(i))&&p(r+"/Retry-After","minimum",{comparison:">=",limit:0},"must be >= 0")}}else o(r,"object")}function d(t,r){l(t)?(t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&o(r+"/X-Request-Id","string"),t["Idempotent-Replay"]!==void 0&&typeof t["Idempotent-Replay"]!="boolean"&&o(r+"/Ide\
mpotent-Replay","boolean")):o(r,"object")}var c=y({listOrders:{200:e,401:e,422:e,429:n},createOrder:{201:d,400:e,401:e,403:e,409:e,422:e,429:n,502:e},getOrder:{200:e,401:e,404:e,422:e,429:n},renewOrder:{
201:d,400:e,401:e,403:e,404:e,409:e,422:e,429:n,502:e},getRevenue:{200:e,401:e,422:e,429:n},getPartner:{200:e,401:e,429:n},getSettings:{200:e,401:e,429:n},listDnsRecords:{200:e,401:e,422:e,429:n,502:e},
upsertDnsRecord:{200:e,401:e,403:e,422:e,429:n,502:e},deleteDnsRecord:{200:e,401:e,403:e,422:e,429:n,502:e},getCatalog:{200:e,401:e,429:n},createSubscription:{400:e,401:e,403:e,409:e,422:e,429:n,502:e,
"2XX":d}});export{c as headers};

// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

import"./formats.js";function p(t,o,r,s,n){return(t??=[]).push({instancePath:o,keyword:r,params:s,message:n}),t}var f=(t,o,r)=>p(t,o,"type",{type:r},"must be "+r),d=(t,o,r)=>p(t,o,"required",{missingProperty:r},
"must have required property '"+r+"'");var e=y;function y(t,{instancePath:o=""}={}){let r=null,s=0;return t&&typeof t=="object"&&!Array.isArray(t)?t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&(r=f(r,o+"/X-Request-Id","string"),s++):
(r=f(r,o,"object"),s++),y.errors=r,s===0}var i=c;function c(t,{instancePath:o=""}={}){let r=null,s=0;if(t&&typeof t=="object"&&!Array.isArray(t)){if(t["Retry-After"]===void 0&&(r=d(r,o,"Retry-After"),s++),t["X-Request-Id"]!==void 0&&typeof t["X-Requ\
est-Id"]!="string"&&(r=f(r,o+"/X-Request-Id","string"),s++),t["Retry-After"]!==void 0){let n=t["Retry-After"];typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n)||(r=f(r,o+"/Retry-After","integer"),s++),
typeof n=="number"&&isFinite(n)&&(n<0||isNaN(n))&&(r=p(r,o+"/Retry-After","minimum",{comparison:">=",limit:0},"must be >= 0"),s++)}}else r=f(r,o,"object"),s++;return c.errors=r,s===0}var u=l;function l(t,{instancePath:o=""}={}){let r=null,s=0;return t&&typeof t=="object"&&!Array.isArray(t)?(t["X-Request-Id"]!==void 0&&typeof t["X-Request-Id"]!="string"&&(r=f(r,o+"/X-Request-Id","string"),
s++),t["Idempotent-Replay"]!==void 0&&typeof t["Idempotent-Replay"]!="boolean"&&(r=f(r,o+"/Idempotent-Replay","boolean"),s++)):(r=f(r,o,"object"),s++),l.errors=r,s===0}var g={listOrders:{200:e,401:e,422:e,
429:i},createOrder:{201:u,400:e,401:e,403:e,409:e,422:e,429:i,502:e},getOrder:{200:e,401:e,404:e,422:e,429:i},renewOrder:{201:u,400:e,401:e,403:e,404:e,409:e,422:e,429:i,502:e},getRevenue:{200:e,401:e,
422:e,429:i},getPartner:{200:e,401:e,429:i},getSettings:{200:e,401:e,429:i},listDnsRecords:{200:e,401:e,422:e,429:i,502:e},upsertDnsRecord:{200:e,401:e,403:e,422:e,429:i,502:e},deleteDnsRecord:{200:e,
401:e,403:e,422:e,429:i,502:e},getCatalog:{200:e,401:e,429:i},createSubscription:{400:e,401:e,403:e,409:e,422:e,429:i,502:e,"2XX":u}};export{g as headers};

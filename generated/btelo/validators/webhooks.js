// Generated from specs/btelo/ by `npm run generate`. Do not edit.

var r;function i(t){return typeof t=="object"?Object.fromEntries(Object.entries(t).map(([e,n])=>[e,i(n)])):function e(n){let s=r,o=r={length:0};return t(n,""),r=s,e.errors=o.length>0?[].slice.call(o,0,
1e4):null,o.length===0}}var f=i({});export{f as webhooks};

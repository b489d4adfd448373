// Generated from specs/btelo/ by `npm run generate`. Do not edit.

var r;function s(t){return typeof t=="object"?Object.fromEntries(Object.entries(t).map(([e,n])=>[e,s(n)])):function e(n){let i=r,o=r=[];return t(n,""),r=i,e.errors=o.length>0?o:null,o.length===0}}var u=s({});export{u as webhooks};

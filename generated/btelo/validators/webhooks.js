// Generated from specs/btelo/ by `npm run generate`. Do not edit.

var o;function r(t){if(typeof t=="object"){for(let e of Object.keys(t))t[e]=r(t[e]);return t}return function e(s){let i=o,n=o={length:0};return t(s,""),o=i,e.errors=n.length>0?[].slice.call(n,0,1e4):null,
n.length===0}}var f=r({});export{f as webhooks};

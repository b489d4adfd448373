// index.ts was written by `api-quartet generate`. Do not edit.
/* eslint-disable */
// @ts-nocheck

import * as runtime from 'api-quartet/mintbot/runtime'
import type { Events, Methods } from './methods.js'
import type { paths } from './types.js'

export { AbortError, ApiError, ApiQuartetError, ConnectionError, ContractError, TimeoutError, UsageError, WebhookVerificationError } from 'api-quartet/mintbot/runtime'
export type { ApiPromise, EventStream, PagePromise, StreamPromise, Drift, Input, Mismatch, CallOptions, ClientOptions, MintbotOptions, SignedWebhook, UnknownEvent, VerifyOptions, WebhookHandler, WebhookHandlerOptions, WebhookRejection } from 'api-quartet/mintbot/runtime'
export type * from './schemas.js'

export type MintbotClient = runtime.ClientV1<Methods<runtime.CallOptions>, paths>

/** A verified event. `type` narrows `payload`. */
export type MintbotEvent = runtime.EventV1<Events>

/** Makes a client with a method for each operation of the spec that this file was generated from. */
export function createClient(options?: runtime.MintbotOptions): MintbotClient {
  return runtime.createClientV1({ contract, figures, responses }, options)
}

/** Checks a delivery's signature and reads its event. Throws a `WebhookVerificationError` for one not to be trusted. */
export function verifyWebhook(options: runtime.VerifyOptions): Promise<MintbotEvent> {
  return runtime.verifyWebhookV1({ contract, webhooks }, options)
}

/** Makes a signed delivery, for tests of your own receiver. */
export function signWebhook<Type extends string>(options: runtime.SignOptionsV1<Events, Type>): Promise<runtime.SignedWebhook> {
  return runtime.signWebhookV1(contract.webhookDelivery, options)
}

/** Makes a receiver for a web `Request` or a node:http request, which verifies and then dispatches by event type. */
export function createWebhookHandler(options: runtime.WebhookHandlerOptions<Events>): runtime.WebhookHandler {
  return runtime.createWebhookHandlerV1({ contract, webhooks }, options)
}

const contract = {
  "service": "mintbot",
  "serverUrl": "https://mint.mintbot.ai/api/v1",
  "securitySchemes": {
    "partnerKey": {
      "in": "bearer",
      "keyPrefixes": [
        "mo_live_"
      ]
    }
  },
  "rateLimit": {
    "requests": 120,
    "seconds": 60,
    "anonymousRequests": 60
  },
  "idempotentReplay": {
    "hours": 24,
    "header": "Idempotent-Replay"
  },
  "requestIdHeader": "X-Request-Id",
  "webhookDelivery": {
    "signatureHeader": "X-Mintbot-Signature",
    "signatureForms": [
      {
        "value": "t={timestamp},v1={signature}",
        "signed": "{timestamp}.{body}"
      }
    ],
    "eventType": {
      "header": "X-Mintbot-Event-Type"
    },
    "eventId": {
      "header": "X-Mintbot-Event-Id"
    },
    "userAgent": "mintbot-webhook/1.0",
    "attemptDelaysSeconds": [
      0,
      30,
      120,
      600,
      3600,
      21600,
      86400
    ],
    "timeoutSeconds": 10
  },
  "operations": {
    "listOrders": {
      "id": "listOrders",
      "method": "GET",
      "path": "/orders",
      "effect": "read",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "status",
          "in": "query"
        },
        {
          "name": "cursor",
          "in": "query"
        }
      ],
      "successes": {
        "200": [
          "application/json"
        ]
      },
      "paging": {
        "style": "cursor",
        "items": "/items",
        "parameter": "cursor",
        "next": "/next_cursor"
      }
    },
    "createOrder": {
      "id": "createOrder",
      "method": "POST",
      "path": "/orders",
      "effect": "spend",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "Idempotency-Key",
          "in": "header",
          "required": true
        }
      ],
      "body": {
        "mediaTypes": [
          "application/json"
        ],
        "required": true
      },
      "successes": {
        "201": [
          "application/json"
        ]
      },
      "idempotency": {
        "in": "header",
        "name": "Idempotency-Key"
      }
    },
    "getOrder": {
      "id": "getOrder",
      "method": "GET",
      "path": "/orders/{id}",
      "effect": "read",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "id",
          "in": "path",
          "type": "integer",
          "required": true
        }
      ],
      "successes": {
        "200": [
          "application/json"
        ]
      }
    },
    "renewOrder": {
      "id": "renewOrder",
      "method": "POST",
      "path": "/orders/{id}/renew",
      "effect": "spend",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "id",
          "in": "path",
          "type": "integer",
          "required": true
        },
        {
          "name": "Idempotency-Key",
          "in": "header",
          "required": true
        }
      ],
      "body": {
        "mediaTypes": [
          "application/json"
        ],
        "required": true
      },
      "successes": {
        "201": [
          "application/json"
        ]
      },
      "outlines": {
        "201": {
          "fields": [
            "id",
            "tier",
            "duration_months",
            "credit_usd",
            "amount_cents",
            "currency",
            "status",
            "checkout_url",
            "panel_url",
            "expires_at",
            "language",
            "external_id",
            "created_at",
            "paid_at"
          ],
          "id": "id"
        }
      },
      "idempotency": {
        "in": "header",
        "name": "Idempotency-Key"
      }
    },
    "getRevenue": {
      "id": "getRevenue",
      "method": "GET",
      "path": "/revenue",
      "effect": "read",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "include_paid",
          "in": "query",
          "type": "boolean",
          "default": true
        }
      ],
      "successes": {
        "200": [
          "application/json"
        ]
      }
    },
    "getPartner": {
      "id": "getPartner",
      "method": "GET",
      "path": "/partner",
      "effect": "read",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [],
      "successes": {
        "200": [
          "application/json"
        ]
      }
    },
    "getSettings": {
      "id": "getSettings",
      "method": "GET",
      "path": "/settings",
      "effect": "read",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [],
      "successes": {
        "200": [
          "application/json"
        ]
      }
    },
    "listDnsRecords": {
      "id": "listDnsRecords",
      "method": "GET",
      "path": "/dns/records",
      "effect": "read",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "name",
          "in": "query"
        }
      ],
      "successes": {
        "200": [
          "application/json"
        ]
      }
    },
    "upsertDnsRecord": {
      "id": "upsertDnsRecord",
      "method": "POST",
      "path": "/dns/records",
      "effect": "destroy",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [],
      "body": {
        "mediaTypes": [
          "application/json"
        ],
        "required": true
      },
      "successes": {
        "200": [
          "application/json"
        ]
      },
      "repeatable": true
    },
    "deleteDnsRecord": {
      "id": "deleteDnsRecord",
      "method": "DELETE",
      "path": "/dns/records/{record_id}",
      "effect": "destroy",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "record_id",
          "in": "path",
          "required": true
        }
      ],
      "successes": {
        "200": [
          "application/json"
        ]
      }
    },
    "createSubscription": {
      "id": "createSubscription",
      "method": "POST",
      "path": "/subscriptions",
      "effect": "spend",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [
        {
          "name": "Idempotency-Key",
          "in": "header",
          "required": true
        }
      ],
      "body": {
        "mediaTypes": [
          "application/json"
        ],
        "required": true
      },
      "successes": {
        "2XX": [
          "application/json"
        ]
      },
      "idempotency": {
        "in": "header",
        "name": "Idempotency-Key"
      }
    },
    "readPrices": {
      "id": "readPrices",
      "method": "GET",
      "path": "/catalog",
      "effect": "read",
      "security": [
        {
          "partnerKey": []
        }
      ],
      "parameters": [],
      "successes": {
        "200": [
          "application/json"
        ]
      },
      "outlines": {
        "200": {
          "fields": [
            "currency",
            "vat"
          ]
        }
      }
    }
  }
}

const figures = {
  "defaultDeployQuota": 10,
  "revenueEventsShown": 200,
  "webhookSecretPrefixLength": 8
}

const formats = /* @__PURE__ */ (() => {
let result
var e=/\/|:/,t=/^(?:[a-z][a-z0-9+\-.]*:)(?:\/?\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)(?:\?(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i;
function r(n){return e.test(n)&&t.test(n)}var i=-(2**31),o=2**31-1;var a={uri:r,email:/^[a-z0-9!#$%&'*+/=?^_`{|}~-]+(?:\.[a-z0-9!#$%&'*+/=?^_`{|}~-]+)*@(?:[a-z0-9](?:[a-z0-9-]*[a-z0-9])?\.)+[a-z0-9](?:[a-z0-9-]*[a-z0-9])?$/i,ipv4:/^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/};
result=a;
return result
})()

const responses = /* @__PURE__ */ (() => {
let result
var J=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(s){throw t=0,s}};var z=J(O=>{"use strict";Object.defineProperty(O,"__esModule",{value:!0});function D(e){let t=e.length,s=0,i=0,o;for(;i<t;)s++,o=e.charCodeAt(i++),o>=55296&&o<=56319&&i<t&&(o=e.charCodeAt(i),(o&64512)===
56320&&i++);return s}O.default=D;D.code='require("ajv/dist/runtime/ucs2length").default'});function A(e,t){let[s,i]=[S(e),S(t)],o=s.exponent-i.exponent,f=10n**BigInt(Math.abs(o));return(o<0?s.digits%(i.digits*f):s.digits*f%i.digits)===0n}function S(e){let[t="",s]=e.toExponential().split("e"),
[i="",o=""]=t.split(".");return{digits:BigInt(i+o),exponent:Number(s)-o.length}}var a;function F(e){if(typeof e=="object"){for(let t of Object.keys(e))e[t]=F(e[t]);return e}return function t(s){let i=a,o=a={length:0};return e(s,""),a=i,t.errors=o.length>0?[].slice.call(o,0,1e4):null,
o.length===0}}function y(e,t,s,i){a.length<1e4&&(a[a.length]={instancePath:e,keyword:t,params:s,message:i}),a.length++}var n=(e,t)=>y(e,"type",{type:t},"must be "+t),w=(e,t)=>y(e,"format",{format:t},'\
must match format "'+t+'"'),l=e=>e&&typeof e=="object"&&!Array.isArray(e);function h(e,t,s){e[s]===void 0&&y(t,"required",{missingProperty:s},"must have required property '"+s+"'")}function b(e,t,s){s.
includes(e)||y(t,"enum",{allowedValues:s},"must be equal to one of the allowed values")}function p(e,t,s,i){let o=Object.keys(i);for(let f=0;f<s;f++)h(e,t,o[f]);for(let f of o){let j=e[f];if(j===void 0)
continue;let m=a.length;for(i[f](j,"");m<a.length&&m<1e4;m++)a[m].instancePath=t+"/"+f+a[m].instancePath}}function K(e,t){l(e)?p(e,t,2,{items:ne,next_cursor:d}):n(t,"object")}function r(e,t){let s=a.length,i=!1,o=a.length;l(e)&&h(e,t,"error");var f=o===a.length;if(i=i||f,!i){let j=a.length;l(e)&&h(e,t,"detail");var f=j===a.length;i=i||f}i?a.length=s:y(t,"anyOf",{},"must ma\
tch a schema in anyOf"),l(e)?p(e,t,0,{error:re,detail:oe}):n(t,"object")}function N(e,t){l(e)?p(e,t,14,{id:c,tier:R,duration_months:C,credit_usd:L,amount_cents:c,currency:_,status:M,checkout_url:k,panel_url:k,expires_at:g,language:d,external_id:d,created_at:$,paid_at:g}):n(
t,"object")}function Q(e,t){l(e)?(h(e,t,"id"),h(e,t,"checkout_url"),p(e,t,0,{id:c,tier:R,duration_months:C,credit_usd:L,amount_cents:c,currency:_,status:M,checkout_url:k,panel_url:k,expires_at:g,language:d,external_id:d,
created_at:$,paid_at:g})):n(t,"object")}function U(e,t){l(e)?p(e,t,6,{currency:_,gross_cents:c,partner_cut_cents:c,mintbot_cut_cents:c,unpaid_cents:c,events:pe}):n(t,"object")}function W(e,t){l(e)?p(e,t,6,{id:c,email:I,pricing_currency:_,balance_unpaid_cents:c,webhook_url:d,api_key_prefix:u}):n(t,"object")}function Y(e,t){l(e)?p(e,t,17,{id:c,email:I,status:ae,created_at:$,onboarded_at:g,activated_at:g,last_login_at:g,preferred_language:u,pricing_currency:_,balance_unpaid_cents:c,domain:ue,bot:fe,template:de,
api:ye,pricing:me,readiness:ge,section_status:_e,allowed_credit_options:be}):n(t,"object")}function Z(e,t){l(e)?p(e,t,3,{apex:u,provider:X,items:V}):n(t,"object")}function P(e,t){l(e)?p(e,t,4,{apex:u,provider:X,fqdn:u,records:V}):n(t,"object")}function ee(e,t){l(e)?p(e,t,2,{deleted:v,id:u}):n(t,"object")}function te(e,t){l(e)?p(e,t,5,{id:c,status:u,checkout_url:ve,amount_cents:c,currency:_}):n(t,"object")}function ie(e,t){l(e)?p(e,t,1,{currency:he,vat:$e}):n(t,"object")}function ne(e,t){if(Array.isArray(e)){let s=e.length;for(let i=0;i<s;i++)N(e[i],t+"/"+i)}else n(t,"array")}function d(e,t){typeof e!="string"&&e!==null&&n(t,["string","null"])}function re(e,t){l(e)?p(e,t,2,{code:u,message:u,request_id:u,deploys_used:c,deploy_quota:c}):n(t,"object")}function se(e,t){l(e)?p(e,t,3,{type:u,loc:xe,msg:u}):n(t,"object")}function oe(e,t){let s=a.length,i=!1,o=null,f=a.length;typeof e!="string"&&n(t,"string");var m=f===a.length;m&&(i=!0,o=0);let j=a.length;
if(Array.isArray(e)){let H=e.length;for(let x=0;x<H;x++)se(e[x],t+"/"+x)}else n(t,"array");var m=j===a.length;m&&i?(i=!1,o=[o,1]):m&&(i=!0,o=1),i?a.length=s:y(t,"oneOf",{passingSchemas:o},"must match \
exactly one schema in oneOf")}function c(e,t){typeof e=="number"&&!(e%1)&&!isNaN(e)&&isFinite(e)||n(t,"integer")}function R(e,t){typeof e!="string"&&n(t,"string"),b(e,t,["trial","s1","s2","s4","starter","pro"])}function C(e,t){typeof e=="number"&&!(e%1)&&!isNaN(e)&&isFinite(e)||n(t,"integer"),b(e,t,[1,3,12])}function L(e,t){!(typeof e=="number"&&isFinite(e))&&e!==null&&n(t,["number","null"])}function _(e,t){typeof e!="string"&&n(t,"string")}function M(e,t){typeof e!="string"&&n(t,"string")}var B=formats.uri;function k(e,t){typeof e!="string"&&e!==null&&n(t,["string","null"]),typeof e=="string"&&(B(e)||w(t,"uri"))}var E=new RegExp("^\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$","u");function g(e,t){typeof e!="string"&&e!==null&&n(t,["string","null"]),typeof e=="string"&&(E.test(e)||y(t,"pattern",{pattern:"^\\d{4}-\
\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$"},'must match pattern "^\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$"'))}function $(e,t){typeof e=="string"?E.test(e)||y(t,"pattern",{pattern:"^\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$"},'must match pattern "^\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$"'):n(t,"string")}function le(e,t){l(e)?p(e,t,10,{id:c,order_id:c,kind:u,gross_cents:c,partner_cut_cents:c,mintbot_cut_cents:c,currency:_,created_at:$,payout_id:qe,payout_at:g}):n(t,"object")}function pe(e,t){if(Array.
isArray(e)){e.length>200&&y(t,"maxItems",{limit:200},"must NOT have more than 200 items");let s=e.length;for(let i=0;i<s;i++)le(e[i],t+"/"+i)}else n(t,"array")}var ce=/^[a-z0-9!#$%&'*+/=?^_`{|}~-]+(?:\.[a-z0-9!#$%&'*+/=?^_`{|}~-]+)*@(?:[a-z0-9](?:[a-z0-9-]*[a-z0-9])?\.)+[a-z0-9](?:[a-z0-9-]*[a-z0-9])?$/i;function I(e,t){typeof e=="string"?ce.test(e)||w(t,"em\
ail"):n(t,"string")}function u(e,t){typeof e!="string"&&n(t,"string")}function ae(e,t){typeof e!="string"&&n(t,"string"),b(e,t,["onboarding","live","paused"])}function ue(e,t){l(e)?p(e,t,9,{mode:ke,client_apex_domain:d,dns_provider:d,zone_ee_username:d,zone_ee_api_key_set:v,subdomain_prefix:d,subdomain_numbering:u,subdomain_pad_width:c,subdomain_label_preview:u}):
n(t,"object")}function fe(e,t){l(e)?p(e,t,4,{mode:we,provider:d,telegram_bot_username:d,telegram_bot_token_set:v}):n(t,"object")}function de(e,t){l(e)?p(e,t,2,{mode:Oe,repo_url:d}):n(t,"object")}function ye(e,t){l(e)?p(e,t,4,{key_prefix:u,key_created_at:$,webhook_url:d,webhook_secret_set:v,webhook_secret_prefix:Ne}):n(t,"object")}function me(e,t){l(e)?p(e,t,3,{mode:u,currency:_,tiers:Se}):n(t,"object")}function ge(e,t){l(e)?p(e,t,4,{ready:v,missing_fields:Ae,dns_blocker:G,status:u}):n(t,"object")}function _e(e,t){l(e)?p(e,t,5,{domain:q,bot:q,template:q,api:q,all_ready:v}):n(t,"object")}function be(e,t){if(Array.isArray(e)){let s=e.length;for(let i=0;i<s;i++){let o=e[i];typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o)||n(t+"/"+i,"integer"),b(o,t+"/"+i,[5,10,20,50])}}else n(t,"array")}function X(e,t){typeof e!="string"&&n(t,"string")}function je(e,t){l(e)?p(e,t,3,{id:u,name:u,destination:ze}):n(t,"object")}function V(e,t){if(Array.isArray(e)){let s=e.length;for(let i=0;i<s;i++)je(e[i],t+"/"+i)}else n(t,"array")}function v(e,t){typeof e!="boolean"&&n(t,"boolean")}function ve(e,t){typeof e=="string"?B(e)||w(t,"uri"):n(t,"string")}var T=z().default;function he(e,t){typeof e=="string"?T(e)<3&&y(t,"minLength",{limit:3},"must NOT have fewer than 3 characters"):n(t,"string")}function $e(e,t){typeof e=="number"&&isFinite(e)?A(e,.01)||y(t,"multipleOf",{multipleOf:.01},"must be multiple of 0.01"):n(t,"number")}function xe(e,t){if(Array.isArray(e)){let s=e.length;for(let i=0;i<s;i++){let o=e[i];typeof o!="string"&&!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o))&&n(t+"/"+i,["string","integer"])}}else n(
t,"array")}function qe(e,t){!(typeof e=="number"&&!(e%1)&&!isNaN(e)&&isFinite(e))&&typeof e!="string"&&e!==null&&n(t,["integer","string","null"])}function ke(e,t){typeof e!="string"&&n(t,"string"),b(e,t,["byo","hosted"])}function we(e,t){typeof e!="string"&&n(t,"string"),b(e,t,["own","borrow","web"])}function Oe(e,t){typeof e!="string"&&n(t,"string"),b(e,t,["default","custom"])}function Ne(e,t){typeof e!="string"&&e!==null&&n(t,["string","null"]),typeof e=="string"&&(T(e)>8&&y(t,"maxLength",{limit:8},"must NOT have more than 8 characters"),T(e)<8&&y(t,"minLength",{limit:8},"\
must NOT have fewer than 8 characters"))}function Te(e,t){l(e)?p(e,t,3,{price_cents:c,partner_cut_cents:c,updated_at:g}):n(t,"object")}function Se(e,t){if(l(e))for(let s in e)Te(e[s],t+"/"+s.replace(/~/g,"~0").replace(/\//g,"~1"));else n(t,"\
object")}function Ae(e,t){if(Array.isArray(e)){let s=e.length;for(let i=0;i<s;i++)typeof e[i]!="string"&&n(t+"/"+i,"string")}else n(t,"array")}function G(e,t){typeof e!="string"&&e!==null&&n(t,["string","null"])}function q(e,t){l(e)?p(e,t,4,{status:u,mode:d,issue:d,dns_blocker:G}):n(t,"object")}var De=/^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;function ze(e,t){typeof e=="string"?De.test(e)||w(t,"ipv4"):n(t,"string")}var Fe=F({listOrders:{200:{"applica\
tion/json":K},401:{"application/json":r},422:{"application/json":r},429:{"application/json":r}},createOrder:{201:{"application/json":N},400:{"application/json":r},401:{"application/json":r},403:{"appl\
ication/json":r},409:{"application/json":r},422:{"application/json":r},429:{"application/json":r},502:{"application/json":r}},getOrder:{200:{"application/json":N},401:{"application/json":r},404:{"appl\
ication/json":r},422:{"application/json":r},429:{"application/json":r}},renewOrder:{201:{"application/json":Q},400:{"application/json":r},401:{"application/json":r},403:{"application/json":r},404:{"ap\
plication/json":r},409:{"application/json":r},422:{"application/json":r},429:{"application/json":r},502:{"application/json":r}},getRevenue:{200:{"application/json":U},401:{"application/json":r},422:{"\
application/json":r},429:{"application/json":r}},getPartner:{200:{"application/json":W},401:{"application/json":r},429:{"application/json":r}},getSettings:{200:{"application/json":Y},401:{"application\
/json":r},429:{"application/json":r}},listDnsRecords:{200:{"application/json":Z},401:{"application/json":r},422:{"application/json":r},429:{"application/json":r},502:{"application/json":r}},upsertDnsRecord:{
200:{"application/json":P},401:{"application/json":r},403:{"application/json":r},422:{"application/json":r},429:{"application/json":r},502:{"application/json":r}},deleteDnsRecord:{200:{"application/js\
on":ee},401:{"application/json":r},403:{"application/json":r},422:{"application/json":r},429:{"application/json":r},502:{"application/json":r}},createSubscription:{400:{"application/json":r},401:{"app\
lication/json":r},403:{"application/json":r},409:{"application/json":r},422:{"application/json":r},429:{"application/json":r},502:{"application/json":r},"2XX":{"application/json":te}},readPrices:{200:{
"application/json":ie}}});result=Fe;
return result
})()

const webhooks = /* @__PURE__ */ (() => {
let result
var r;function a(e){if(typeof e=="object"){for(let t of Object.keys(e))e[t]=a(e[t]);return e}return function t(i){let s=r,l=r={length:0};return e(i,""),r=s,t.errors=l.length>0?[].slice.call(l,0,1e4):null,
l.length===0}}function c(e,t,i,s){r.length<1e4&&(r[r.length]={instancePath:e,keyword:t,params:i,message:s}),r.length++}var n=(e,t)=>c(e,"type",{type:t},"must be "+t),q=(e,t)=>c(e,"format",{format:t},'\
must match format "'+t+'"'),f=e=>e&&typeof e=="object"&&!Array.isArray(e);function d(e,t,i){e[i]===void 0&&c(t,"required",{missingProperty:i},"must have required property '"+i+"'")}function v(e,t,i){i.
includes(e)||c(t,"enum",{allowedValues:i},"must be equal to one of the allowed values")}function y(e,t,i,s){let l=Object.keys(s);for(let o=0;o<i;o++)d(e,t,l[o]);for(let o of l){let m=e[o];if(m===void 0)
continue;let p=r.length;for(s[o](m,"");p<r.length&&p<1e4;p++)r[p].instancePath=t+"/"+o+r[p].instancePath}}function u(e,t){f(e)?y(e,t,0,{id:g,tier:b,duration_months:h,status:T,external_id:w,order_id:g}):n(t,"object")}function x(e,t){u(e,t),f(e)?y(e,t,0,{tier:b,duration_months:h,checkout_url:O}):n(t,"object")}function F(e,t){let i=r.length,s=!1,l=r.length;f(e)&&d(e,t,"id");var o=l===r.length;if(s=s||o,!s){let m=r.length;f(e)&&d(e,t,"order_id");var o=m===r.length;s=s||o}s?r.length=i:c(t,"anyOf",{},"must mat\
ch a schema in anyOf"),u(e,t),f(e)?(d(e,t,"currency"),d(e,t,"paid_at"),y(e,t,0,{credit_usd:A,amount_cents:g,currency:D,paid_at:$,gross_cents:g,partner_cut_cents:g})):n(t,"object")}function N(e,t){u(e,t),f(e)?y(e,t,2,{panel_url:O,expires_at:$,agent_id:j}):n(t,"object")}function E(e,t){u(e,t),f(e)?y(e,t,0,{error:_,agent_id:j,step:_,reason:_}):n(t,"object")}function g(e,t){typeof e=="number"&&!(e%1)&&!isNaN(e)&&isFinite(e)||n(t,"integer")}function b(e,t){typeof e!="string"&&n(t,"string"),v(e,t,["trial","s1","s2","s4","starter","pro"])}function h(e,t){typeof e=="number"&&!(e%1)&&!isNaN(e)&&isFinite(e)||n(t,"integer"),v(e,t,[1,3,12])}function T(e,t){typeof e!="string"&&n(t,"string")}function w(e,t){typeof e!="string"&&e!==null&&n(t,["string","null"])}var M=formats.uri;function O(e,t){typeof e=="string"?M(e)||q(t,"uri"):n(t,"string")}function A(e,t){!(typeof e=="number"&&isFinite(e))&&e!==null&&n(t,["number","null"])}function D(e,t){typeof e!="string"&&n(t,"string")}var k=new RegExp("^\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$","u");function $(e,t){typeof e=="string"?k.test(e)||c(t,"pattern",{pattern:"^\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$"},'must match patt\
ern "^\\d{4}-\\d{2}-\\d{2} \\d{2}:\\d{2}:\\d{2}$"'):n(t,"string")}function j(e,t){!(typeof e=="number"&&!(e%1)&&!isNaN(e)&&isFinite(e))&&typeof e!="string"&&e!==null&&n(t,["integer","string","null"])}function _(e,t){typeof e!="string"&&n(t,"string")}var C=a({"order.created":x,"order.paid":F,"order.cancelled":u,"agent.provisioning_started":u,"agent.ready":N,"agent.failed":E,"agent.expired":u});result=
C;
return result
})()

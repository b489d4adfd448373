// Generated from src/inspector/ and the controls' JSDoc by `npm run generate`. Do not edit.

export const script: string = `// src/inspector/api.ts
function read(what, query = {}) {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]));
  return send(\`/__inspector/api/\${what}?\${search}\`);
}
function callControl(name, args = []) {
  return send(\`/__sandbox/\${name}\`, { method: "POST", body: JSON.stringify(args) });
}
async function send(url, init) {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The sandbox does not answer. Is it still running?");
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.error);
  return body;
}

// src/inspector/dom.ts
function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== void 0 && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}
function fill(element, ...children) {
  element.replaceChildren(...children.filter((child) => Boolean(child)));
}
function markCurrent(element, isCurrent) {
  if (isCurrent) element.setAttribute("aria-current", "true");
  else element.removeAttribute("aria-current");
}

// src/inspector/json.ts
var TOKEN = /("(?:[^"\\\\]|\\\\.?)*"?)(\\s*:)?|\\[hidden\\]|\\{\\s*\\}|\\[\\s*\\]|[{}[\\],]|[^\\s"{}[\\],]+/gs;
var DEEPEST_INDENT = 32;
function highlightJson(text) {
  const lines = [h("div")];
  let depth = 0;
  const write = (...parts) => lines.at(-1)?.append(...parts);
  function breakLine(deeper) {
    depth += deeper;
    const indent = 2 * Math.min(Math.max(depth, 0), DEEPEST_INDENT);
    const line = h("div", {}, " ".repeat(indent));
    line.style.setProperty("--indent", \`\${indent + 2}ch\`);
    lines.push(line);
  }
  for (const [token, string, colon] of text.matchAll(TOKEN)) {
    if (token === "}" || token === "]") breakLine(-1);
    if (string && colon) write(h("span", { class: "name" }, string), ": ");
    else if (string) write(showString(string));
    else write(/^[{}[\\],]/.test(token) ? token : h("span", { class: "literal" }, token));
    if (token === "," || token === "{" || token === "[") breakLine(token === "," ? 0 : 1);
  }
  return lines;
}
function showString(quoted) {
  const url = /^"([^"\\\\]+)"$/.exec(quoted)?.[1];
  const isOwnPage = url?.startsWith(\`\${location.origin}/__pages/\`);
  return isOwnPage ? h("a", { class: "string", href: url, target: "_blank" }, quoted) : h("span", { class: "string" }, quoted);
}

// src/inspector/components.ts
var badge = (tone, text) => h("span", { class: \`badge \${tone}\` }, text);
function statusBadge(status) {
  if (status === null) return badge("bad", "no answer");
  return badge(status < 300 ? "good" : status < 400 ? "plain" : "bad", String(status));
}
var notice = (tone, ...content) => h("p", { class: \`notice \${tone}\` }, ...content);
var empty = (title, ...content) => h("div", { class: "empty" }, h("strong", {}, title), h("p", {}, ...content));
var withCode = (text) => text.split("\`").map((part, index) => index % 2 ? h("code", {}, part) : part);
function definitionList(entries, className = "facts") {
  const given = Object.entries(entries).filter(([, value]) => value);
  return h("dl", { class: className }, ...given.flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]));
}
function section(title, aside, ...content) {
  return h("section", {}, h("h3", {}, title, aside && h("small", {}, aside)), ...content);
}
function codeBlock(text, isJson = /^\\s*[{[]/.test(text)) {
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(pre);
      button.textContent = "Selected";
    }
    setTimeout(() => button.textContent = "Copy", 1500);
  };
  const button = h("button", { type: "button", click: () => void copy() }, "Copy");
  const pre = h("pre", {}, ...isJson ? highlightJson(text) : [text]);
  return h("div", { class: "code" }, pre, button);
}
var jsonBlock = (value) => codeBlock(JSON.stringify(value), true);
async function runAction(button, output, work) {
  if (button.ariaDisabled) return;
  button.ariaDisabled = "true";
  fill(output, await work().catch((error) => notice("bad", error.message)));
  button.ariaDisabled = null;
}

// src/inspector/format.ts
var TIME = new Intl.DateTimeFormat(void 0, { timeStyle: "medium", hourCycle: "h23" });
var DATE_TIME = new Intl.DateTimeFormat(void 0, { dateStyle: "medium", timeStyle: "medium", hourCycle: "h23" });
var time = (at) => TIME.format(new Date(at));
var dateTime = (at) => DATE_TIME.format(new Date(at));
var count = (amount, noun) => \`\${amount.toLocaleString()} \${noun}\${amount === 1 ? "" : "s"}\`;
function size(bytes) {
  if (bytes < 1024) return count(bytes, "byte");
  return bytes < 1024 ** 2 ? \`\${(bytes / 1024).toFixed(1)} KiB\` : \`\${(bytes / 1024 ** 2).toFixed(1)} MiB\`;
}
function duration(ms) {
  const minutes = Math.round(ms / 6e4);
  const parts = { d: Math.floor(minutes / 1440), h: Math.floor(minutes / 60) % 24, min: minutes % 60 };
  return Object.entries(parts).flatMap(([unit, amount]) => amount > 0 ? \`\${amount} \${unit}\` : []).join(" ");
}

// src/inspector/clock-panel.ts
var STEPS = { "1 min": 60, "1 h": 3600, "1 day": 86400 };
function clockPanel(context, output) {
  const [time2, ahead] = [h("time"), h("small")];
  const buttons = Object.entries(STEPS).map(([label, seconds]) => {
    const advance = async () => {
      await callControl("advanceClock", [seconds]);
      await context.refresh();
    };
    const button = h(
      "button",
      { title: \`Put the clock forward by \${label}\`, click: () => void runAction(button, output, advance) },
      \`+\${label}\`
    );
    return button;
  });
  return {
    element: h("div", { class: "clock", role: "group", "aria-label": "Clock" }, ahead, time2, h("div", {}, ...buttons)),
    show(now) {
      const lead = duration(Math.max(0, now - Date.now()));
      time2.textContent = dateTime(now);
      ahead.textContent = lead && \`\${lead} ahead\`;
    }
  };
}

// src/util/json.ts
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}

// src/inspector/form.ts
function valueOf(field, input) {
  const value = input.read();
  if (value !== void 0 || field.isOptional) return value;
  if (field.isNullable) return null;
  if (field.kind === "group") return {};
  if (field.kind === "text") return "";
  throw new Error(\`Fill in \${field.name}.\`);
}
function toInput(field) {
  const note = field.isOptional ? "optional" : field.isNullable && "empty means null";
  const caption = [h("code", {}, field.name), note && h("small", {}, note)];
  if (field.kind !== "group") {
    const { element, read: read2 } = toWidget(field);
    return { element: h("label", {}, h("span", {}, ...caption), element), read: read2 };
  }
  const members = field.fields.map((member) => ({ member, input: toInput(member) }));
  return {
    element: h("fieldset", {}, h("legend", {}, ...caption), ...members.map(({ input }) => input.element)),
    read: () => members.every(({ input }) => input.read() === void 0) ? void 0 : Object.fromEntries(members.map(({ member, input }) => [member.name, valueOf(member, input)]))
  };
}
function toWidget(field) {
  const reading = (element, parse) => ({
    element,
    read: () => element.value === "" ? void 0 : parse(element.value)
  });
  switch (field.kind) {
    case "text":
      return reading(h("textarea", { rows: 1, spellcheck: "false", keydown: submitOnEnter }), String);
    case "number":
      return reading(h("input", { type: "number", step: "any", min: field.min, max: field.max }), Number);
    case "json":
      return reading(
        h("textarea", { spellcheck: "false", placeholder: \`JSON: \${JSON.stringify(field.example)}\` }),
        (text) => {
          const value = parseJson(text);
          if (value === void 0) throw new Error(\`\${field.name} is not valid JSON.\`);
          return value;
        }
      );
    default: {
      const choices = field.kind === "choice" ? field.options : [true, false];
      const options = choices.map((choice, index) => h("option", { value: index }, String(choice)));
      return reading(h("select", {}, h("option", { value: "" }), ...options), (index) => choices[Number(index)]);
    }
  }
}
function submitOnEnter(event) {
  const { key, shiftKey, isComposing, target: target2 } = event;
  if (key !== "Enter" || shiftKey || isComposing) return;
  event.preventDefault();
  target2.form?.requestSubmit();
}

// src/inspector/list.ts
var List = class {
  element;
  filter;
  #view;
  #whenEmpty;
  #items = h("div", { class: "items" });
  #note = h("div");
  #rows = /* @__PURE__ */ new Map();
  #chosen;
  constructor(view, placeholder, whenEmpty) {
    this.#view = view;
    this.#whenEmpty = whenEmpty;
    this.filter = h("input", {
      type: "search",
      placeholder,
      "aria-label": \`Filter the \${view}\`,
      spellcheck: "false",
      input: () => this.#applyFilter()
    });
    const search = h("div", { class: "filter" }, this.filter, h("kbd", { "aria-hidden": "true" }, "/"));
    this.element = h("nav", { class: "list", "aria-label": \`List of \${view}\` }, search, this.#note, this.#items);
  }
  show(items) {
    const keys = new Set(items.map(({ key }) => key));
    for (const [key, { link }] of this.#rows) if (!keys.has(key) && this.#rows.delete(key)) link.remove();
    let next = this.#items.firstElementChild;
    for (const item of items) {
      const row = this.#rows.get(item.key) ?? this.#addRow(item.key);
      if (row.text !== item.text) fill(row.link, ...item.draw());
      row.text = item.text;
      if (row.link === next) next = next.nextElementSibling;
      else this.#items.insertBefore(row.link, next);
    }
    this.#applyFilter();
  }
  choose(key) {
    this.#chosen = key;
    for (const [each, { link }] of this.#rows) this.#mark(link, each === key);
    this.#rows.get(key ?? "")?.link.scrollIntoView({ block: "nearest" });
  }
  /** Chooses the next item that the filter lets through, or with -1 the one before. */
  step(by) {
    const links = [...this.#items.querySelectorAll("a:not([hidden])")];
    const current = links.findIndex((link2) => link2.ariaCurrent);
    const link = links[current < 0 ? 0 : current + by];
    if (!link) return;
    link.focus();
    location.replace(link.href);
  }
  #addRow(key) {
    const row = { link: h("a", { class: "item", href: \`#/\${this.#view}/\${encodeURIComponent(key)}\` }), text: "" };
    this.#mark(row.link, key === this.#chosen);
    this.#rows.set(key, row);
    return row;
  }
  /** Tab passes from the filter to the chosen item and on to its detail. The arrow keys reach the other items. */
  #mark(link, isChosen) {
    markCurrent(link, isChosen);
    link.tabIndex = isChosen ? 0 : -1;
  }
  #applyFilter() {
    const words = this.filter.value.toLowerCase().split(/\\s+/);
    let shown = 0;
    for (const { link, text } of this.#rows.values()) {
      link.hidden = !words.every((word) => text.toLowerCase().includes(word));
      if (!link.hidden) shown++;
    }
    const noMatch = shown === 0 && empty("Nothing matches", "An item must have every word of the filter.");
    fill(this.#note, this.#rows.size === 0 ? this.#whenEmpty : noMatch);
  }
};

// src/inspector/views/controls.ts
function controlsView(context) {
  const { controls } = context.overview;
  const list = new List("controls", "Filter the controls", empty("No controls", ""));
  list.show(
    controls.map(({ name, description, isShared }) => ({
      key: name,
      text: \`\${name} \${description}\`,
      draw: () => [
        h("span", { class: "title mono" }, h("b", {}, name)),
        h("small", {}, isShared && "every sandbox"),
        h("span", { class: "more" }, description.replaceAll("\`", ""))
      ]
    }))
  );
  return {
    name: "controls",
    list,
    hint: "Choose a control to do what only a person or the vendor can.",
    update: () => void 0,
    open(name) {
      const control = controls.find((each) => each.name === name);
      return { element: control ? toForm(context, control) : empty("Not here", "There is no such control.") };
    }
  };
}
function toForm(context, { name, description, fields }) {
  const inputs = fields.map((field) => ({ field, input: toInput(field) }));
  async function run() {
    const args = inputs.map(({ field, input }) => valueOf(field, input));
    const result = await callControl(name, args.slice(0, args.findLastIndex((arg) => arg !== void 0) + 1));
    await context.refresh();
    return result === null ? notice("good", "Done.") : section("Result", "", jsonBlock(result));
  }
  const submit = (event) => {
    event.preventDefault();
    void runAction(button, outcome, run).then(() => outcome.scrollIntoView({ block: "nearest" }));
  };
  const [button, outcome] = [h("button", { class: "primary" }, "Run"), h("div", { role: "status" })];
  return h(
    "article",
    {},
    h("h2", { class: "mono" }, name),
    h("p", { class: "lead" }, ...withCode(description)),
    h("form", { submit }, ...inputs.map(({ input }) => input.element), button),
    outcome
  );
}

// src/inspector/views/deliveries.ts
var STATES = {
  recorded: { tone: "plain", meaning: "It was not sent, because the sandbox ran without --forward-to." },
  pending: {
    tone: "warn",
    meaning: "A retry is scheduled. Put the clock forward to reach it, or resend the event now."
  },
  delivered: { tone: "good" },
  exhausted: { tone: "bad", meaning: "Every attempt of the schedule has failed." },
  cancelled: { tone: "plain", meaning: "Its subscription was paused or deleted before the next attempt." }
};
var stateBadge = (state) => badge(STATES[state].tone, state);
function deliveriesView(context) {
  const { service, sendsWebhooks, forwardTo } = context.overview;
  const destination = forwardTo ? ["Events are posted to ", h("code", {}, forwardTo), "."] : ["To have events posted to your app, start the sandbox with ", h("code", {}, "--forward-to"), "."];
  const whenEmpty = sendsWebhooks ? empty("No events yet", ...destination) : empty("No events", \`\${service} sends no webhooks.\`);
  const list = new List("deliveries", "Filter by type, id or state", whenEmpty);
  let rows = [];
  return {
    name: "deliveries",
    list,
    hint: "Choose a delivery to see its attempts, or to resend it.",
    update({ deliveries }) {
      if (deliveries) list.show((rows = deliveries).map(toItem).reverse());
      const failing = rows.filter(
        ({ state, attempts }) => state === "exhausted" || state === "pending" && attempts > 0
      );
      if (failing.length > 0) return badge("bad", \`\${failing.length} failed\`);
      return rows.length > 0 ? badge("plain", rows.length.toLocaleString()) : void 0;
    },
    open: (id) => openDelivery(context, id)
  };
}
function toItem({ id, type, state, attempts, lastAttempt }) {
  const error = lastAttempt?.error;
  return {
    key: id,
    text: [type, id, state, count(attempts, "attempt"), error].join(" "),
    draw: () => [
      stateBadge(state),
      h("span", { class: "title mono" }, h("b", {}, type)),
      h("time", {}, lastAttempt && time(lastAttempt.at)),
      h("span", { class: error ? "more bad" : "more" }, attempts > 1 && \`\${attempts} attempts \\xB7 \`, error ?? id)
    ]
  };
}
function openDelivery(context, id) {
  let shown;
  const resend = async () => {
    await callControl("resendEvent", [id]);
    await context.refresh();
  };
  const outcome = h("div", { role: "status" });
  const button = h("button", { class: "primary", click: () => void runAction(button, outcome, resend) }, "Resend");
  const [title, content] = [h("h2", { class: "mono" }), h("div")];
  const element = h("article");
  return {
    element,
    async refresh() {
      const delivery = await read("delivery", { id });
      if (JSON.stringify(delivery) === JSON.stringify(shown)) return;
      if (!shown) fill(element, h("header", {}, title, button), outcome, content);
      shown = delivery;
      const { type, url, state, attempts, payload } = delivery;
      const { tone, meaning } = STATES[state];
      fill(title, stateBadge(state), h("span", {}, type));
      fill(
        content,
        h("p", { class: "byline" }, id, url && \` \\xB7 the vendor would call \${url}\`),
        meaning && (state !== "pending" || attempts.length > 0) && notice(tone, meaning),
        attempts.length > 0 && section("Attempts", "", h("ol", { class: "attempts" }, ...attempts.map(showAttempt))),
        section("Payload", "", jsonBlock(payload))
      );
    }
  };
}
function showAttempt({ at, sentTo, status, error, answer, durationMs, isResend }) {
  return h(
    "li",
    {},
    h(
      "div",
      {},
      status === null ? statusBadge(null) : badge(error ? "bad" : "good", String(status)),
      h("span", { class: "mono" }, sentTo),
      h("small", {}, isResend && "resent \\xB7 ", \`\${dateTime(at)} \\xB7 \${durationMs} ms\`)
    ),
    status === null && h("p", { class: "bad" }, error),
    answer && codeBlock(answer, false)
  );
}

// src/inspector/views/records.ts
var PAGE_SIZE = 25;
function recordsView() {
  const list = new List("records", "Filter the tables", empty("No tables", "This sandbox keeps no records."));
  return {
    name: "records",
    list,
    hint: "Choose a table to see what the account holds.",
    update({ tables }) {
      list.show(
        tables.map(({ name, size: size2 }) => ({
          key: name,
          text: \`\${name} \${size2}\`,
          draw: () => [
            h("span", { class: size2 === 0 ? "title faint" : "title" }, name),
            h("small", {}, size2?.toLocaleString())
          ]
        }))
      );
      return void 0;
    },
    open: openTable
  };
}
function openTable(name) {
  let [offset, size2, shown] = [0, 0, ""];
  const expanded = /* @__PURE__ */ new Set();
  const [range, content] = [h("small", { role: "status" }), h("div")];
  const turn = (label, by) => {
    const click = () => {
      if (offset + by < 0 || offset + by >= size2) return;
      offset += by;
      refresh2().catch(() => {
      });
    };
    return h("button", { click }, label);
  };
  const [newer, older] = [turn("Newer", -PAGE_SIZE), turn("Older", PAGE_SIZE)];
  const pager = h("div", { class: "pager", hidden: true }, range, newer, older);
  async function refresh2() {
    const asked = offset;
    const page2 = await read("table", { name, offset, limit: PAGE_SIZE });
    const text = JSON.stringify([offset, page2]);
    if (asked !== offset || text === shown) return;
    shown = text;
    if (page2.size === null) return fill(content, jsonBlock(page2.rows[0]));
    size2 = page2.size;
    if (offset > 0 && offset >= size2) {
      offset = 0;
      return refresh2();
    }
    pager.hidden = size2 === 0;
    range.textContent = \`\${offset + 1}\\u2013\${offset + page2.rows.length} of \${size2.toLocaleString()}\`;
    newer.ariaDisabled = offset === 0 ? "true" : null;
    older.ariaDisabled = offset + PAGE_SIZE >= size2 ? "true" : null;
    fill(content, size2 > 0 ? grid(page2.rows, expanded) : empty("No records", "They appear here as they are made."));
  }
  return { element: h("article", { class: "wide" }, h("header", {}, h("h2", {}, name), pager), content), refresh: refresh2 };
}
function grid(rows, expanded) {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))].filter((column) => column !== "id");
  const body = rows.flatMap((row) => {
    const whole = h("td", { colspan: columns.length + 1 });
    const wholeRow = h("tr", { class: "whole" }, whole);
    const button = h("button", {}, String(row.id));
    const key = row.id === "[hidden]" ? JSON.stringify(row) : row.id;
    const draw = () => {
      const isOpen = expanded.has(key);
      button.ariaExpanded = String(isOpen);
      wholeRow.hidden = !isOpen;
      fill(whole, isOpen && jsonBlock(row));
    };
    const toggle = () => {
      if (getSelection()?.isCollapsed === false && document.activeElement !== button) return;
      if (!expanded.delete(key)) expanded.add(key);
      draw();
    };
    draw();
    const cells = columns.map((column) => cell(column, row[column]));
    return [h("tr", { click: toggle }, h("th", { scope: "row" }, button), ...cells), wholeRow];
  });
  const head = h("tr", {}, ...["id", ...columns].map((column) => h("th", { scope: "col" }, column)));
  return h("div", { class: "grid" }, h("table", {}, h("thead", {}, head), h("tbody", {}, ...body)));
}
function cell(column, value) {
  const isTime = column.endsWith("At") && typeof value === "number" && !Number.isNaN(new Date(value).getTime());
  const text = isTime ? dateTime(value) : typeof value === "string" ? value : JSON.stringify(value);
  return h("td", { class: typeof value === "object" && "faint" }, text);
}

// src/contract/media-type.ts
var MULTIPART = "multipart/form-data";
function mediaTypeOf(contentType) {
  return contentType?.split(";")[0]?.trim().toLowerCase() ?? "";
}

// src/util/secrets.ts
function createSecretReplacer(secrets) {
  const forms = [...secrets].flatMap(([secret, replacement]) => (secret ? encodingsOf(secret) : []).map((form) => ({ form, replacement }))).sort((a, b) => b.form.length - a.form.length);
  return function replace(text, mapRest = (part) => part) {
    const found = forms.find(({ form }) => text.includes(form));
    if (!found) return mapRest(text);
    const parts = text.split(found.form).map((part) => part && replace(part, mapRest));
    return parts.join(found.replacement);
  };
}
function encodingsOf(secret) {
  const inJson = JSON.stringify(secret).slice(1, -1);
  const inForm = new URLSearchParams({ "": secret }).toString().slice(1);
  const inUrl = encodeURIComponent(secret.replace(/\\p{Cs}/gu, "\\uFFFD"));
  return [.../* @__PURE__ */ new Set([secret, inUrl, inForm, inJson, inJson.replaceAll("/", "\\\\/")])];
}

// src/spec/curl.ts
function shellQuote(text) {
  return /^[\\w./:=@%+-]+$/.test(text) ? text : \`'\${text.replaceAll("'", "'\\\\''")}'\`;
}
function curlArguments({ method, url, headers, body }, variables = []) {
  const withVariables = createSecretReplacer(variables.map(([secret, variable]) => [secret, \`"\\\${\${variable}}"\`]));
  const quote = (text) => withVariables(text, shellQuote).replace(/^'([\\w :=-]+)'"\\$\\{(\\w+)\\}"$/, '"$1$$$2"');
  const isForm = body instanceof FormData;
  const implied = body === void 0 ? "GET" : "POST";
  const methodFlag = method === "HEAD" ? "--head" : \`-X \${method}\`;
  const shownHeaders = Object.entries(headers).filter(
    ([name]) => name !== "accept" && !(isForm && name === "content-type")
  );
  const fields = [...isForm ? body : []].map(
    ([name, value]) => typeof value === "string" ? \`--form-string \${quote(\`\${name}=\${value}\`)}\` : \`-F \${shellQuote(\`\${name}=@\${value.name};type=\${value.type}\`)}\`
  );
  return [
    ["curl", /[[\\]{}]/.test(url) && "--globoff", method !== implied && methodFlag, quote(url)].filter(Boolean).join(" "),
    ...shownHeaders.map(([name, value]) => \`-H \${quote(\`\${titleCase(name)}: \${value}\`)}\`),
    ...typeof body === "string" ? [\`--data-raw \${quote(body)}\`] : fields
  ];
}
function titleCase(name) {
  return name.replace(/(^|-)[a-z]/g, (start) => start.toUpperCase());
}

// src/inspector/curl.ts
var LEFT_OUT = /^(?:host|connection|content-length|transfer-encoding|expect|accept-(?:encoding|language)|user-agent|origin|referer|sec-.*)$/;
function toCurl(request, variables) {
  const { method, path, query, requestHeaders, requestBody } = request;
  const text = requestBody?.text ?? void 0;
  const isForm = mediaTypeOf(requestHeaders["content-type"]) === MULTIPART;
  const body = isForm && text ? toForm2(text) : text;
  const command = curlArguments(
    {
      method,
      url: location.origin + path.replace(/[^!-~]+/g, encodeURI) + (query && \`?\${query}\`),
      headers: Object.fromEntries(Object.entries(requestHeaders).filter(([name]) => !LEFT_OUT.test(name))),
      body
    },
    variables.toSorted((a, b) => b.length - a.length).map((name) => [\`$\${name}\`, name])
  ).join(" \\\\\\n  ");
  const notes = [
    command.includes("[hidden]") && "Put your own value in the place of [hidden].",
    requestBody && (requestBody.isTruncated || !text) && "The log does not have the whole body."
  ];
  return { command, notes: notes.filter((note) => typeof note === "string") };
}
function toForm2(text) {
  const form = new FormData();
  const fields = parseJson(text);
  for (const [name, value] of Object.entries(isRecord(fields) ? fields : {})) {
    const { file, type } = value;
    form.append(name, typeof value === "string" ? value : new File([], file, { type }));
  }
  return form;
}

// src/inspector/views/requests.ts
function requestsView({ overview }) {
  const whenEmpty = empty("No requests yet", "Point your app at ", h("code", {}, overview.baseUrl), ".");
  const list = new List("requests", "Filter: POST 4xx orders", whenEmpty);
  let items = [];
  list.show(items);
  return {
    name: "requests",
    list,
    hint: "Choose a request to see its bodies and a curl line.",
    update({ requests, oldest }) {
      if (requests.length > 0) {
        items = [...requests.map(toItem2).reverse(), ...items.filter(({ position }) => position >= oldest)];
        list.show(items);
      }
      return items.length > 0 ? badge("plain", items.length.toLocaleString()) : void 0;
    },
    open(position) {
      const element = h("article");
      return {
        element,
        async refresh() {
          if (element.hasChildNodes()) return;
          fill(element, ...describe(await read("request", { position }), overview.variables));
        }
      };
    }
  };
}
var target = ({ path, query }) => path + (query && \`?\${query}\`);
function toItem2(row) {
  const { position, at, method, status, operationId, requestId, cause, durationMs } = row;
  const statusClass = status && \`\${Math.floor(status / 100)}xx\`;
  return {
    position,
    key: String(position),
    text: [method, target(row), status, statusClass, operationId, requestId, cause].join(" "),
    draw: () => [
      statusBadge(status),
      h("span", { class: "title mono" }, h("b", {}, method), \` \${target(row)}\`),
      h("time", {}, time(at)),
      h("span", { class: cause ? "more bad" : "more" }, cause ?? \`\${operationId ?? method} \\xB7 \${durationMs} ms\`)
    ]
  };
}
function describe(request, variables) {
  const { method, status, cause, operationId, requestId, at, durationMs } = request;
  const { command, notes } = toCurl(request, variables);
  return [
    h("h2", { class: "mono" }, statusBadge(status), h("span", {}, \`\${method} \${target(request)}\`)),
    h("p", { class: "byline" }, [operationId, requestId, dateTime(at), \`\${durationMs} ms\`].filter(Boolean).join(" \\xB7 ")),
    cause && notice("bad", cause),
    message("Request", request.requestHeaders, request.requestBody),
    status !== null && message("Response", request.responseHeaders, request.responseBody),
    section("curl", notes.join(" "), codeBlock(command, false))
  ];
}
function message(title, headers, body) {
  const extent = body && size(body.bytes) + (body.isTruncated ? ", of which the start was kept" : "");
  return section(
    title,
    extent ?? "no body",
    h(
      "details",
      {},
      h("summary", {}, count(Object.keys(headers).length, "header")),
      definitionList(headers, "facts mono")
    ),
    body && (body.text === null ? notice("plain", "The body is not text.") : codeBlock(body.text))
  );
}

// src/inspector/page.ts
var InspectorPage = class {
  elements;
  #tabs;
  #clock;
  #main = h("main");
  #pane = h("div", { class: "detail" });
  #view;
  #detail;
  constructor(context, alerts2) {
    this.#view = requestsView(context);
    this.#clock = clockPanel(context, alerts2);
    this.#tabs = [this.#view, deliveriesView(context), recordsView(), controlsView(context)].map((view) => {
      const [badge2, title] = [h("span"), view.name.replace(/^./, (first) => first.toUpperCase())];
      return { view, badge: badge2, link: h("a", { href: \`#/\${view.name}\` }, title, badge2) };
    });
    this.elements = [
      h("header", { class: "bar" }, h("h1", {}, "Inspector"), sandboxLinks(context.overview), this.#clock.element),
      h(
        "nav",
        { class: "tabs", "aria-label": "Views" },
        ...this.#tabs.map(({ link }) => link),
        h("code", {}, context.overview.baseUrl)
      ),
      alerts2,
      this.#main
    ];
  }
  /** Shows the view and the item that the URL's hash names. */
  route() {
    const [, name, encodedKey] = location.hash.split("/");
    const key = encodedKey ? new URLSearchParams(\`key=\${encodedKey}\`).get("key") ?? "" : void 0;
    const view = this.#view = this.#tabs.find((tab) => tab.view.name === name)?.view ?? this.#view;
    for (const tab of this.#tabs) markCurrent(tab.link, tab.view === view);
    if (!this.#main.contains(view.list.element)) fill(this.#main, view.list.element, this.#pane);
    this.#main.className = key === void 0 ? view.name : \`\${view.name} chosen\`;
    view.list.choose(key);
    this.#detail = key === void 0 ? void 0 : view.open(key);
    this.#fillPane(this.#detail?.element ?? h("div", { class: "empty" }, h("p", {}, view.hint), keyHints()));
    this.#pane.scrollTop = 0;
    void this.#refreshDetail();
  }
  async update(activity) {
    this.#clock.show(activity.now);
    for (const { view, badge: badge2 } of this.#tabs) fill(badge2, view.update(activity));
    await this.#refreshDetail();
  }
  onKey(event) {
    const { list, name } = this.#view;
    const { key, target: target2, altKey, ctrlKey, metaKey } = event;
    const within = (selector) => target2 instanceof Element && target2.closest(selector) !== null;
    const isTyping = within("input, textarea, select");
    if (altKey || ctrlKey || metaKey || isTyping && target2 !== list.filter) return;
    const arrow = within(".detail") ? void 0 : key;
    if (arrow === "ArrowDown" || (isTyping ? key === "Enter" : key === "j")) list.step(1);
    else if (arrow === "ArrowUp" || !isTyping && key === "k") list.step(-1);
    else if (isTyping) return key === "Escape" ? list.filter.blur() : void 0;
    else if (key === "/") list.filter.select();
    else if (key === "Escape") location.hash = \`#/\${name}\`;
    else if (/^[1-9]$/.test(key)) this.#tabs[Number(key) - 1]?.link.click();
    else return;
    event.preventDefault();
  }
  #fillPane(content) {
    fill(this.#pane, h("a", { class: "back", href: \`#/\${this.#view.name}\` }, \`All \${this.#view.name}\`), content);
  }
  async #refreshDetail() {
    const detail = this.#detail;
    const failure = await detail?.refresh?.().catch((error) => empty("Not here", error.message));
    if (!detail || detail !== this.#detail) return;
    if (failure || !detail.element.isConnected) this.#fillPane(failure ?? detail.element);
  }
};
function sandboxLinks({ service, neighbours }) {
  const links = (neighbours.length > 0 ? neighbours : [{ service, port: location.port }]).map((each) => {
    const url = new URL(location.pathname, location.href);
    url.port = each.port;
    return h("a", { href: url.href, "aria-current": each.service === service && "true" }, each.service);
  });
  return h("nav", { "aria-label": "Sandboxes" }, ...links);
}
function keyHints() {
  const hint = (keys, does) => h("span", {}, ...keys.map((key) => h("kbd", {}, key)), does);
  return h(
    "p",
    { class: "keys" },
    hint(["\\u2191", "\\u2193"], "choose"),
    hint(["/"], "filter"),
    hint(["1", "2", "3", "4"], "views")
  );
}

// src/inspector/main.ts
var POLL_MS = 500;
var alerts = h("div", { class: "alerts", role: "alert" });
var page;
var seen = { run: "", from: 0, deliveriesVersion: "" };
var isOffline = false;
var polling = Promise.resolve();
async function poll() {
  const activity = await read("activity", seen);
  if (!page || activity.run !== seen.run) {
    const overview = await read("overview");
    if (page) history.replaceState(null, "", location.hash.replace(/\\/\\d+$/, "") || "#");
    page = new InspectorPage({ overview, refresh }, alerts);
    fill(document.body, ...page.elements);
    page.route();
  }
  seen = { run: activity.run, from: activity.next, deliveriesVersion: activity.deliveriesVersion };
  await page.update(activity);
}
function refresh() {
  const report = (error) => {
    if (isOffline !== Boolean(error)) fill(alerts, error && notice("warn", error.message));
    isOffline = Boolean(error);
  };
  return polling = polling.then(poll).then(() => report(), report);
}
async function keepPolling() {
  if (!document.hidden || !page) await refresh();
  setTimeout(() => void keepPolling(), POLL_MS);
}
addEventListener("hashchange", () => page?.route());
addEventListener("keydown", (event) => page?.onKey(event));
fill(document.body, alerts);
void keepPolling();
`

export const styles: string = `/* src/inspector/style.css */
:root {
  color-scheme: light dark;
  --page: light-dark(#fff, #14181f);
  --raised: light-dark(#f6f8fa, #1b2029);
  --bar: #111722;
  --line: light-dark(#e1e5eb, #2b323e);
  --edge: light-dark(#c3cad4, #434c5c);
  --text: light-dark(#1c2430, #e3e8ef);
  --faint: light-dark(#5d6879, #98a3b3);
  --accent: light-dark(#1d5bd8, #7cacff);
  --chosen: light-dark(#eaf1ff, #1c2a44);
  --good: light-dark(#12703a, #62d28d);
  --warn: light-dark(#8a5700, #ecbb5a);
  --bad: light-dark(#be2430, #ff8f93);
  --literal: light-dark(#8a3fc7, #d0a8ff);
  --mono:
    ui-monospace,
    "SF Mono",
    Menlo,
    Consolas,
    "Liberation Mono",
    monospace;
}
* {
  box-sizing: border-box;
}
[hidden] {
  display: none !important;
}
:focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
body {
  display: flex;
  flex-direction: column;
  height: 100dvh;
  margin: 0;
  background: var(--page);
  color: var(--text);
  font: 14px/1.5 system-ui, sans-serif;
}
a {
  color: inherit;
  text-decoration: none;
}
code,
pre,
kbd,
.mono {
  font-family: var(--mono);
}
code {
  font-size: 0.92em;
}
small,
time,
.faint {
  color: var(--faint);
}
small,
time {
  font-size: 12px;
  font-weight: 400;
  font-variant-numeric: tabular-nums;
}
kbd {
  min-width: 20px;
  padding: 0 5px;
  border: 1px solid var(--line);
  border-radius: 4px;
  color: var(--faint);
  font-size: 11px;
  line-height: 18px;
  text-align: center;
}
button {
  padding: 4px 12px;
  border: 1px solid var(--edge);
  border-radius: 6px;
  background: var(--page);
  color: inherit;
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
button:hover {
  background: var(--raised);
}
button.primary {
  padding: 6px 20px;
  border: 0;
  background: #2563eb;
  color: #fff;
  font-weight: 600;
  outline-offset: 2px;
}
button.primary:hover {
  background: #1d4fc4;
}
button[aria-disabled] {
  opacity: 0.5;
  cursor: default;
}
input,
select,
textarea {
  width: 100%;
  padding: 6px 10px;
  border: 1px solid var(--edge);
  border-radius: 6px;
  background: var(--page);
  color: inherit;
  font: inherit;
}
textarea {
  max-height: 50vh;
  resize: none;
  field-sizing: content;
}
::placeholder {
  color: var(--faint);
}
.bar {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 20px;
  align-items: center;
  padding: 10px 16px;
  background: var(--bar);
  color: #fff;
  color-scheme: dark;
}
.bar h1 {
  margin: 0;
  font-size: 16px;
}
.bar nav {
  display: flex;
  flex: 1;
  gap: 2px;
}
.bar nav a {
  padding: 4px 12px;
  border-radius: 6px;
  color: #b4bfcf;
}
.bar nav a:hover,
.bar nav a[aria-current] {
  background: #ffffff24;
  color: #fff;
}
.clock,
.clock div {
  display: flex;
  gap: 4px;
  align-items: center;
}
.clock {
  gap: 12px;
}
.clock time {
  color: #dbe2ec;
  font-size: 13px;
  white-space: nowrap;
}
.clock small {
  color: #f3c969;
}
.clock small:empty {
  display: none;
}
.clock button {
  padding: 3px 9px;
  border-color: #ffffff38;
  background: none;
  font-size: 12px;
}
.clock button:hover {
  background: #ffffff24;
}
.tabs {
  display: flex;
  flex: none;
  align-items: center;
  padding: 0 16px 0 4px;
  overflow-x: auto;
  border-bottom: 1px solid var(--line);
}
.tabs a {
  display: flex;
  align-self: stretch;
  gap: 6px;
  align-items: center;
  padding: 10px 12px;
  color: var(--faint);
  font-weight: 500;
}
.tabs a:hover {
  color: var(--text);
}
.tabs a[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
.tabs a span:empty {
  display: none;
}
.tabs .badge {
  border-radius: 10px;
}
.tabs > code {
  margin-left: auto;
  color: var(--faint);
  font-size: 12px;
}
.alerts .notice {
  margin: 0;
  border-radius: 0;
}
main {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / clamp(320px, 36%, 520px) minmax(0, 1fr);
  min-height: 0;
}
main.records {
  grid-template-columns: 250px minmax(0, 1fr);
}
.list {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--line);
}
.filter {
  position: relative;
  padding: 10px 12px;
  border-bottom: 1px solid var(--line);
}
.filter kbd {
  position: absolute;
  top: 17px;
  right: 20px;
}
.filter input:is(:focus, :not(:placeholder-shown)) + kbd {
  display: none;
}
.items {
  overflow-y: auto;
}
.item {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 1px 10px;
  align-items: center;
  padding: 8px 14px 8px 16px;
  border-bottom: 1px solid var(--line);
}
.item:hover {
  background: var(--raised);
}
.item[aria-current] {
  background: var(--chosen);
  box-shadow: inset 3px 0 var(--accent);
}
.item .title,
.item .more {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.item .mono {
  font-size: 13px;
}
.item .more {
  grid-column: 2 / -1;
  color: var(--tone, var(--faint));
  font-size: 12.5px;
}
.item .title:first-child {
  grid-column: span 2;
}
.controls .item .more {
  grid-column: 1 / -1;
}
.deliveries .item .badge {
  min-width: 84px;
}
.records .item {
  padding-block: 6px;
  border: 0;
}
.good {
  --tone: var(--good);
}
.warn {
  --tone: var(--warn);
}
.bad {
  --tone: var(--bad);
}
.plain {
  --tone: var(--faint);
}
.badge,
.notice {
  background: color-mix(in srgb, var(--tone) 11%, transparent);
}
.badge {
  display: inline-block;
  flex: none;
  padding: 0 7px;
  border-radius: 5px;
  color: var(--tone);
  font: 600 12px/20px system-ui, sans-serif;
  font-variant-numeric: tabular-nums;
  text-align: center;
  white-space: nowrap;
}
.notice {
  margin: 16px 0;
  padding: 9px 14px;
  border-left: 3px solid var(--tone);
  border-radius: 0 6px 6px 0;
}
.empty {
  padding: 14vh 24px 24px;
  color: var(--faint);
  text-align: center;
  overflow-wrap: anywhere;
}
.empty strong {
  color: var(--text);
  font-size: 15px;
}
.empty p {
  margin: 4px 0;
}
.empty code {
  display: inline-block;
}
.empty .keys {
  display: flex;
  gap: 20px;
  justify-content: center;
  margin-top: 16px;
  font-size: 12px;
}
.keys span {
  display: flex;
  gap: 4px;
  align-items: center;
}
.detail {
  padding: 20px 24px 40px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
.back {
  display: none;
}
article:not(.wide) {
  max-width: 960px;
}
article header {
  display: flex;
  gap: 16px;
  align-items: center;
  justify-content: space-between;
}
h2 {
  display: flex;
  gap: 10px;
  align-items: baseline;
  margin: 0;
  font-size: 17px;
}
h2 .badge {
  font-size: 13px;
  line-height: 24px;
}
h3 {
  display: flex;
  gap: 10px;
  align-items: baseline;
  margin: 22px 0 6px;
  font-size: 14px;
}
.byline {
  margin: 6px 0 0;
  color: var(--faint);
  font-size: 13px;
}
.lead {
  max-width: 620px;
  margin: 6px 0 20px;
}
section {
  position: relative;
}
details {
  margin-bottom: 6px;
}
summary {
  width: fit-content;
  color: var(--faint);
  font-size: 12.5px;
  cursor: pointer;
}
.facts {
  display: grid;
  grid-template-columns: fit-content(45%) minmax(0, 1fr);
  gap: 2px 16px;
  margin: 6px 0 10px 14px;
  font-size: 12px;
}
.facts dt {
  color: var(--faint);
}
.facts dd {
  margin: 0;
}
.code {
  position: relative;
}
.code pre {
  margin: 0;
  padding: 10px 64px 10px 14px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--raised);
  font-size: 12.5px;
  white-space: pre-wrap;
}
.code pre div {
  padding-left: var(--indent);
  text-indent: calc(-1 * var(--indent));
}
.code button {
  position: absolute;
  top: 8px;
  right: 8px;
  padding: 1px 8px;
  border-color: var(--line);
  color: var(--faint);
  font: 12px/20px system-ui, sans-serif;
}
.code .name {
  color: var(--accent);
}
.code .string {
  color: var(--good);
}
.code .literal {
  color: var(--literal);
}
.code a {
  text-decoration: underline;
}
.attempts {
  margin: 0;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 8px;
  list-style: none;
}
.attempts li {
  display: grid;
  gap: 8px;
  padding: 10px 12px;
}
.attempts li + li {
  border-top: 1px solid var(--line);
}
.attempts li > div:first-child {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 10px;
  align-items: center;
}
.attempts .mono {
  flex: 1 1 auto;
  font-size: 12.5px;
}
.attempts p {
  margin: 0;
  color: var(--tone);
  font-size: 13px;
}
.attempts pre {
  max-height: 160px;
  overflow-y: auto;
}
.pager {
  display: flex;
  gap: 6px;
  align-items: center;
}
.pager small {
  margin-right: 6px;
}
.wide header {
  min-height: 32px;
  margin-bottom: 12px;
}
.grid {
  overflow-x: auto;
  border: 1px solid var(--line);
  border-radius: 8px;
  container-type: inline-size;
}
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 13px;
}
th,
td {
  max-width: 260px;
  padding: 6px 12px;
  overflow: hidden;
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}
thead {
  background: var(--raised);
  color: var(--faint);
  font-size: 12px;
}
tbody tr:not(.whole) {
  border-top: 1px solid var(--line);
  cursor: pointer;
}
tbody tr:not(.whole):hover {
  background: var(--raised);
}
th button,
th button:hover {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  font: 12.5px var(--mono);
  outline-offset: 2px;
}
th button::before {
  display: inline-block;
  width: 14px;
  color: var(--faint);
  content: "\\25b8" / "";
}
th button[aria-expanded=true]::before {
  content: "\\25be" / "";
}
.whole td {
  overflow: visible;
}
.whole .code {
  position: sticky;
  left: 12px;
  width: calc(100cqw - 24px);
  margin-bottom: 6px;
}
form,
fieldset {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
  gap: 12px 16px;
  align-items: start;
  max-width: 700px;
}
form > *,
fieldset > fieldset,
label:has([placeholder]) {
  grid-column: 1 / -1;
}
form > label {
  max-width: 420px;
}
form > button {
  justify-self: start;
}
fieldset {
  min-width: 0;
  margin: 0;
  padding: 10px 16px 16px;
  border: 1px solid var(--line);
  border-radius: 8px;
}
label {
  display: grid;
  gap: 4px;
}
label span,
legend {
  display: flex;
  gap: 8px;
  align-items: baseline;
}
legend {
  padding: 0 6px;
  font-weight: 600;
}
@media (width < 760px) {
  main,
  main.records {
    grid-template-columns: minmax(0, 1fr);
  }
  main.chosen .list,
  main:not(.chosen) .detail,
  .bar h1,
  .tabs > code,
  .filter kbd {
    display: none;
  }
  .bar {
    gap: 8px 10px;
    padding-inline: 12px;
  }
  .bar nav a {
    padding-inline: 8px;
    font-size: 13px;
  }
  .clock {
    flex-wrap: wrap;
    gap: 2px 8px;
    width: 100%;
  }
  .clock small {
    order: 1;
    width: 100%;
  }
  .clock time {
    flex: 1;
  }
  .tabs {
    justify-content: space-between;
    padding: 0 4px;
  }
  .tabs a {
    gap: 4px;
    padding-inline: 5px;
    font-size: 13px;
  }
  .tabs .badge {
    padding-inline: 5px;
    font-size: 11px;
  }
  .list {
    border: 0;
  }
  .detail {
    padding: 8px 14px 32px;
  }
  .back {
    display: inline-block;
    margin-bottom: 6px;
    padding: 6px 0;
    color: var(--accent);
  }
  .back::before {
    content: "\\2039  " / "";
  }
  .code pre:has(div) {
    padding-right: 14px;
  }
  h2 {
    font-size: 15px;
  }
}
`

export const controlDocs: Record<string, Record<string, string>> = {
  "btelo": {
    "queueAiReply": "Queues what the model answers to one call, in whichever of the three text formats that call comes.",
    "useUpAllowance": "Spends the rest of this month's allowance, by default the seeded user's. The wallet is left as it is.",
    "addModel": "Puts a model on the price list, so that calls can name it.",
    "setModelEnabled": "Takes a model off the price list and refuses calls to it, or puts it back.",
    "getSeed": "Gives the app and the user that the sandbox starts with.",
    "createUser": "Signs a user up on the free tier. `userToken` and `sessionToken` are options of `createClient`.",
    "completeLogin": "Logs in on the page that `authorizeUser` sent the browser to, by default as the seeded user.",
    "payCheckout": "Pays on the page that `createCreditCheckout` gave.",
    "setWallet": "Sets the credits in a user's wallet.",
    "setSubscription": "Starts a Stripe subscription that renews by itself, or ends any subscription with null.",
    "setOwnedApps": "Sets the apps that a user has bought.",
    "publishAnnouncement": "Publishes an announcement, or replaces the one with the given id.",
    "replyToFeedback": "Answers a thread as an admin.",
    "getFeedbackSystemInfo": "Gives the `system_info` of a thread, which only admins see.",
    "listSentEmails": "Gives the emails that have gone out, in the order in which they were requested. None leaves the sandbox.",
    "buyFromApple": "Buys in the App Store. btelo learns of it from `syncAppleTransaction` or from a notification.",
    "signAppleNotification": "Gives the body that Apple would send to `deliverAppleNotification`."
  },
  "core": {
    "getTime": "Gives the sandbox's time, as an ISO 8601 string.",
    "advanceClock": "Puts the clock forward, and runs what falls due on the way, in order: expiries, deployments, webhook retries.",
    "injectFault": "Makes the next calls of an operation fail, stall or drop.",
    "clearFaults": "Drops the faults that are still waiting.",
    "listRequests": "Gives the latest requests, oldest first: at most 1,000, within 8 MiB.",
    "listDeliveries": "Gives the latest 1,000 webhook deliveries, oldest first.",
    "resendEvent": "Delivers a logged event again now, with the same id and bytes and a fresh signature.",
    "flushWebhooks": "Waits for the webhook attempts that are under way, but gives up on one that takes over 2 s."
  },
  "mailbox": {
    "deliverPackage": "Checks a package in. It is matched against the agent's expected shipments and rules.",
    "storePackage": "Moves a package from `received` to `stored`.",
    "startAction": "Starts an action, which can then no longer be changed or cancelled.",
    "completeAction": "Carries out an action. The id of a scan or of a forwarding is that of its action.",
    "failAction": "Fails an action, and refunds it.",
    "advanceMail": "Takes a submitted letter to its next stage, or through each one up to the named stage.",
    "failMail": "Fails a letter, and refunds it.",
    "getSeed": "Gives the seeded account's ids, and its member, agent and facility keys.",
    "editInstructions": "Replaces an agent's MAILBOX.md, which makes every earlier version stale.",
    "approveMail": "Releases a letter that waits for approval, and charges for it.",
    "onboardMember": "Finishes a sign-up, or makes a new member, and gives its first key.",
    "setCredit": "Sets the credit that letters draw on. Null, the default, means no limit.",
    "setMailboxLimit": "Sets how many active mailboxes the plan allows. Null, the default, means no limit.",
    "setMemberSuspended": "While a member is suspended, its keys and its agents' keys get a 401 `member_suspended`.",
    "setFacilityActive": "While the facility is inactive, no mail arrives, no mailbox opens, and its key gets a 401 `facility_inactive`.",
    "reactivateAgent": "Brings back a deactivated agent with its mailboxes. Its keys stay revoked.",
    "invoiceUsage": "Marks a member's charges so far as billed.",
    "answerMessage": "Answers a conversation as the vendor's staff.",
    "resolveMessage": "Marks a conversation as resolved.",
    "listWaitlist": "Lists who has joined the waitlist.",
    "deliverInboundItem": "Checks a letter or a package in as an inbound item, and sends `inbound.received`.",
    "approveInboundAction": "Approves an agent's proposal, as the owner.",
    "rejectInboundAction": "Rejects an agent's proposal, as the owner.",
    "startInboundAction": "Moves an approved action to `in_progress`, as the facility.",
    "completeInboundAction": "Carries out an approved action, and charges for it.",
    "failInboundAction": "Fails an approved action. Its item becomes an `exception`.",
    "addForwardingAddress": "Puts an address on a member's postal form, so that mail can be forwarded to it.",
    "addKeywordRule": "Sends `inbound.keywords_matched` for an agent's later items whose text meets the rule.",
    "sendTestWebhook": "Sends `webhook.test` to an agent."
  },
  "mandate": {
    "getSeed": "Gives the ids of what the sandbox starts with. The Principal is enrolled in the first Program only.",
    "getSeededIds": "Another name for `getSeed`.",
    "setScores": "Sets some of an agent's scores, each from 0 to 1, and gives all three. They decide its later payments.",
    "promoteAgent": "Raises an agent by one trust level, whatever its record.",
    "completeVerification": "Ends a pending Principal's identity check, by default as `VERIFIED`.",
    "revokeMandate": "Withdraws an active mandate.",
    "addClient": "Makes another Client, with one Program. Its keys are test keys unless `live` is true.",
    "addProgram": "Gives a Client, by default the seeded one, another Program.",
    "issuePrincipalKey": "Makes a Principal key, live or test as its Client is. No operation makes a live one.",
    "issueAccessToken": "Makes a bearer token that acts as this Principal at runtime, and as its Client in onboarding.",
    "revokeCredential": "Revokes a key or a token at once."
  },
  "mintbot": {
    "getSeed": "Gives the keys and settings that the sandbox starts with.",
    "payOrder": "Pays as the customer. Deployment starts 2 s later and is done after 10 s, unless a control ends it first.",
    "cancelOrder": "Leaves the checkout without paying.",
    "completeDeployment": "Finishes a paid order's deployment now.",
    "failDeployment": "Makes a paid order's deployment fail now, at the named step.",
    "cancelSubscription": "Stops a subscription from being charged again. Its agent runs to the end of the paid month.",
    "payOut": "Pays out the partner's unpaid balance.",
    "setPrice": "Sets a tier's monthly price, or removes it with null.",
    "setDeployQuota": "Sets how many agents the partner may have deployed.",
    "setPartnerStatus": "Sets the partner's status.",
    "setDnsProvider": "Sets how the DNS provider behaves.",
    "setDnsBlocker": "Fails the verification of the partner's own domain for this reason. With null, it passes again.",
    "setDomainMode": "With `hosted`, mintbot provides the domain, and the partner has no zone for the DNS operations.",
    "setPaymentGateway": "Turns the payment gateway on or off. While it is off, no checkout can be opened.",
    "rotateApiKey": "Revokes the current key at once, and gives the new one."
  }
}

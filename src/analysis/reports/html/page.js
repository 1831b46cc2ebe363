// Runs in the report. Scanned text reaches the page only as text nodes.
const byId = (id) => document.getElementById(id);
const { findings, files, rules } = JSON.parse(byId("data").textContent);

const INVISIBLE = /(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const KEYWORDS = "abstract as break case catch class companion const continue data def defer do elif else enum " +
  "except extension false finally for from fun func guard if import in interface internal is lambda let nil None " +
  "null object open override package private protected public raise range return sealed self static struct super " +
  "suspend switch this throw true try type val var when while with yield";
const TOKEN = new RegExp(
  String
    .raw`(?<comment>//.*|(?<!\S)#\s.*|/\*.*?(?:\*/|$)|^\s*\*(?:[\s/].*|$))|(?<string>"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*')` +
    String.raw`|(?<keyword>(?<!\.)\b(?:${KEYWORDS.replaceAll(" ", "|")})\b|@\w+)|(?<number>\b\d[\w.]*)`,
  "g",
);

let [finding, step] = [0, 0];

/** `make("span.place", ...children)` */
function make(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...children.map((child) => typeof child === "string" ? visible(child) : child));
  return element;
}

function visible(text) {
  return text.replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Names in backticks become code. */
function phrase(message) {
  return message.split("`").map((part, index) => index % 2 === 1 ? make("code", part) : part);
}

function shortPlace({ file, line }) {
  return `${files[file].name.split("/").at(-1)}:${line}`;
}

function button(selector, onClick, ...children) {
  const element = make(`button${selector}`, ...children);
  element.addEventListener("click", onClick);
  return element;
}

function listFindings() {
  byId("findings").replaceChildren();
  findings.forEach(({ rule, steps }, index) => {
    const { severity, title } = rules[rule];
    const label = [
      make(`span.severity.${severity}`, severity),
      make("b", title),
      make("span.place", shortPlace(steps.at(-1))),
    ];
    byId("findings").append(make("li", button("", () => show(index, 0), ...label)));
  });
}

function filterFindings() {
  const words = byId("filter").value.toLowerCase().split(/\s+/);
  findings.forEach(({ rule, steps }, index) => {
    const text = [rule, rules[rule].title, rules[rule].severity, files[steps.at(-1).file].name].join(" ").toLowerCase();
    byId("findings").children[index].hidden = !words.every((word) => text.includes(word));
  });
}

function describeFinding() {
  const { rule, steps } = findings[finding];
  const { severity, title, message, risk, remedy, cwe, address } = rules[rule];
  const link = Object.assign(make("a", `CWE-${cwe[0]}`), { href: address, rel: "noreferrer" });
  const items = steps.map((each, index) => {
    const place = make("span.place", each.within ? `${shortPlace(each)} in ${each.within}` : shortPlace(each));
    return make(
      "li",
      button("", () => show(finding, index), badge(index), make("span", ...phrase(each.message)), place),
    );
  });
  byId("finding").replaceChildren(
    make("p.tags", make(`span.severity.${severity}`, severity), make("span", rule), link),
    make("h2", title),
    make("p", `${message} ${risk}`),
    make("h3", "Path"),
    make("ol.steps", ...items),
    make("h3", "Fix"),
    make("p", remedy),
  );
}

function badge(index) {
  const role = index === findings[finding].steps.length - 1 ? ".sink" : index === 0 ? ".origin" : "";
  return make(`span.badge${role}`, `${index + 1}`);
}

/** A line's text, cut wherever its colouring or marking changes. */
function pieces(text, marks) {
  const tokens = Array.from(text.matchAll(TOKEN), ({ index, 0: token, groups }) => ({
    start: index,
    end: index + token.length,
    name: Object.keys(groups).find((name) => groups[name] !== undefined),
  }));
  const spans = [...tokens.slice(0, 500), ...marks];
  const cuts = [...new Set([0, text.length, ...spans.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const names = spans.filter((span) => span.start <= cuts[index] && end <= span.end).map(({ name }) => name);
    return make(["span", ...names].join("."), text.slice(cuts[index], end));
  });
}

function showSource() {
  const { steps } = findings[finding];
  const current = steps[step];
  const here = steps.map((each, index) => ({ ...each, index })).filter(({ file }) => file === current.file);
  const rows = document.createDocumentFragment();
  files[current.file].lines.forEach((text, index) => {
    const line = index + 1;
    const marks = here.filter((each) => each.line <= line && line <= each.endLine).map((each) => ({
      start: each.line === line ? each.column - 1 : text.length - text.trimStart().length,
      end: each.endLine === line ? each.endColumn : text.length,
      name: each.index === step ? "marked" : "visited",
    }));
    const badges = here.filter((each) => each.line === line)
      .map((each) => button("", () => show(finding, each.index), badge(each.index)));
    const code = make("span.text", ...pieces(text, marks));
    rows.append(
      make(line === current.line ? "div.row.active" : "div.row", make("span.line", `${line}`), code, ...badges),
    );
    if (line === current.line) rows.append(make("div.remark", badge(step), make("span", ...phrase(current.message))));
  });
  byId("file").textContent = visible(`${files[current.file].name}:${current.line}:${current.column}`);
  byId("code").replaceChildren(rows);
  const active = byId("code").querySelector(".active");
  if (active) byId("code").scrollTop = active.offsetTop - byId("code").clientHeight / 3;
}

function markCurrent(list, index) {
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  list.children[index].firstChild.setAttribute("aria-current", "true");
  const [item, pane] = [list.children[index], list.closest("#findings, #finding")];
  const overflow = item.getBoundingClientRect().bottom - pane.getBoundingClientRect().bottom;
  pane.scrollTop += Math.max(
    overflow,
    Math.min(item.getBoundingClientRect().top - pane.getBoundingClientRect().top, 0),
  );
}

function show(newFinding, newStep) {
  if (!findings[newFinding]?.steps[newStep]) return;
  const isOther = newFinding !== finding || !byId("finding").hasChildNodes();
  [finding, step] = [newFinding, newStep];
  if (isOther) describeFinding();
  markCurrent(byId("findings"), finding);
  markCurrent(byId("finding").querySelector(".steps"), step);
  byId("back").disabled = step === 0;
  byId("next").disabled = step === findings[finding].steps.length - 1;
  showSource();
  history.replaceState(null, "", `#${findings[finding].id}/${step + 1}`);
}

function showAddressed() {
  const [id, number] = location.hash.slice(1).split("/");
  const index = Math.max(findings.findIndex((each) => each.id === id), 0);
  show(index, findings[index].steps[number - 1] ? number - 1 : 0);
}

function onKey(event) {
  if (event.target === byId("filter") || event.altKey || event.ctrlKey || event.metaKey) return;
  const listed = findings.map((_, index) => index).filter((index) => !byId("findings").children[index].hidden);
  const target = {
    ArrowLeft: [finding, step - 1],
    ArrowRight: [finding, step + 1],
    k: [listed.findLast((index) => index < finding), 0],
    j: [listed.find((index) => index > finding), 0],
  }[event.key];
  if (!target) return;
  event.preventDefault();
  show(...target);
}

if (findings.length > 0) {
  document.querySelector("main").hidden = false;
  listFindings();
  showAddressed();
  byId("filter").addEventListener("input", filterFindings);
  byId("back").addEventListener("click", () => show(finding, step - 1));
  byId("next").addEventListener("click", () => show(finding, step + 1));
  addEventListener("keydown", onKey);
  addEventListener("hashchange", showAddressed);
}

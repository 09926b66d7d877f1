import { Editor } from "./editor.js";
import { ask, save } from "./server.js";
import { element, speak, withCode, word } from "./words.js";

const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
const editor = new Editor(byId("editor"));

let opened = null; // the description: { name, body, text, converted, savedText }
let chosenCodes = null; // null until the reader overrides the description's own
let codesShown = [];
let shown = null; // the request behind the report on the screen, which downloads repeat
let latest = 0; // answers to earlier requests are dropped

const isEdited = () => opened?.text != null && editor.text !== opened.text;
const isUnsaved = () => isEdited() && editor.text !== opened.savedText;
const tickedCodes = () => all("#codes input:checked").map((box) => box.value);
const textName = () => opened.name.replace(/\.xlsx$/i, ".yaml");

// Run an action of the reader's, and show what stops it.
async function attempt(action) {
  byId("trouble").hidden = true;
  try {
    await action();
  } catch (error) {
    Object.assign(byId("trouble"), { textContent: error.message, hidden: false });
  }
}

async function openFile(file) {
  // A copy, since a browser will not send a file again once it has changed on disk.
  const content = await file.arrayBuffer().catch(() => Promise.reject(new Error(word("unreadable"))));
  await open(file.name, new Blob([content]));
}

async function openExample(name) {
  await open(name, await (await ask(`page/examples/${encodeURIComponent(name)}`)).blob());
}

async function open(name, body) {
  if (isUnsaved() && !confirm(word("discard"))) return;
  opened = { name, body };
  chosenCodes = null;
  editor.text = "";
  document.title = `${name} · pumpcheck`;
  byId("file-name").textContent = name;
  byId("start").hidden = true;
  byId("work").hidden = false;
  showEditor(false);
  showCodes([]);
  showResult({});
  await check();
}

async function check() {
  const turn = ++latest;
  shown = null;
  if (chosenCodes?.length === 0) return showResult({ advice: word("chooseCode") });
  // An untouched file goes as it came, so that the report has its hash, sheets and cells.
  const source = isEdited() ? { name: textName(), body: new Blob([editor.text]) } : opened;
  const request = { name: source.name, body: source.body, codes: chosenCodes ?? [] };
  const textSent = editor.text;
  showVerdict("checking", word("checking"));
  const review = await ask("page/review", request)
    .then((response) => response.json())
    .catch((error) => ({ advice: error.message }));
  if (turn !== latest) return;
  const isFirstText = opened.text == null && review.text != null;
  if (isFirstText) {
    Object.assign(opened, { text: review.text, converted: review.converted });
    editor.text = review.text;
  }
  shown = review.verdict && review.verdict !== "error" ? request : null;
  if (review.codes?.length) showCodes(review.codes);
  showResult(review);
  if (!isFirstText && editor.text !== textSent) markStale();
}

function showResult({ verdict = "error", verdictText = word("failed"), html, marks = [], advice }) {
  const errors = marks.filter((mark) => mark.kind === "error");
  const hasText = opened.text != null;
  showVerdict(verdict, verdictText);
  byId("report").hidden = !html;
  byId("report").replaceChildren(html ? frame(html) : "");
  byId("refusal").hidden = Boolean(html) || !(advice || errors.length);
  byId("advice").replaceChildren(...withCode(advice ?? word(hasText ? "mendHere" : "mendOutside")));
  byId("errors").replaceChildren(...errors.map(markItem));
  byId("marks").replaceChildren(...(html ? marks.map(markItem) : []));
  byId("toggle-editor").disabled = !hasText;
  Object.assign(byId("editor-note"), { textContent: word("converted"), hidden: !opened.converted });
  if (errors.length && hasText) showEditor(true);
}

// A new frame each time: Chromium may leave one blank that was loaded while hidden.
function frame(html) {
  // Without the base, the report's own #links would lead to this page.
  const srcdoc = html.replace(/<head>/i, '<head><base href="about:srcdoc">');
  return element("iframe", { sandbox: "allow-scripts allow-modals", title: word("report"), srcdoc });
}

function markItem({ kind, about, message, line, cell }) {
  const canJump = Boolean(line) && opened.text != null;
  const place = [cell, line && `${word("line")} ${line}`, about].filter(Boolean).join(" · ");
  const parts = [element("small", {}, place), element("span", {}, ...withCode(message))];
  const content = canJump ? element("button", { onclick: () => jump(line) }, ...parts) : element("div", {}, ...parts);
  return element("li", { className: kind }, content);
}

function jump(line) {
  showEditor(true);
  editor.goTo(line);
}

function showVerdict(state, text) {
  Object.assign(byId("verdict"), { className: state, textContent: text });
  byId("result").classList.toggle("outdated", state === "checking" || state === "stale");
  for (const button of all("[data-format]")) button.disabled = !shown;
}

function markStale() {
  shown = null;
  showVerdict("stale", word("stale"));
}

function showEditor(isShown) {
  const toggle = byId("toggle-editor");
  byId("description").hidden = !isShown;
  toggle.ariaExpanded = isShown;
  toggle.dataset.word = isShown ? "hideEditor" : "showEditor";
  toggle.textContent = word(toggle.dataset.word);
}

function showCodes(codes) {
  codesShown = codes;
  for (const box of all("#codes input")) box.checked = codes.includes(box.value);
}

async function showChoices() {
  const { codes, examples } = await (await ask("page/choices")).json();
  const tick = ({ code, name, title }) => element("label", { title }, element("input", { type: "checkbox", value: code }), name);
  const card = ({ file, name }) =>
    element("button", { onclick: () => attempt(() => openExample(file)) }, name, element("small", {}, file));
  byId("codes").replaceChildren(...codes.map(tick));
  byId("example-cards").replaceChildren(...examples.map(card));
  byId("examples").replaceChildren(new Option(word("examples"), ""), ...examples.map((e) => new Option(e.name, e.file)));
  showCodes(codesShown);
}

async function download(format) {
  const stem = shown.name.replace(/(\.station)?\.\w+$/i, "");
  const name = `${stem}-${word(format === "html" ? "reportFile" : "remarksFile")}.${format}`;
  save(await (await ask("v1/check", { ...shown, format })).blob(), name);
}

async function changeLanguage(lang) {
  speak(lang);
  await Promise.all([showChoices(), opened && check()]);
}

function listen(nodes, event, action) {
  for (const node of nodes) node.addEventListener(event, () => attempt(() => action(node)));
}

listen(all(".open"), "click", () => byId("file").click());
listen(all("[data-format]"), "click", (button) => download(button.dataset.format));
listen(all("#recheck"), "click", check);
listen(all("#toggle-editor"), "click", () => showEditor(byId("description").hidden));
listen([editor.area], "input", markStale);
listen(all("[data-lang]"), "click", (button) => {
  history.replaceState(null, "", `?lang=${button.dataset.lang}`);
  return changeLanguage(button.dataset.lang);
});
listen(all("#file"), "change", (input) => {
  const [file] = input.files;
  input.value = ""; // so that the same file can be opened again
  return file && openFile(file);
});
listen(all("#examples"), "change", (select) => {
  const name = select.value;
  select.value = "";
  return name && openExample(name);
});
listen(all("#codes"), "change", () => {
  chosenCodes = codesShown = tickedCodes();
  return check();
});
listen(all("#save-text"), "click", () => {
  opened.savedText = editor.text;
  save(new Blob([editor.text]), textName());
});
editor.area.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) attempt(check);
});

// The veil covers the report's frame, which would otherwise take the drop for itself.
const hasFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragenter", (event) => (byId("veil").hidden = !hasFiles(event)));
byId("veil").addEventListener("dragleave", () => (byId("veil").hidden = true));
addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
addEventListener("drop", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  byId("veil").hidden = true;
  const files = [...event.dataTransfer.files];
  attempt(() => (files.length === 1 ? openFile(files[0]) : Promise.reject(new Error(word("oneFile")))));
});
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());

const preferred = new URLSearchParams(location.search).get("lang") ?? navigator.language;
attempt(() => changeLanguage(/^(ru|be)\b/.test(preferred) ? "ru" : "en"));

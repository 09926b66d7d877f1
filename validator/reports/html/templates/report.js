document.documentElement.classList.add("scripted");

const all = (root, selector) => [...root.querySelectorAll(selector)];
const plain = (text) => text.toLowerCase().replaceAll("ё", "е");

function filter(station) {
  const statuses = all(station, "[name=status]:checked").map((box) => box.value);
  const code = station.querySelector("[name=code]").value;
  const words = plain(station.querySelector("[name=text]").value).split(/\s+/).filter(Boolean);
  let shown = 0;
  let hidesFailures = false;
  for (const row of all(station, "[data-count]")) {
    const shelf = row.closest(".shelf");
    const parts = [shelf.querySelector("h3"), row.closest(".card").querySelector("h4"), ...row.rows[0].cells];
    const text = words.length ? plain(parts.map((part) => part.textContent).join(" ")) : "";
    const isChosen = statuses.includes(shelf.dataset.status) && (!code || code === shelf.dataset.code);
    row.hidden = !(isChosen && words.every((word) => text.includes(word)));
    if (!row.hidden) shown += Number(row.dataset.count);
    else if (shelf.dataset.status === "fail") hidesFailures = true;
  }
  for (const holder of all(station, "[data-holder]")) {
    holder.hidden = !holder.querySelector("[data-count]:not([hidden])");
  }
  station.querySelector("[data-shown]").textContent = shown;
  station.querySelector("[data-hides-failures]").hidden = !hidesFailures;
}

function unfold(button, isOpen) {
  button.setAttribute("aria-expanded", isOpen);
  button.closest("tbody").querySelector(".working").hidden = !isOpen;
}

function showRepair(station, item) {
  const figure = station.querySelector("figure.scheme");
  const chooser = figure.querySelector("[name=repair]");
  const option = [...chooser.options].find((each) => each.value === item);
  if (!option) return;
  chooser.value = item;
  figure.classList.toggle("in-repair", item !== "");
  figure.querySelector(".story").textContent = option.dataset.story ?? "";
  const states = JSON.parse(option.dataset.states ?? "{}");
  for (const part of all(figure, "[data-part]")) {
    for (const state of ["dry", "closed", "running", "repaired"]) {
      part.classList.toggle(state, states[state]?.includes(part.dataset.part) ?? false);
    }
  }
}

for (const station of all(document, ".station")) {
  station.addEventListener("input", ({ target }) => {
    if (target.name === "repair") showRepair(station, target.value);
    if (target.name === "working") all(station, "[data-unfold]").forEach((each) => unfold(each, target.checked));
    if (["status", "code", "text"].includes(target.name)) filter(station);
  });
  station.addEventListener("click", ({ target }) => {
    if (target.matches("[data-unfold]")) unfold(target, target.getAttribute("aria-expanded") !== "true");
    const item = target.closest("[data-repair]")?.dataset.repair;
    if (item === undefined) return;
    const isShown = target.closest(".repaired") !== null;
    showRepair(station, isShown ? "" : item);
    if (!target.closest("svg")) station.querySelector("figure.scheme").scrollIntoView();
  });
}

// In a frame filled through srcdoc, a plain link to an anchor would load the outer page.
for (const link of all(document, "a[href^='#']")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    document.getElementById(link.getAttribute("href").slice(1)).scrollIntoView();
  });
}

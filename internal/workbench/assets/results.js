"use strict";
// The verdict, the problems, and where a value comes from.

let calculation = new AbortController();
let steps = {};
let problems = [];
let traced = "";

// calculate shows the results of the text, and cancels those of any earlier one.
async function calculate() {
  calculation.abort();
  calculation = new AbortController();
  const { signal } = calculation;
  document.body.dataset.state = "calculating";
  try {
    const view = await whileBusy(ask("look", file, signal));
    if (!signal.aborted) {
      showView(view);
    }
  } catch (error) {
    if (!signal.aborted) {
      showView({ problems: [{ message: error.message }] });
    }
  }
}

// showView keeps the last sheet where there is no new one, but dims it and hides its verdict.
function showView(view) {
  const hasResult = Boolean(view.sheet);
  problems = view.problems ?? [];
  page.problems.hidden = hasResult || problems.length === 0;
  page.packagePane.hidden = !file.isPackage || problems.length > 0;
  page.overview.hidden = page.drawing.hidden = !hasResult;
  page.sheet.inert = !hasResult;
  const tracedName = steps[traced]?.name;
  if (hasResult) {
    steps = view.steps;
    showSheet(view.sheet);
    show(page.overview, parsed(view.overview));
  }
  showTrace(hasResult && tracedName && steps[traced]?.name === tracedName ? traced : "");
  showProblems();
  document.body.dataset.state = hasResult ? "ready" : "wrong";
}

// placeOf finds what a key belongs to within a part of the page: its own field, or the nearest around it.
function placeOf(key, within) {
  while (key) {
    const place = within.querySelector(`[data-key="${CSS.escape(key)}"]`);
    if (place) {
      return place;
    }
    key = key.slice(0, Math.max(0, key.lastIndexOf("."), key.lastIndexOf("[")));
  }
  return null;
}

function reveal(place) {
  for (let group = place.closest("details"); group; group = group.parentElement.closest("details")) {
    group.open = true;
  }
}

function clearProblems() {
  document.querySelectorAll(".error").forEach((error) => error.remove());
  for (const control of document.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

function showProblems() {
  clearProblems();
  page.problemList.replaceChildren(...problems.map(listedProblem));
  problems.forEach((problem, i) => {
    for (const place of [placeOf(problem.key, page.form), placeOf(problem.key, page.sheet)].filter(Boolean)) {
      markProblem(place, problem, `error:${i}:${page.form.contains(place)}`);
    }
  });
  numberLines();
}

function markProblem(place, problem, id) {
  const isExact = place.dataset.key === problem.key && !place.matches("td, tr");
  const error = element("p", { className: "error", id }, isExact ? problem.message : `${problem.key}: ${problem.message}`);
  const control = place.matches("details, tr") ? null : place.querySelector("[data-path]");
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", id);
  (place.closest(".rows")?.parentElement ?? place.querySelector(":scope > .inside") ?? place).append(error);
  reveal(place);
}

function listedProblem(problem) {
  const words = [problem.line && `Line ${problem.line}`, problem.key, problem.message].filter(Boolean).join(": ");
  if (!problem.line && !problem.key) {
    return element("li", {}, words);
  }
  return element("li", {}, element("button", { type: "button", className: "link", onclick: () => goTo(problem.key, problem.line) }, words));
}

function showTrace(anchor) {
  traced = anchor;
  page.trace.hidden = !anchor;
  page.traceTree.replaceChildren(anchor ? branch(anchor, true) : "");
}

// symbolOf copies a step's symbol from the sheet.
function symbolOf(anchor) {
  const defined = page.sheet.querySelector(`mrow[id="${anchor}"]`);
  if (!defined) {
    return steps[anchor].name;
  }
  const math = document.createElementNS(defined.namespaceURI, "math");
  math.append(...defined.cloneNode(true).childNodes);
  return math;
}

// branch shows a value, and those behind it once it is opened.
function branch(anchor, isOpen) {
  const step = steps[anchor];
  const leadsOn = step.key ? () => goTo(step.key) : () => document.getElementById(anchor)?.scrollIntoView({ block: "center" });
  const line = [
    element("b", { title: step.name }, symbolOf(anchor), ` = ${step.value}`),
    element("button", { type: "button", className: "link", onclick: leadsOn }, step.origin || "step"),
    element("span", { className: "help" }, step.meaning),
  ];
  if (!step.from) {
    return element("div", { className: "leaf" }, ...line);
  }
  const node = element("details", { open: isOpen }, element("summary", {}, ...line));
  const fill = () => node.open && node.children.length === 1 && node.append(...step.from.map((from) => branch(from, false)));
  node.addEventListener("toggle", fill);
  fill();
  return node;
}

let tracedFrom = null;

function traceClicked(event) {
  const link = event.target.closest("a");
  if (link && !link.getAttribute("href").startsWith("#")) {
    link.target = "_blank";
    return;
  }
  const defined = event.target.closest(".printed") ? null : event.target.closest(".math, tr")?.querySelector("mrow[id]");
  const anchor = link?.hash.slice(1) ?? defined?.id;
  if (steps[anchor] && getSelection().isCollapsed) {
    event.preventDefault();
    tracedFrom = link ?? defined;
    showTrace(anchor);
    page.trace.focus();
  }
}

function closeTrace() {
  showTrace("");
  tracedFrom?.focus({ preventScroll: true });
}

page.sheet.addEventListener("click", traceClicked);
page.sheet.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("mrow") && traceClicked(event));
page.closeTrace.addEventListener("click", closeTrace);
page.trace.addEventListener("keydown", (event) => event.key === "Escape" && closeTrace());

"use strict";
// The form and the YAML. Both change one text, and the form is always made from that text.

// Changes are made one after another, so that each starts from the text that the last has left.
let changes = Promise.resolve();
let addedColumns = [];
// typing holds the text as it was when a field was entered. Each keystroke starts from that, so a field that is
// emptied and typed again keeps its place and its comment.
let typing = {};
// lateForm is one that would take away the field that is being typed in.
let lateForm = null;
let lastCell = null;

// change asks for a change, or only for the form if it is null. It resolves to whether that was made.
function change(what, session = {}) {
  const { name } = file;
  calculation.abort();
  clearTimeout(laterBlocks);
  document.body.dataset.state = "calculating";
  const made = changes.then(async () => {
    if (file.name !== name) {
      return false;
    }
    session.text ??= file.text;
    try {
      const edited = await ask("edit", { name, text: session.text, change: what, columns: addedColumns });
      if (file.name === name) {
        takeEdit(edited, what !== null);
      }
      return true;
    } catch (error) {
      refuseChange(error, session.key);
      return false;
    }
  });
  changes = made;
  return made;
}

function takeEdit(edited, isChanged) {
  file.isPackage = edited.isPackage;
  if (isChanged) {
    file.text = page.yaml.value = edited.text;
    noteEdit();
  }
  showForm(parsed(edited.form));
  calculate();
}

// A field whose content is not in the text must not stand beside a verdict.
function refuseChange(error, key) {
  if (key) {
    calculation.abort();
    typing.isRefused = true;
    showView({ problems: [{ key, message: error.message }] });
  } else {
    notify(error.message);
    calculate();
  }
}

function showForm(form) {
  const focused = document.activeElement;
  const wouldGo = page.form.contains(focused) && focused.dataset.path && !form.getElementById(focused.id);
  lateForm = wouldGo ? form : null;
  if (!wouldGo) {
    clearProblems();
    show(page.form, form);
    showProblems();
  }
}

function typed(event) {
  const control = event.target;
  if (control.dataset.path) {
    if (typing.id !== control.id) {
      typing = { id: control.id, key: control.closest("[data-key]").dataset.key };
    }
    change({ do: "set", path: JSON.parse(control.dataset.path), value: control.value }, typing);
  } else if (control.type === "checkbox") {
    const names = [...page.form.querySelectorAll(".checks :checked")].map((box) => box.value);
    change({ do: "set", path: ["checks"], value: JSON.stringify(names).replace(/"([\w.\/-]+)"/g, "$1").replaceAll(",", ", ") });
  } else if (control.matches(".spare") && control.value) {
    addedColumns.push(control.value);
    change(null);
  }
}

function left() {
  const needsForm = lateForm !== null || typing.isRefused;
  typing = {};
  if (needsForm) {
    lateForm = null;
    change(null);
  }
}

async function clicked(event) {
  const button = event.target.closest("button[data-do]");
  const action = button?.dataset.do;
  if (action === "vary") {
    varyField(button);
  } else if (action) {
    const group = button.closest("details").id;
    await change({ do: action, path: JSON.parse(button.dataset.target), value: button.previousElementSibling?.value ?? "" });
    const next = action === "add" ? "tbody tr:last-child [data-path]" : "summary";
    document.getElementById(group)?.querySelector(next)?.focus();
  }
}

function varyField(button) {
  const table = button.closest("[data-list]");
  const cell = table?.contains(lastCell) ? lastCell : table?.querySelector("[data-number]");
  const control = button.matches(".vary") ? button.parentElement.querySelector("input") : cell;
  if (control) {
    openStudy(control);
  }
}

function pasted(event) {
  const cell = event.target.closest("td");
  const text = event.clipboardData.getData("text/plain");
  if (!cell || !/[\t\n]/.test(text.trim())) {
    return;
  }
  event.preventDefault();
  const columns = [...cell.closest("table").querySelectorAll("th[data-name]")].map((heading) => heading.dataset.name);
  const path = JSON.parse(cell.closest("[data-list]").dataset.list);
  const { id } = event.target;
  event.target.blur();
  change({ do: "paste", path, value: text, row: cell.parentElement.sectionRowIndex, columns: columns.slice(cell.cellIndex - 1) })
    .then(() => document.getElementById(id)?.focus());
}

function numberLines() {
  const wrong = new Set(problems.map((problem) => problem.line));
  const numbers = page.yaml.value.split("\n").map((_, i) => (wrong.has(i + 1) ? `● ${i + 1}` : i + 1));
  page.lines.textContent = numbers.join("\n") + "\n\n";
  page.lines.scrollTop = page.yaml.scrollTop;
}

function chooseTab(tab) {
  for (const each of [page.formTab, page.yamlTab]) {
    each.setAttribute("aria-selected", each === tab);
    each.tabIndex = each === tab ? 0 : -1;
  }
  page.form.hidden = tab !== page.formTab;
  page.yamlPane.hidden = !page.form.hidden;
  document.body.classList.toggle("as-text", page.form.hidden);
}

// goTo puts the cursor at a key's field or, if the YAML is shown or there is none, at a line.
function goTo(key, line) {
  const place = placeOf(key, page.form);
  if (place && !(line && page.form.hidden)) {
    chooseTab(page.formTab);
    reveal(place);
    (place.querySelector("[data-path]") ?? place.querySelector("summary")).focus();
  } else if (line) {
    const before = page.yaml.value.split("\n").slice(0, line);
    const end = before.join("\n").length;
    chooseTab(page.yamlTab);
    page.yaml.setSelectionRange(end - before.at(-1).length, end);
    page.yaml.focus();
    page.yaml.scrollTop = (line - 5) * parseFloat(getComputedStyle(page.yaml).lineHeight);
  }
}

for (const part of [page.form, page.sheet]) {
  part.addEventListener("input", typed);
  part.addEventListener("focusout", left);
}
page.form.addEventListener("click", clicked);
page.form.addEventListener("paste", pasted);
page.form.addEventListener("focusin", (event) => {
  lastCell = event.target.matches("[data-number]") ? event.target : lastCell;
});
page.form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches(".name")) {
    event.target.nextElementSibling.click();
  }
});
page.yaml.addEventListener("input", () => {
  file.text = page.yaml.value;
  noteEdit();
  numberLines();
  change(null);
});
page.yaml.addEventListener("scroll", () => {
  page.lines.scrollTop = page.yaml.scrollTop;
});
for (const [tab, other] of [[page.formTab, page.yamlTab], [page.yamlTab, page.formTab]]) {
  tab.addEventListener("click", () => chooseTab(tab));
  tab.addEventListener("keydown", (event) => {
    if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
      chooseTab(other);
      other.focus();
    }
  });
}

"use strict";
// Choosing, starting and saving files. Edits that are not saved are kept in the browser, so that they survive a reload.

const storeKey = (name) => `girdercalc:${document.body.dataset.folder}:${name}`;
let isCopying = false;

function isEdited() {
  return file.text !== file.savedText;
}

function noteEdit() {
  page.saved.textContent = isEdited() ? "Not saved" : "Saved";
  page.saved.className = isEdited() ? "unsaved" : "";
  page.revert.disabled = !isEdited();
  document.title = `${isEdited() ? "• " : ""}${file.name} – girdercalc`;
  try {
    if (isEdited()) {
      localStorage.setItem(storeKey(file.name), JSON.stringify({ text: file.text, version: file.version }));
    } else {
      localStorage.removeItem(storeKey(file.name));
    }
  } catch {
    notify("The browser has no room to keep these edits, so save them before you leave the page.");
  }
}

function options(list) {
  return (list ?? []).map((each) => new Option(each.title ? `${each.name} – ${each.title}` : each.name, each.name));
}

async function listFiles() {
  const all = await ask("list", {});
  const groups = [["Cases", all.cases], ["Packages", all.packages]].filter(([, list]) => list);
  const chosen = [page.packages.value, page.trust.value];
  page.files.replaceChildren(...groups.map(([label, list]) => element("optgroup", { label }, ...options(list))));
  page.files.value = file.name;
  page.packages.replaceChildren(...options(all.packages));
  page.trust.replaceChildren(new Option("None, so no signer is trusted", ""), ...(all.certificates ?? []).map((name) => new Option(name)));
  page.packages.value = chosen[0] || page.packages.value;
  page.trust.value = chosen[1];
  if (page.example.length === 0) {
    page.example.replaceChildren(...options(all.examples));
  }
}

async function openFile(name) {
  await changes;
  const disk = await ask("open", { name });
  const draft = JSON.parse(localStorage.getItem(storeKey(name)));
  if (name !== file.name) {
    page.form.replaceChildren();
    clearSheet();
    page.overview.hidden = page.drawing.hidden = true;
    addedColumns = [];
    problems = [];
  }
  // What was being typed belongs to the text that is now replaced.
  document.activeElement.closest("[data-path]")?.blur();
  typing = {};
  Object.assign(file, disk, { savedText: disk.text }, draft?.text === disk.text ? {} : draft);
  page.files.value = name;
  page.yaml.value = file.text;
  history.replaceState(null, "", `?token=${token}&file=${encodeURIComponent(name)}`);
  document.body.classList.remove("empty");
  const isOvertaken = file.version !== disk.version;
  notify(isOvertaken ? `${name} has been changed on disk since you edited it.` : "", isOvertaken);
  noteEdit();
  await change(null);
}

async function save() {
  await changes;
  if (typing.isRefused) {
    throw new Error("The field that is marked is not in the file yet, so nothing was saved. Mend it first.");
  }
  const saved = await ask("save", file);
  if (file.name === saved.name) {
    Object.assign(file, { savedText: saved.text, version: saved.version });
    notify("");
    noteEdit();
  }
}

async function discard() {
  if (confirm(`Discard your edits of ${file.name}?`)) {
    localStorage.removeItem(storeKey(file.name));
    await openFile(file.name);
  }
}

// followDisk takes over what other programs have saved while the page was in the background.
async function followDisk() {
  await listFiles();
  if (file.name && !isEdited() && (await ask("open", { name: file.name })).version !== file.version) {
    await openFile(file.name);
  }
}

// reporting makes a listener that shows its work's error.
function reporting(work) {
  return (event) => work(event).catch((error) => notify(error.message, error.status === 409));
}

function openNew(example) {
  isCopying = !example;
  page.exampleLabel.hidden = isCopying;
  page.example.value = example ?? "";
  page.newName.value = isCopying ? file.name.replace(/\.\w+$/, "-copy.yaml") : `${example}.yaml`;
  page.newDialog.showModal();
}

onSubmit(page.newDialog, async () => {
  const name = page.newName.value.trim().replace(/(\.ya?ml)?$/i, (extension) => extension || ".yaml");
  if (isCopying) {
    await ask("save", { name, text: file.text });
    localStorage.removeItem(storeKey(file.name));
  } else {
    await ask("new", { name, example: page.example.value });
  }
  localStorage.removeItem(storeKey(name));
  await listFiles();
  await openFile(name);
  page.newDialog.close();
});
page.example.addEventListener("change", () => {
  page.newName.value = `${page.example.value}.yaml`;
});
page.new.addEventListener("click", () => openNew("en1993-1-5"));
page.first.addEventListener("click", () => openNew("en1993-1-5"));
page.newPackage.addEventListener("click", () => {
  page.packageDialog.close();
  openNew("package");
});
page.saveCopy.addEventListener("click", () => openNew());
page.files.addEventListener("change", reporting(() => openFile(page.files.value)));
page.save.addEventListener("click", reporting(save));
page.revert.addEventListener("click", reporting(discard));
page.takeDisk.addEventListener("click", reporting(discard));
page.dismiss.addEventListener("click", () => notify(""));
window.addEventListener("focus", reporting(followDisk));
document.addEventListener("keydown", (event) => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    page.save.click();
  }
});

reporting(async () => {
  await listFiles();
  const names = [...page.files.options].map((option) => option.value);
  const wanted = new URLSearchParams(location.search).get("file");
  if (names.length > 0) {
    await openFile(names.includes(wanted) ? wanted : names[0]);
  } else {
    document.body.dataset.state = "empty";
  }
})();

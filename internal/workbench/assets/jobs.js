"use strict";
// Downloads, packages, verifying and studies.

async function fetchFile(request, signal) {
  await changes;
  const made = await ask("download", request(), signal);
  const bytes = Uint8Array.from(atob(made.data), (letter) => letter.charCodeAt(0));
  const address = URL.createObjectURL(new Blob([bytes]));
  element("a", { href: address, download: made.name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  return [...(made.notes ?? []), `${made.name} is downloaded.`].join("\n");
}

function openPackages() {
  page.packageDialog.showModal();
  if (file.isPackage) {
    page.packages.value = file.name;
  }
}

onSubmit(page.downloadDialog, async (format, signal) => {
  const words = await fetchFile(() => ({ ...file, of: page.downloadOf.value, format }), signal);
  return isEdited() ? `${words} It shows edits that are not saved yet.` : words;
});
onSubmit(page.packageDialog, (format, signal) => {
  if (isEdited()) {
    throw new Error(`Save or revert ${file.name} first, or the package would not show its edits.`);
  }
  return fetchFile(() => ({ name: page.packages.value, of: "package", format }), signal);
});
page.download.addEventListener("click", () => (file.isPackage ? openPackages() : page.downloadDialog.showModal()));
page.package.addEventListener("click", openPackages);
page.buildThis.addEventListener("click", openPackages);

const verifyChosen = onSubmit(page.verifyDialog, async (_, signal) => {
  const [pdf] = page.pdf.files;
  page.verified.hidden = page.report.hidden = true;
  if (!pdf) {
    return "";
  }
  // Anything else might be a key, which must not leave its place.
  if (!(await pdf.slice(0, 1024).text()).includes("%PDF-")) {
    throw new Error(`${pdf.name} is not a PDF, so it was not read.`);
  }
  const trust = page.trust.value && `&trust=${encodeURIComponent(page.trust.value)}`;
  const found = await send(`api/verify?token=${token}${trust}`, pdf, signal);
  page.verified.textContent = found.verified ? "VERIFIED" : "NOT VERIFIED";
  page.verified.className = found.verified ? "verdict pass" : "verdict fail";
  page.report.textContent = found.report;
  page.verified.hidden = page.report.hidden = false;
  return "";
});
page.verify.addEventListener("click", () => page.verifyDialog.showModal());
page.pdf.addEventListener("change", verifyChosen);
page.trust.addEventListener("change", verifyChosen);
document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (event.dataTransfer.files.length > 0) {
    event.preventDefault();
    page.pdf.files = event.dataTransfer.files;
    page.verifyDialog.showModal();
    verifyChosen();
  }
});

let variedPath = [];

// openStudy proposes values in round steps on both sides of the field's own.
function openStudy(control) {
  const [, number, unit] = control.value.match(/^\s*(\d+\.?\d*)\s*([a-zA-Z].*)?$/) ?? [];
  const decade = 10 ** Math.floor(Math.log10(number / 6));
  const step = decade * ([5, 2].find((times) => times * decade <= number / 6) ?? 1);
  const at = (steps) => Number((Number(number) + steps * step).toPrecision(10));
  variedPath = JSON.parse(control.dataset.path);
  page.studyKey.textContent = control.closest("[data-key]").dataset.key;
  page.studyValues.value = number > 0 ? `${at(-3)} : ${at(5)} : ${Number(step.toPrecision(1))} ${unit ?? ""}`.trim() : "";
  page.studySheet.hidden = page.useBest.hidden = true;
  page.studyDialog.showModal();
}

onSubmit(page.studyDialog, async (choice, signal) => {
  page.studySheet.hidden = page.useBest.hidden = true;
  await changes;
  const key = page.studyKey.textContent;
  const study = await ask("study", { ...file, key, values: page.studyValues.value, sizes: choice === "size" }, signal);
  page.studySheet.replaceChildren(parsed(study.sheet.join("")));
  page.studySheet.hidden = false;
  Object.assign(page.useBest, { hidden: !study.best, value: study.best, textContent: `Use ${study.best}` });
  return key.startsWith("loads[") ? "Every load takes each value." : "";
});
page.useBest.addEventListener("click", async () => {
  await change({ do: "set", path: variedPath, value: page.useBest.value });
  page.studyDialog.close();
});

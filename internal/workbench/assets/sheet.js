"use strict";
// The sheet. A browser takes long over formulas, so only the blocks that have changed are made again, and those in view first.

// madeFrom holds, for each block on the page, all that it was made from.
const madeFrom = new WeakMap();
let laterBlocks = 0;

function stepOf(html) {
  return html.startsWith('<div class="math"') ? steps[html.match(/<mrow id="(s\d+)"/)?.[1]] : null;
}

function sourceOf(html) {
  return html + JSON.stringify(stepOf(html)?.printed);
}

function showSheet(blocks) {
  const [firstScreen, pause] = [20, 120];
  const old = [...page.sheet.children];
  const pane = page.sheetPane.getBoundingClientRect();
  const isInView = (i) => {
    const box = old[i]?.getBoundingClientRect();
    return box ? box.bottom > pane.top && box.top < pane.bottom : i < firstScreen;
  };
  const changed = [...blocks.keys()].filter((i) => !old[i] || madeFrom.get(old[i]) !== sourceOf(blocks[i]));
  const { true: now = [], false: later = [] } = Object.groupBy(changed, isInView);
  old.slice(blocks.length).forEach((block) => block.remove());
  now.forEach((i) => putBlock(i, blocks[i]));
  page.drawing.replaceChildren(parsed(blocks.find((html) => html.includes('<span class="figure"')) ?? "").querySelector(".figure") ?? "");
  putLater(later, blocks, pause);
}

function putLater(indices, blocks, delay) {
  const atOnce = 25;
  clearTimeout(laterBlocks);
  page.sheet.ariaBusy = indices.length > 0;
  if (indices.length > 0) {
    laterBlocks = setTimeout(() => {
      indices.slice(0, atOnce).forEach((i) => putBlock(i, blocks[i]));
      putLater(indices.slice(atOnce), blocks, 0);
    }, delay);
  }
}

function putBlock(i, html) {
  const old = page.sheet.children[i];
  const block = parsed(html).firstElementChild;
  makeReachable(block);
  if (stepOf(html)?.printed) {
    block.append(printedField(stepOf(html)));
  }
  if (!old) {
    page.sheet.append(block);
  } else if (old.contains(document.activeElement) && old.nodeName === block.nodeName) {
    morph(old, block);
  } else {
    old.replaceWith(block);
  }
  madeFrom.set(page.sheet.children[i], sourceOf(html));
}

function clearSheet() {
  putLater([]);
  page.sheet.replaceChildren();
}

// makeReachable lets the Tab key stop once at each value, where it is defined. The values behind it are reached from there.
function makeReachable(blocks) {
  for (const link of blocks.querySelectorAll("math a")) {
    link.tabIndex = -1;
  }
  for (const defined of blocks.querySelectorAll("mrow[id]")) {
    defined.setAttribute("tabindex", "0");
    defined.setAttribute("role", "button");
    defined.setAttribute("aria-label", `${steps[defined.id].name}: show where it comes from`);
  }
}

function printedField({ name, printed }) {
  const key = printed.path.join(".");
  const input = element("input", { id: `p:${key}`, defaultValue: printed.text, placeholder: "printed value", spellcheck: false });
  input.dataset.path = JSON.stringify(printed.path);
  input.setAttribute("aria-label", `Printed value of ${name}`);
  const words = [printed.status, printed.words].filter(Boolean).join(": ");
  const finding = element("span", { className: printed.status, role: "status" }, words);
  const field = element("p", { className: printed.text ? "printed filled" : "printed" }, finding, input);
  field.dataset.key = printed.path.slice(0, 2).join(".");
  return field;
}

"use strict";
// What all the scripts share: the open file, requests, and changing the page in place.

// The elements are looked up once, before a sheet could bring an id of the same name.
const page = Object.fromEntries([...document.querySelectorAll("[id]")].map((e) => [e.id.replace(/-(.)/g, (_, c) => c.toUpperCase()), e]));
const token = new URLSearchParams(location.search).get("token");

// text is what is being edited; savedText and version are those of the file on disk that it started from.
const file = { name: "", text: "", savedText: "", version: "", isPackage: false };

async function send(address, body, signal) {
  let response;
  try {
    response = await fetch(address, { method: "POST", body, signal });
  } catch (error) {
    throw signal?.aborted ? error : new Error("The workbench no longer runs. Start it again; your edits stay on this page.");
  }
  if (!response.ok) {
    throw Object.assign(new Error((await response.text()).trim()), { status: response.status });
  }
  return response.json();
}

function ask(what, request, signal) {
  return send(`api/${what}?token=${token}`, JSON.stringify(request), signal);
}

// element makes one with some properties. Strings among its children stay text.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// parsed takes only HTML that the program has made, in which users' text is escaped.
function parsed(html) {
  return element("template", { innerHTML: html }).content;
}

// show makes a container hold new content, and leaves alone what is the same. So scrolling, focus and open groups stay.
function show(container, content) {
  const focused = container.contains(document.activeElement) ? document.activeElement : null;
  const caret = [focused?.selectionStart, focused?.selectionEnd];
  morphChildren(container, content);
  const successor = focused?.id && !focused.isConnected && document.getElementById(focused.id);
  if (successor) {
    successor.value = focused.value;
    successor.focus({ preventScroll: true });
    if (typeof caret[0] === "number") {
      successor.setSelectionRange(...caret);
    }
  }
}

function morphChildren(parent, content) {
  const wanted = [...content.childNodes];
  const known = new Map([...parent.children].filter((child) => child.id).map((child) => [child.id, child]));
  let old = parent.firstChild;
  for (const next of wanted) {
    // What has an id is found again, even if things before it have gone.
    while (next.id && known.get(next.id)?.parentNode === parent && old && old !== known.get(next.id)) {
      old = removed(old);
    }
    if (old && old.nodeName === next.nodeName && old.id === next.id) {
      morph(old, next);
      old = old.nextSibling;
    } else {
      parent.insertBefore(next, old);
      old = old && !old.id ? removed(old) : old;
    }
  }
  while (old) {
    old = removed(old);
  }
}

function removed(node) {
  const following = node.nextSibling;
  node.remove();
  return following;
}

function morph(old, next) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== next.nodeValue) {
      old.nodeValue = next.nodeValue;
    }
    return;
  }
  const isControl = old.matches("input, select, textarea");
  if (!isControl && old.isEqualNode(next) && !old.querySelector("input, select, textarea")) {
    return;
  }
  const { value, checked } = next;
  const typed = old.value;
  for (const name of new Set([...old.getAttributeNames(), ...next.getAttributeNames()])) {
    if (name === "open" || old.getAttribute(name) === next.getAttribute(name)) {
      continue;
    }
    if (next.hasAttribute(name)) {
      old.setAttribute(name, next.getAttribute(name));
    } else {
      old.removeAttribute(name);
    }
  }
  morphChildren(old, next);
  // What is being typed may be ahead of the answer.
  const shown = old === document.activeElement && old.dataset.path ? typed : value;
  if (isControl && old.value !== shown) {
    old.value = shown;
  }
  if (old.type === "checkbox") {
    old.checked = checked;
  }
}

// whileBusy shows progress once some work has taken a noticeable time.
const running = new Set();
async function whileBusy(work) {
  const job = { start: performance.now() };
  const timer = setInterval(showBusy, 200);
  running.add(job);
  try {
    return await work;
  } finally {
    running.delete(job);
    clearInterval(timer);
    showBusy();
  }
}

function showBusy() {
  const seconds = Math.max(0, ...[...running].map((job) => (performance.now() - job.start) / 1000));
  page.busy.hidden = seconds < 0.19;
  page.busyWords.textContent = `Calculating, ${Math.floor(seconds)} s`;
  document.body.classList.toggle("waiting", !page.busy.hidden);
}

function notify(words, isConflict = false) {
  page.noticeWords.textContent = words;
  page.saveCopy.hidden = page.takeDisk.hidden = !isConflict;
  page.notice.hidden = !words;
}

// onSubmit runs a dialog's work with the value of the button, and shows what it returns or throws. Closing the dialog cancels it.
function onSubmit(dialog, work) {
  const outcome = dialog.querySelector(".outcome");
  let request = new AbortController();
  const say = (words, isBad) => {
    outcome.textContent = words ?? "";
    outcome.classList.toggle("bad", isBad);
  };
  const run = async (choice) => {
    request.abort();
    request = new AbortController();
    const { signal } = request;
    say("Working…", false);
    try {
      say(await whileBusy(work(choice, signal)), false);
    } catch (error) {
      if (!signal.aborted) {
        say(error.message, true);
      }
    }
  };
  dialog.addEventListener("submit", (event) => {
    event.preventDefault();
    run(event.submitter?.value);
  });
  dialog.addEventListener("close", () => {
    request.abort();
    say("", false);
  });
  dialog.querySelector(".close").addEventListener("click", () => dialog.close());
  return run;
}

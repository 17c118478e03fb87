// The user's files, which the page holds and sends with each question.

import { byId, element, settings } from "./dom.js";

/**
 * Copies, by name, so that a report is of the very bytes that were judged even if the file is
 * saved again meanwhile. Throws an Error whose message is for the user.
 */
export async function copies(files) {
  const copied = new Map();
  for (const file of files) {
    if (copied.has(file.name)) {
      throw new Error(`Two of these files are named “${file.name}”. Rename one, or leave it out.`);
    }
    if (file.size > settings.largestFile) {
      throw new Error(`“${file.name}” is over the limit of ${settings.largestFileInWords} for a file.`);
    }
    const content = await file.arrayBuffer().catch(() => {
      throw new Error(`“${file.name}” cannot be read. If it is a folder, give the files in it.`);
    });
    copied.set(file.name, new Blob([content]));
  }
  return copied;
}

export function attach(form, field, files) {
  for (const [name, content] of files) form.append(field, content, encodeURIComponent(name));
  return form;
}

export function onChoice(id, take) {
  const input = byId(id);
  document.querySelector(`[data-chooses="${id}"]`).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...input.files];
    input.value = ""; // So that the same file can be chosen again once it is corrected.
    if (files.length) take(files);
  });
}

/** One file in a list. Without `remove`, it is one that is missing. */
export function chip(name, role, remove) {
  const item = element("li", { className: remove ? "" : "missing" }, element("bdi", {}, name));
  if (role) item.append(element("span", { className: "tag" }, role));
  if (remove) {
    item.append(element("button", { type: "button", ariaLabel: `Remove ${name}`, onclick: remove }, "✕"));
  }
  return item;
}

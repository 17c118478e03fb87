// Moving between the three views, and taking files that are dropped anywhere on the page.

import * as audit from "./audit.js";
import { byId, reveal } from "./dom.js";
import * as judge from "./judge.js";
import * as standards from "./standards.js";

const views = [...document.querySelectorAll(".view")];

function show(name) {
  const shown = views.find((view) => view.id === name) ?? views[0];
  for (const view of views) {
    view.hidden = view !== shown;
    const link = document.querySelector(`.masthead [href="#${view.id}"]`);
    link.ariaCurrent = view === shown ? "page" : null;
    if (view === shown) document.title = `${link.textContent} · dutypoint`;
  }
  if (shown.id === "standards") standards.enter();
}

function go(name) {
  if (location.hash !== `#${name}`) history.pushState(null, "", `#${name}`);
  show(name);
}

addEventListener("popstate", () => show(location.hash.slice(1)));
addEventListener("click", (event) => {
  const target = byId(event.target.closest("a[href^='#']")?.getAttribute("href").slice(1));
  if (!target) return;
  event.preventDefault();
  if (views.includes(target)) go(target.id);
  else reveal(target);
});

const hasFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dragging");
  const files = [...event.dataTransfer.files];
  if (!files.length) return;
  event.preventDefault();
  const forAudit = !byId("audit").hidden || files.every(audit.isReport);
  go(forAudit ? "audit" : "judge");
  (forAudit ? audit : judge).take(files);
});

show(location.hash.slice(1));

// Auditing a report, with any certificates to trust.

import { Answer } from "./answers.js";
import { byId, reveal, warn } from "./dom.js";
import { attach, chip, copies, onChoice } from "./files.js";

const answer = new Answer(byId("audit-answer"), audit);
const report = new Map();
const trust = new Map();
let taking = Promise.resolve();

export const isReport = (file) => /\.pdf$/i.test(file.name);

/** Dropped files are told apart by their names. */
export function take(files) {
  hold(files.filter(isReport), files.filter((file) => !isReport(file)));
}

function hold(reports, certificates) {
  answer.withdraw();
  taking = taking.then(async () => {
    if (reports.length) report.clear();
    try {
      if (reports.length > 1) throw new Error("The audit takes one report at a time.");
      for (const entry of await copies(reports)) report.set(...entry);
      for (const entry of await copies(certificates)) trust.set(...entry);
      audit();
    } catch (error) {
      answer.withdraw();
      listFiles();
      warn(answer.place, error.message);
    }
  });
}

async function audit() {
  answer.withdraw();
  listFiles();
  if (!report.size) return;
  const form = attach(attach(new FormData(), "report", report), "trust", trust);
  const shown = await answer.ask("audit", form, "Working the report out again…");
  if (shown && !byId("audit").hidden) reveal(answer.place.querySelector("h2"), "nearest");
}

function listFiles() {
  const chips = (files, role) =>
    [...files.keys()].map((name) =>
      chip(name, role, () => {
        files.delete(name);
        audit();
        document.querySelector("[data-chooses=report]").focus();
      }),
    );
  byId("audit-files").replaceChildren(...chips(report, "report"), ...chips(trust, "trusted"));
}

onChoice("report", (files) => hold(files, []));
onChoice("trust", (files) => hold([], files));

// What a test is judged under. A choice that equals the contract's is no choice, and is not sent.

import { byId, isUnfinished, offer, offerGrades, settings } from "./dom.js";

const bar = byId("choices");
const [job, serial, standard, grade, date, back] = ["job", "serial", "standard", "grade", "date", "back"].map(byId);
let contract = {};

export function chosen() {
  const own = !standard.value && grade.value.toLowerCase() === contract.grade?.toLowerCase();
  return {
    job: job.value,
    serial: serial.value,
    standard: standard.value,
    grade: own ? "" : grade.value,
    date: date.value === contract.date ? "" : date.value,
  };
}

export function forget() {
  job.replaceChildren();
  forgetJob();
  refresh();
}

/** Offers what the server found in the files. */
export function show(answer) {
  if (!contract.standard && answer.contract?.standard) {
    contract = answer.contract;
    date.value = contract.date ?? "";
  }
  offer(job, (answer.jobs ?? []).map((name) => [name, name]), answer.job);
  offer(serial, (answer.serials ?? []).map((name) => [name, name]), answer.serial);
  refresh();
}

export function choose(id, gradeName) {
  standard.value = id === contract.standard ? "" : id;
  refresh(gradeName);
}

export function onChange(judge, withdraw) {
  const changed = (control) => {
    if (control === job) forgetJob();
    refresh(control === standard ? "" : grade.value);
    if (isUnfinished(date)) withdraw("Finish the date of contract, or go back to the contract.");
    else judge();
  };
  bar.addEventListener("input", ({ target }) => changed(target));
  bar.addEventListener("submit", (event) => event.preventDefault());
  date.addEventListener("blur", () => {
    if (!date.value && !isUnfinished(date)) date.value = contract.date ?? "";
  });
  back.addEventListener("click", () => {
    if (back.ariaDisabled === "true") return;
    standard.value = "";
    date.value = contract.date ?? "";
    changed(standard);
  });
}

function forgetJob() {
  contract = {};
  for (const list of [serial, standard, grade]) list.replaceChildren();
  date.value = "";
}

function refresh(gradeName = grade.value) {
  const others = Object.entries(settings.standards).filter(([id]) => id !== contract.standard);
  const own = settings.standards[contract.standard]?.name ?? contract.standard;
  offer(standard, [["", `${own} (contract)`], ...others.map(([id, { name }]) => [id, name])]);
  const unchosen = !standard.value && contract.grade ? `${contract.grade} (contract)` : "The standard’s default";
  offerGrades(grade, standard.value || contract.standard, unchosen, gradeName);

  const terms = chosen();
  back.ariaDisabled = String(!(terms.standard || terms.grade || terms.date || isUnfinished(date)));
  for (const list of [job, serial]) list.parentElement.hidden = list.length < 2;
  for (const control of [standard, grade, date, back]) control.parentElement.hidden = !contract.standard;
  bar.hidden = !bar.querySelector(".field:not([hidden])");
}

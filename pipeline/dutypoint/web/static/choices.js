// What a test is judged under. A choice that equals the contract's is no choice, and is not sent.

import { byId, isUnfinished, offer, offerGrades, settings } from "./dom.js";

const bar = byId("choices");
const [job, serial, standard, grade, date] = ["job", "serial", "standard", "grade", "date"].map(byId);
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
  contract = {};
  for (const list of [job, serial, standard, grade]) list.replaceChildren();
  date.value = "";
  bar.hidden = true;
}

/** Offers what the server found in the job. */
export function show(answer) {
  const isNew = !contract.standard;
  contract = answer.contract?.standard ? answer.contract : contract;
  for (const [list, names = [], taken] of [[job, answer.jobs, answer.job], [serial, answer.serials, answer.serial]]) {
    offer(list, names.map((name) => [name, name]), taken);
    list.parentElement.hidden = names.length < 2;
  }
  for (const control of [standard, grade, date, byId("back")]) {
    control.parentElement.hidden = !contract.standard;
  }
  bar.hidden = !bar.querySelector(".field:not([hidden])");
  if (isNew) date.value = contract.date ?? "";
  refresh();
}

export function choose(id, gradeName) {
  standard.value = id === contract.standard ? "" : id;
  refresh(gradeName);
}

export function onChange(judge, withdraw) {
  const changed = (control) => {
    if (control === job) {
      const name = job.value;
      forget();
      offer(job, [[name, name]]);
      bar.hidden = false;
    }
    refresh(control === standard ? "" : grade.value);
    if (isUnfinished(date)) withdraw("Finish the date of contract, or go back to the contract.");
    else judge();
  };
  bar.addEventListener("input", ({ target }) => changed(target));
  bar.addEventListener("submit", (event) => event.preventDefault());
  // Neither of these gives an input event: a first part typed, and a last part deleted.
  date.addEventListener("keyup", () => isUnfinished(date) && changed(date));
  date.addEventListener("blur", () => {
    if (!date.value && !isUnfinished(date)) {
      date.value = contract.date ?? "";
      if (!byId("verdict") && byId("answer").ariaBusy !== "true") changed(date);
    }
  });
  byId("back").addEventListener("click", ({ target }) => {
    if (target.ariaDisabled === "true") return;
    standard.value = "";
    date.value = contract.date ?? "";
    changed(standard);
  });
}

function refresh(gradeName = grade.value) {
  const others = Object.entries(settings.standards).filter(([id]) => id !== contract.standard);
  const own = settings.standards[contract.standard]?.name ?? contract.standard;
  offer(standard, [["", `${own} (contract)`], ...others.map(([id, { name }]) => [id, name])]);
  const unchosen = !standard.value && contract.grade ? `${contract.grade} (contract)` : "The standard’s default";
  offerGrades(grade, standard.value || contract.standard, unchosen, gradeName);
  const { standard: a, grade: b, date: c } = chosen();
  byId("back").ariaDisabled = String(!(a || b || c || isUnfinished(date)));
}

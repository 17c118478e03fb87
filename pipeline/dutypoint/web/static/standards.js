// Browsing the clause registers.

import { Answer } from "./answers.js";
import { byId, formOf, isUnfinished, offerGrades, warn } from "./dom.js";

const answer = new Answer(byId("register"), load);
const edition = byId("edition");
const [standard, grade, date] = ["standard", "grade", "date"].map((name) => edition.elements[name]);
const filter = byId("clause-filter");

export function enter() {
  if (!byId("clause-count")) load();
}

async function load(changed) {
  offerGrades(grade, standard.value, "All", changed === standard ? "" : grade.value);
  if (isUnfinished(date)) {
    answer.withdraw();
    warn(answer.place, "Finish the date of contract, or clear it.", "open");
  } else if (await answer.ask("register", new FormData(edition), "Reading the standard…")) sift();
}

function sift() {
  const wanted = filter.value.trim().toLowerCase();
  const clauses = [...answer.place.querySelectorAll("[data-clause]")];
  for (const clause of clauses) {
    const words = `${clause.firstElementChild.textContent} ${clause.dataset.words}`;
    clause.hidden = !words.toLowerCase().includes(wanted);
  }
  const shown = clauses.filter((clause) => !clause.hidden).length;
  const count = wanted ? `${shown} of ${clauses.length} match.` : "Open a clause to see its rules and limits.";
  byId("clause-count")?.replaceChildren(count);
}

edition.addEventListener("input", ({ target }) => (target === filter ? sift() : load(target)));
edition.addEventListener("submit", (event) => event.preventDefault());
answer.unfolds(({ clause }) => ["clause", formOf(new FormData(edition), { clause })]);

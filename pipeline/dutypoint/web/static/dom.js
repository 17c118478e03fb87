// Small helpers. Users' text enters the page only as text, or in HTML that the server escaped.

export const byId = (id) => document.getElementById(id);
export const settings = JSON.parse(byId("settings").textContent);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function announce(text) {
  byId("announcer").textContent = text;
}

export function warn(place, text, tone = "bad") {
  place.replaceChildren(element("p", { className: `callout ${tone}` }, text));
  announce(text);
}

/** Gives a list its options, as [value, label]. It keeps its choice if that is still among them. */
export function offer(select, options, chosen = select.value) {
  const present = [...select.options].map((option) => [option.value, option.text]);
  if (JSON.stringify(present) !== JSON.stringify(options)) {
    select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  }
  select.value = options.some(([value]) => value === chosen) ? chosen : (options[0]?.[0] ?? "");
}

/** `unchosen` is what the list says while no grade is chosen. */
export function offerGrades(select, standard, unchosen, chosen = select.value) {
  const { grades = [], word = "" } = settings.standards[standard] ?? {};
  const named = grades.map((grade) => [grade, `${word[0].toUpperCase()}${word.slice(1)} ${grade}`]);
  offer(select, [["", grades.length || !standard ? unchosen : "It has no grades"], ...named], chosen);
  select.disabled = !grades.length;
}

/** Whether a date is half typed. Its year passes through 0001, 0019 and 0198 on the way to 1985. */
export function isUnfinished(input) {
  return input.validity.badInput || input.value.startsWith("0");
}

// A date that goes from blank to half typed, or back, gives no event of its own.
for (const input of document.querySelectorAll("[type=date]")) {
  let wasBad;
  for (const type of ["focus", "input"]) input.addEventListener(type, () => (wasBad = input.validity.badInput));
  input.addEventListener("keyup", () => {
    if (wasBad !== input.validity.badInput) input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

export function formOf(...parts) {
  const form = new FormData();
  for (const part of parts) {
    for (const entry of part instanceof FormData ? part : Object.entries(part)) form.append(...entry);
  }
  return form;
}

/** Opens whatever hides the target, and takes the eye and the keyboard there. */
export function reveal(target, block = "start") {
  for (let at = target; at; at = at.parentElement) if (at.matches("details")) at.open = true;
  const focusable = target.matches("details") ? target.querySelector("summary") : target;
  if (focusable.tabIndex < 0) focusable.tabIndex = -1;
  focusable.focus({ preventScroll: true });
  target.scrollIntoView({ block: target.matches("input, select") ? "center" : block });
}

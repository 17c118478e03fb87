// Asking the server, so that an answer is shown only while its question still stands.

import { announce, element, formOf, warn } from "./dom.js";

const STOPPED = "dutypoint does not answer. It may have been stopped. What you gave here is kept.";
const FAULT = "dutypoint met a fault of its own. That says nothing about the pump. Its window has the details.";

const working = (text) => element("p", { className: "working" }, text);

/** A part of the page that shows the answer to one question at a time. */
export class Answer {
  #controller = new AbortController();

  /** `again` asks the present question once more. */
  constructor(place, again) {
    this.place = place;
    this.again = again;
  }

  /** Takes the answer away, and drops all that is still on its way to it. */
  withdraw() {
    this.#controller.abort();
    this.#controller = new AbortController();
    this.place.replaceChildren();
    this.place.ariaBusy = "false";
    announce("");
  }

  /** Gives the server's answer once it is shown; or nothing, if it failed or was withdrawn. */
  async ask(action, form, waiting) {
    this.withdraw();
    const { signal } = this.#controller;
    this.place.ariaBusy = "true";
    this.place.replaceChildren(working(waiting));
    const answer = await this.#post(action, form, this.place);
    if (signal.aborted) return null;
    this.place.ariaBusy = "false";
    if (!answer) this.place.append(element("button", { type: "button", onclick: () => this.again() }, "Try again"));
    return answer;
  }

  /** Fills a <details> that names a question, when it is first opened. */
  unfolds(question) {
    const fill = async ({ target }) => {
      if (!target.open || !target.dataset.asks || target.dataset.asked) return;
      const place = target.lastElementChild;
      target.dataset.asked = "yes";
      place.replaceChildren(working("Working it out…"));
      if (!(await this.#post(...question(target.dataset), place))) delete target.dataset.asked;
    };
    this.place.addEventListener("toggle", fill, true);
  }

  /** Hands the browser a file to save. Whatever goes wrong is said in `place`. */
  async download(action, form, name, button, place) {
    if (button.ariaDisabled === "true") return;
    button.ariaDisabled = "true";
    place.replaceChildren(working(`Preparing ${name}…`));
    const { file, warning } = (await this.#post(action, formOf(form, { name }), place)) ?? {};
    button.ariaDisabled = "false";
    if (!file) return;
    const href = URL.createObjectURL(file);
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    place.replaceChildren();
    if (warning) warn(place, warning, "open");
    else announce(`${name} is downloaded.`);
  }

  async #post(action, body, place) {
    const { signal } = this.#controller;
    const answer = await post(action, body, signal).catch(() => ({ failure: STOPPED }));
    if (signal.aborted) return null;
    if (answer.failure) {
      warn(place, answer.failure);
      return null;
    }
    if (!answer.file) {
      place.innerHTML = answer.html;
      announce([...place.querySelectorAll("[data-say]")].map((part) => part.textContent).join(": "));
    }
    return answer;
  }
}

async function post(action, body, signal) {
  const response = await fetch(`/${action}`, { method: "POST", body, signal });
  if (response.headers.get("content-type") === "application/json") return response.json();
  if (!response.ok) return { failure: FAULT };
  const warning = decodeURIComponent(response.headers.get("x-warning") ?? "");
  return { file: await response.blob(), warning };
}

// Chooses the page by the address's fragment, which a browser never sends to the server.
import { element } from "maha/dom";
import { comparePage } from "./compare.js";
import { formPage } from "./form.js";
import { listPage } from "./list.js";
import { livePage } from "./live.js";
import { session } from "./service.js";
import { uploadsPage } from "./uploads.js";
import { field, problemBox } from "./widgets.js";

/**
 * @typedef {(page: HTMLElement, signal: AbortSignal, argument: string) => Promise<void>} Page
 * It fills the element, and keeps it fresh until the signal says that the user has left.
 */

/** @type {Record<string, Page | undefined>} */
const PAGES = { new: formPage, runs: livePage, compare: comparePage, uploads: uploadsPage };

let visit = new AbortController();

function show() {
  if (location.hash.startsWith("#token=") || location.hash === "#/sign-out") {
    session.begin(location.hash.split("=")[1] ?? "");
    history.replaceState(null, "", "#/");
  }
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const [, name, argument] = location.hash.split("/");
  const page = element("div", "");
  document.querySelector("main")?.replaceChildren(page);
  document.querySelector("nav")?.toggleAttribute("hidden", !session.token());
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === (location.hash || "#/") ? "page" : null;
  }
  if (!session.token()) return signIn(page);
  (PAGES[name] ?? listPage)(page, signal, argument ?? "").catch((error) => {
    if (!signal.aborted) page.prepend(problemBox(error));
  });
}

/** @param {HTMLElement} page */
function signIn(page) {
  const token = Object.assign(element("input", ""), {
    type: "password",
    required: true,
    pattern: "\\s*[!-~]+\\s*",
  });
  const form = element(
    "form",
    "card narrow",
    element("h1", "", "Sign in"),
    element("p", "", session.refusal || "Your administrator issues tokens."),
    field("Token", token, "It is kept in this tab only."),
    element("button", "primary", "Sign in"),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    session.begin(token.value.trim());
    show();
  };
  page.append(form);
  token.focus();
}

addEventListener("hashchange", show);
session.onRefusal = show;
show();

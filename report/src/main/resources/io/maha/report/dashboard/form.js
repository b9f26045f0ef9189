import { element } from "maha/dom";
import { Refusal, json, request } from "./service.js";
import { action, choice, field, heading, size } from "./widgets.js";

/**
 * @typedef {{name: string, type: string, help: string, allowed: string, defaultValue: string, choices: string[]}} Parameter
 * @typedef {{name: string, description: string, eventDriven: boolean, parameters: Parameter[]}} Model
 * @typedef {{models: Model[], heuristics: {name: string}[]}} Catalogue
 * @typedef {HTMLInputElement | HTMLSelectElement} Control Its name is the path of its field.
 */

/**
 * A form built from the catalogue, and the YAML that it stands for. The argument may name a run to
 * start from.
 * @type {import("./app.js").Page}
 */
export async function formPage(page, signal, like) {
  /** @type {[Catalogue, {uploads: import("./service.js").Stored[]}]} */
  const [catalogue, { uploads }] = await Promise.all([
    json("catalogue", { signal }),
    json("uploads", { signal }),
  ]);
  const form = specForm(
    catalogue,
    uploads.map(({ name }) => name),
  );
  const text = Object.assign(element("textarea", "card"), {
    rows: 26,
    spellcheck: false,
    ariaLabel: "The run, in YAML or JSON",
  });
  const verdict = Object.assign(element("span", "verdict"), { role: "status" });
  const tabs = [action("Form", () => showText(false)), action("YAML", () => showText(true))];
  let generated = "";
  let key = newKey();

  /** @param {boolean} wanted */
  function showText(wanted) {
    // What was typed or pasted is not overwritten.
    if (wanted && text.value === generated) text.value = generated = yamlOf(form);
    [form.hidden, text.hidden] = [wanted, !wanted];
    tabs.forEach((tab, i) => (tab.ariaPressed = String(Boolean(i) === wanted)));
  }

  /**
   * @param {string} path
   * @param {Record<string, string>} headers
   */
  async function send(path, headers) {
    verdict.textContent = "";
    blame(form, []);
    try {
      return await json(path, {
        method: "POST",
        headers,
        body: text.hidden ? yamlOf(form) : text.value,
      });
    } catch (error) {
      if (!(error instanceof Refusal && text.hidden && error.errors.length > 0)) throw error;
      blame(form, error.errors);
      // The lines of a document that the user has not seen would not help.
      throw new Error(error.errors.map(({ field, message }) => `${field}: ${message}`).join("\n"));
    }
  }

  const check = action("Check", async () => {
    const { memoryBytes, checkedFully } = await send("validate", {});
    verdict.textContent = `${checkedFully ? "Valid" : "Valid so far; its PEUs will check its files"}. It takes ${size(memoryBytes)} of your quota.`;
  });
  const submit = action(
    "Submit",
    async () => (location.hash = `#/runs/${(await send("runs", { "Idempotency-Key": key })).id}`),
    "primary",
  );
  page.oninput = () => (key = newKey());
  form.onsubmit = (event) => event.preventDefault();
  if (like)
    text.value = await (
      await request(`runs/${encodeURIComponent(like)}/document`, { signal })
    ).text();
  showText(Boolean(like));
  page.append(
    heading("New run", element("div", "tabs", ...tabs)),
    form,
    text,
    element("div", "row", submit, check, verdict),
  );
}

/**
 * @param {Catalogue} catalogue
 * @param {string[]} uploads
 */
function specForm({ models, heuristics }, uploads) {
  const model = named(
    "spec.model.name",
    choice(
      models.map(({ name }) => name),
      "manet",
    ),
  );
  const about = element("p", "");
  const parameters = element("div", "fields");
  const [length, keeping] = [element("div", ""), element("div", "")];
  const showModel = () => {
    const chosen = models[model.selectedIndex];
    length.replaceChildren(
      chosen.eventDriven
        ? field("End time", input("spec.endTime", "100", ""), "In the model's unit of time")
        : field("Steps", input("spec.steps", "2000", "")),
    );
    keeping.hidden = !chosen.eventDriven;
    keeping.replaceChildren(
      field(
        "Synchronization",
        named(
          "spec.synchronization",
          choice(["", "conservative", "optimistic"], "", "the model's"),
        ),
        "How LPs keep time",
      ),
    );
    about.textContent = chosen.description;
    parameters.replaceChildren(
      ...chosen.parameters.map((parameter) => parameterField(parameter, uploads)),
    );
  };
  model.onchange = showModel;
  showModel();
  const placements = ["random", "block", "spatial", "graph"];
  const settings = element(
    "div",
    "fields",
    field(
      "Name",
      input("metadata.name", "", "the model's"),
      "Lower-case letters, digits and dashes",
    ),
    length,
    keeping,
    field("Seed", input("spec.seed", "", "1"), "The same seed gives the same digest"),
    field("Replications", input("spec.replications", "", "1"), "More than one makes a study"),
    field("PEUs", input("spec.peus", "", "1"), "Processes, or pods"),
    field("LPs for each PEU", input("spec.lpsPerPeu", "4", "1"), "Threads"),
    field(
      "Placement",
      named("spec.placement", choice(placements, "random")),
      "Where entities start",
    ),
    field(
      "Heuristic",
      named(
        "spec.migration.heuristic",
        choice(
          heuristics.map(({ name }) => name),
          "auto",
        ),
      ),
      "When they move between LPs",
    ),
  );
  return element(
    "form",
    "",
    element("section", "card", element("h3", "", "Run"), settings),
    element(
      "section",
      "card",
      element("label", "row", element("h3", "", "Model"), model, about),
      parameters,
    ),
  );
}

/**
 * @param {Parameter} parameter
 * @param {string[]} uploads
 */
function parameterField({ name, type, help, allowed, defaultValue, choices }, uploads) {
  const path = `spec.model.parameters.${name}`;
  const values = { boolean: ["true", "false"], choice: choices, graph: uploads, trace: uploads }[
    type
  ];
  const control = values
    ? named(
        path,
        choice(
          ["", ...values.filter((value) => value !== defaultValue)],
          "",
          defaultValue || "none",
        ),
      )
    : input(path, "", defaultValue);
  control.title = allowed;
  control.dataset.type = type;
  return field(name, control, help);
}

/**
 * @param {string} path
 * @param {string} value
 * @param {string} placeholder the default, which an empty field stands for
 */
function input(path, value, placeholder) {
  return named(path, Object.assign(element("input", ""), { value, placeholder }));
}

/**
 * @template {Control} T
 * @param {string} name
 * @param {T} control
 */
function named(name, control) {
  control.name = name;
  return control;
}

/** @param {HTMLFormElement} form */
function controlsOf(form) {
  return /** @type {Control[]} */ ([...form.querySelectorAll("[name]")]);
}

/**
 * Numbers stay as they were typed, since a seed may have more digits than JavaScript keeps.
 * @param {HTMLFormElement} form
 */
function yamlOf(form) {
  const lines = ["apiVersion: sim.maha.io/v1alpha1", "kind: SimulationRun"];
  /** @type {string[]} */
  let last = [];
  for (const { name, value, dataset } of controlsOf(form).filter(({ value }) => value.trim())) {
    const path = name.split(".");
    const isText =
      name === "metadata.name" || ["string", "graph", "trace"].includes(dataset.type ?? "");
    const scalar =
      !isText && /^-?[\w.][\w.+-]*$/.test(value.trim()) ? value.trim() : JSON.stringify(value);
    const shared = path.findIndex((key, depth) => key !== last[depth]);
    path.slice(shared).forEach((key, i) => lines.push(`${"  ".repeat(shared + i)}${key}:`));
    lines[lines.length - 1] += ` ${scalar}`;
    last = path;
  }
  return `${lines.join("\n")}\n`;
}

/**
 * @param {HTMLFormElement} form
 * @param {import("./service.js").FieldError[]} errors
 */
function blame(form, errors) {
  for (const control of controlsOf(form)) {
    control.ariaInvalid = String(errors.some(({ field }) => field === control.name));
  }
}

/** A page that is not served over TLS has no randomUUID. */
function newKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

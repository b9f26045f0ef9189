import { element } from "maha/dom";
import { parseResult, runSections } from "maha/run";
import { studySections } from "maha/study";

/** @param {string} id */
function text(id) {
  return document.getElementById(id)?.textContent ?? "null";
}

/** @type {{study?: import("maha/study").Study}} */
const { study } = JSON.parse(text("result"));
/** @type {import("maha/run").RunResult | null} */
const run = parseResult(text("run"));

document
  .querySelector("main")
  ?.append(
    element("h1", "", document.title),
    ...(study ? studySections(study) : []),
    ...(study && run ? [element("h2", "", "One run in detail")] : []),
    ...(run ? runSections(run, JSON.parse(text("steps")), JSON.parse(text("map"))) : []),
    element("h2", "", "Provenance"),
    element(
      "details",
      "card",
      element("summary", "", "result.json, with the spec as it was run"),
      element("pre", "", text("result")),
    ),
  );

import { colour, element, formatted, legend, table } from "maha/dom";
import { engineCharts, parseResult } from "maha/run";
import { json, request } from "./service.js";
import { badge, heading, link } from "./widgets.js";

/**
 * @typedef {object} Entry
 * @property {import("./service.js").Run} run
 * @property {import("maha/run").Columns} columns
 * @property {Partial<import("maha/run").RunResult>} result empty unless the run is complete
 */

/**
 * Runs on the same axes, with their figures and the settings in which they differ.
 * @type {import("./app.js").Page}
 */
export async function comparePage(page, signal, ids) {
  const entries = await Promise.all(ids.split(",").map((id) => entryOf(id, signal)));
  const labels = entries.map(({ run }) => `${run.name} ${run.id.slice(0, 6)}`);
  /** @type {(label: string, cell: (entry: Entry) => Node | string) => (Node | string)[]} */
  const row = (label, cell) => [label, ...entries.map(cell)];
  const metrics = [...new Set(entries.flatMap(({ result }) => Object.keys(result.metrics ?? {})))];
  const header = entries.map(({ run }, i) => link(`#/runs/${run.id}`, labels[i]));
  const differences = differencesOf(entries);
  page.append(
    heading("Comparison"),
    legend(labels.map((label, i) => [label, colour(i)])),
    element(
      "div",
      "charts",
      ...engineCharts(entries.map(({ run, columns }) => [run.id.slice(0, 6), columns])),
    ),
    table(
      ["result", ...header],
      [
        row("phase", ({ run }) => badge(run.phase)),
        row("digest", ({ run }) => run.digest?.slice(0, 16) ?? "–"),
        row("LCR", ({ run }) => run.lcr.toFixed(3)),
        row("migrations", ({ run }) => formatted(run.migrations)),
        row("greatest load", ({ result }) => formatted(result.maxLoad)),
        row("seconds stepping", ({ result }) => formatted(result.seconds?.stepping)),
        row("core-seconds", ({ run }) => formatted(run.coreSeconds)),
        ...metrics.map((name) => row(name, ({ result }) => formatted(result.metrics?.[name]))),
      ],
    ),
    differences.length ? table(["setting that differs", ...labels], differences) : "",
  );
}

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<Entry>}
 */
async function entryOf(id, signal) {
  const path = `runs/${encodeURIComponent(id)}`;
  const [run, columns] = await Promise.all([
    json(path, { signal }),
    json(`${path}/series`, { signal }),
  ]);
  const result =
    run.phase === "Complete" ? await (await request(`${path}/result`, { signal })).text() : "{}";
  return { run, columns, result: parseResult(result) };
}

/** @param {Entry[]} entries */
function differencesOf(entries) {
  const specs = entries.map(({ result }) => new Map(leaves(result.spec ?? {}, "")));
  const known = specs.filter((spec) => spec.size > 0);
  return [...new Set(specs.flatMap((spec) => [...spec.keys()]))]
    .filter((path) => path !== "files.url" && new Set(known.map((spec) => spec.get(path))).size > 1)
    .map((path) => [path, ...specs.map((spec) => spec.get(path) ?? "–")]);
}

/**
 * @param {object} tree
 * @param {string} prefix
 * @returns {[path: string, value: string][]}
 */
function leaves(tree, prefix) {
  return Object.entries(tree).flatMap(([key, value]) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? leaves(value, `${prefix}${key}.`)
      : [[prefix + key, String(value)]],
  );
}

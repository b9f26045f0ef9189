import { ARCSINH, linesChart } from "maha/charts";
import { costCard } from "maha/costs";
import { brief, card, element, figures, formatted, table } from "maha/dom";
import { mapCard } from "maha/map";

/**
 * @typedef {object} RunResult
 * @property {string} digest
 * @property {number} steps
 * @property {number} entities
 * @property {{local: number, remote: number}} interactions
 * @property {number} [events] This and the next four are only in an event-driven run.
 * @property {number} [nullMessages]
 * @property {number} [rollbacks]
 * @property {number} [undoneEvents]
 * @property {number} [antiMessages]
 * @property {number} lcr
 * @property {number} migrations
 * @property {number} maxLoad
 * @property {{total: number, stepping: number}} seconds
 * @property {Record<string, number | null>} metrics
 * @property {import("maha/costs").LpCosts[]} lps
 * @property {{model?: {name?: string}, seed?: number | string}} [spec]
 *
 * @typedef {Record<string, (number | null)[] | undefined>} Columns
 */

const METRIC = "metrics.";

/** The two metrics of hla-federation that make its time-advance graph. */
const GRANTS = ["regulating", "constrained"].map((label) => [label, `${METRIC}${label}Time.mean`]);

/**
 * All that is shown of one run.
 * @param {RunResult} run
 * @param {Columns} columns
 * @param {import("maha/map").MapData | null} map
 */
export function runSections(run, columns, map) {
  const engine = element("div", "charts", ...engineCharts([["value", columns]]));
  const metrics = Object.entries(run.metrics).map(([name, value]) => [name, formatted(value)]);
  return [
    element(
      "p",
      "",
      `Model ${run.spec?.model?.name}, seed ${run.spec?.seed}, digest ${run.digest}`,
    ),
    figures([
      ["Entities", formatted(run.entities)],
      ["Steps", formatted(run.steps)],
      ["Interactions", brief(run.interactions.local + run.interactions.remote)],
      ["LCR", run.lcr.toFixed(3)],
      ["Migrations", formatted(run.migrations)],
      ["Greatest load", run.maxLoad.toFixed(3)],
      ["Stepping", `${run.seconds.stepping.toFixed(1)} s`],
    ]),
    ...eventFigures(run),
    map ? element("div", "split", mapCard(map, run.lps.length), engine) : engine,
    costCard(run.lps),
    ...(metrics.length === 0
      ? []
      : [
          element("h2", "", "The model's metrics"),
          element("div", "charts", ...metricCharts(columns, run.spec?.model?.name)),
          table(["metric", "whole run"], metrics),
        ]),
  ];
}

/** @param {RunResult} run */
export function eventFigures({ events, nullMessages, rollbacks, undoneEvents, antiMessages }) {
  if (events === undefined) return [];
  return [
    figures([
      ["Events", formatted(events)],
      ["Null messages", formatted(nullMessages)],
      ["Rollbacks", formatted(rollbacks)],
      ["Events undone", formatted(undoneEvents)],
      ["Anti-messages", formatted(antiMessages)],
    ]),
  ];
}

/**
 * A chart over time where all lines have one, and else over steps. None if it would be empty.
 * @param {string} title
 * @param {string} note
 * @param {{label: string, columns: Columns, values: Columns[string]}[]} lines
 * @param {import("uplot").Scale} [y]
 */
function chartCards(title, note, lines, y = {}) {
  if (!lines.some(({ values }) => values?.some((value) => value !== null))) return [];
  const over = lines.every(({ columns }) => columns.time) ? "time" : "step";
  const drawn = lines.map(({ label, columns, values = [] }) => ({
    label,
    xs: (columns[over] ?? []).map(Number),
    values,
  }));
  return [card(title, note, linesChart(over, drawn, y))];
}

/**
 * How well the entities are spread, for one run or for several on the same axes.
 * @param {[label: string, columns: Columns][]} runs
 */
export function engineCharts(runs) {
  /** @param {(columns: Columns) => Columns[string]} measure */
  const lines = (measure) =>
    runs.map(([label, columns]) => ({ label, columns, values: measure(columns) }));
  return [
    ...chartCards(
      "Local communication ratio",
      "The share of interactions that stay within an LP.",
      lines(localShare),
      { range: [0, 1] },
    ),
    ...chartCards(
      "Migrations",
      "Entities that change LP in a step.",
      lines(({ migrations }) => migrations),
      // The first sorting dwarfs all later steps.
      { distr: ARCSINH, range: (_, __, most) => [0, 2 * most || 1] },
    ),
    ...chartCards(
      "Load",
      "The fullest LP's entities over its fair share.",
      lines(({ load }) => load),
      { range: (_, __, most) => [1, Math.max(1.12, 1.02 * most)] },
    ),
  ];
}

/** @param {Columns} columns */
function localShare({ local, remote }) {
  return local
    ?.map((count, i) => Number(count) / (Number(count) + Number(remote?.[i])))
    .map((ratio) => (Number.isNaN(ratio) ? null : ratio));
}

/**
 * @param {Columns} columns
 * @param {string | undefined} model
 */
export function metricCharts(columns, model) {
  const grants = model === "hla-federation" ? GRANTS : [];
  const populationChanges = new Set(columns.entities).size > 1;
  return [
    ...chartCards(
      "Time advance",
      "The logical time granted to federates, over simulated seconds.",
      grants.map(([label, name]) => ({ label, columns, values: columns[name] })),
    ),
    ...Object.entries(columns)
      .filter(([name]) => name.startsWith(METRIC) || (name === "entities" && populationChanges))
      .filter(([name]) => !grants.some(([, granted]) => granted === name))
      .flatMap(([name, values]) =>
        chartCards(name.replace(METRIC, ""), "In a step.", [{ label: "value", columns, values }]),
      ),
  ];
}

/**
 * Reads a result.json, whose seed may have more digits than a number keeps.
 * @param {string} text
 */
export function parseResult(text) {
  return JSON.parse(text, (key, value, /** @type {{source?: string}} */ context = {}) =>
    key === "seed" && !Number.isSafeInteger(value) ? (context.source ?? value) : value,
  );
}

import { lineChart } from "maha/charts";
import { costCard } from "maha/costs";
import { brief, card, element, figures, formatted, table } from "maha/dom";
import { mapCard } from "maha/map";

/**
 * @typedef {object} RunResult
 * @property {string} digest
 * @property {number} steps
 * @property {number} entities
 * @property {{local: number, remote: number}} interactions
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

/** A nearly logarithmic scale that has a zero. The first sorting dwarfs all later steps. */
const ARCSINH = 4;

/**
 * All that is shown of one run.
 * @param {RunResult} run
 * @param {Columns} columns
 * @param {import("maha/map").MapData | null} map
 */
export function runSections(run, columns, map) {
  const engine = element("div", "charts", ...engineCharts(columns));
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
    map ? element("div", "split", mapCard(map, run.lps.length), engine) : engine,
    costCard(run.lps),
    ...(metrics.length === 0
      ? []
      : [
          element("h2", "", "The model's metrics"),
          element("div", "charts", ...metricCharts(columns)),
          table(["metric", "whole run"], metrics),
        ]),
  ];
}

/** @param {Columns} columns */
function engineCharts({ step, local, remote, migrations, load }) {
  if (!step || !local || !remote || !migrations || !load) return [];
  const steps = step.map(Number);
  const lcr = local.map((count, i) => Number(count) / (Number(count) + Number(remote[i])));
  return [
    card(
      "Local communication ratio",
      "The share of interactions that stay within an LP.",
      lineChart(
        steps,
        lcr.map((ratio) => (Number.isNaN(ratio) ? null : ratio)),
        { range: [0, 1] },
      ),
    ),
    card(
      "Migrations",
      "Entities that change LP in a step.",
      lineChart(steps, migrations, { distr: ARCSINH, range: (_, __, most) => [0, 2 * most || 1] }),
    ),
    card(
      "Load",
      "The fullest LP's entities over its fair share.",
      lineChart(steps, load, { range: (_, __, most) => [1, Math.max(1.12, 1.02 * most)] }),
    ),
  ];
}

/** @param {Columns} columns */
function metricCharts(columns) {
  const steps = (columns.step ?? []).map(Number);
  const populationChanges = new Set(columns.entities).size > 1;
  return Object.entries(columns)
    .filter(([name]) => name.startsWith(METRIC) || (name === "entities" && populationChanges))
    .map(([name, values]) =>
      card(name.replace(METRIC, ""), "In a step.", lineChart(steps, values ?? [])),
    );
}

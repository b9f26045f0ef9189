import { intervalChart } from "maha/charts";
import { card, colour, element, formatted, legend, table } from "maha/dom";

/**
 * @typedef {object} Point
 * @property {Record<string, unknown>} settings the swept ones, by path
 * @property {number} replications
 * @property {Record<string, import("maha/charts").Interval | undefined>} measures
 *
 * @typedef {{points: Point[]}} Study
 */

const METRIC = "metrics.";

/**
 * A study's means and intervals, as charts over one swept setting and as tables.
 * @param {Study} study
 */
export function studySections({ points }) {
  const settings = Object.keys(points[0]?.settings ?? {});
  const names = [...new Set(points.flatMap((point) => Object.keys(point.measures)))];
  const ofModel = names.filter((name) => name.startsWith(METRIC));
  const measures = [...ofModel, ...names.filter((name) => !ofModel.includes(name))];
  const runs = points.reduce((sum, point) => sum + point.replications, 0);
  const intro = element(
    "p",
    "",
    `A study of ${formatted(runs)} runs. Intervals are 95% confidence intervals of the mean.`,
  );
  if (settings.length === 0) {
    return [
      intro,
      table(
        ["measure", "mean"],
        measures.map((name) => [label(name), withInterval(points[0].measures[name])]),
      ),
    ];
  }

  const choice = element("select", "", ...settings.map((path) => new Option(label(path), path)));
  const charts = element("div", "");
  choice.onchange = () => charts.replaceChildren(...sweepCharts(points, choice.value, measures));
  choice.value =
    settings.find((path) => typeof points[0].settings[path] === "number") ?? settings[0];
  choice.dispatchEvent(new Event("change"));

  const rows = points.map((point) => [
    ...settings.map((path) => String(point.settings[path])),
    formatted(point.replications),
    ...measures.map((name) => withInterval(point.measures[name])),
  ]);
  return [
    intro,
    ...(settings.length > 1 ? [element("label", "controls", "Plot against", choice)] : []),
    charts,
    table([...settings.map(label), "runs", ...measures.map(label)], rows),
  ];
}

/**
 * One chart for each measure, with a series for each combination of the other settings.
 * @param {Point[]} points
 * @param {string} path
 * @param {string[]} measures
 */
function sweepCharts(points, path, measures) {
  const levels = [...new Set(points.map((point) => point.settings[path]))];
  if (levels.every((level) => typeof level === "number"))
    levels.sort((a, b) => Number(a) - Number(b));
  /** @param {Point} point */
  const others = (point) =>
    Object.entries(point.settings)
      .filter(([other]) => other !== path)
      .map(([other, value]) => `${label(other)} ${value}`)
      .join(", ");
  const series = [...new Set(points.map(others))].map((name) => ({
    name,
    points: levels.map((level) =>
      points.find((point) => point.settings[path] === level && others(point) === name),
    ),
  }));
  const cards = measures.map((measure) => {
    const groups = series.map((one) => ({
      label: one.name,
      intervals: one.points.map((point) => point?.measures[measure]),
    }));
    return card(label(measure), "", intervalChart(label(path), levels, groups));
  });
  return [
    legend(series.length > 1 ? series.map((one, i) => [one.name, colour(i)]) : []),
    element("div", "charts", ...cards),
  ];
}

/** @param {string} path */
function label(path) {
  return path.replace(/^(metrics|model\.parameters)\./, "");
}

/** @param {import("maha/charts").Interval | undefined} interval */
function withInterval(interval) {
  if (interval?.mean == null || interval.high == null) return formatted(interval?.mean);
  return `${formatted(interval.mean)} ± ${formatted(Number((interval.high - interval.mean).toPrecision(2)))}`;
}

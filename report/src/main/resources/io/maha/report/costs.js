import { card, colour, element, formatted, legend } from "maha/dom";

/** @typedef {{lp: number, seconds: Record<string, number>}} LpCosts */

/** @type {[key: string, label: string, colour: string][]} */
const COSTS = [
  ["stateUpdate", "state update", colour(0)],
  ["localInteraction", "local interaction", colour(2)],
  ["remoteInteraction", "remote interaction", colour(1)],
  ["heuristic", "heuristic", colour(3)],
  ["migration", "migration", colour(4)],
  ["checkpoint", "checkpoint", colour(5)],
  ["synchronization", "waiting", "#aab2c0"],
];

/**
 * Each LP's time as a stacked bar.
 * @param {LpCosts[]} lps
 */
export function costCard(lps) {
  const longest = Math.max(
    ...lps.map(({ seconds }) => COSTS.reduce((sum, [key]) => sum + seconds[key], 0)),
  );
  const rows = lps.flatMap(({ lp, seconds }) => {
    const parts = COSTS.map(([key, label, fill]) => {
      const part = element("span", "");
      part.style.width = `${(100 * seconds[key]) / longest}%`;
      part.style.background = fill;
      part.title = `${label}: ${formatted(seconds[key])} s`;
      return part;
    });
    return [element("span", "", `LP ${lp}`), element("div", "", ...parts)];
  });
  const key = legend(
    COSTS.map(([key, label, fill]) => {
      const mean = lps.reduce((sum, { seconds }) => sum + seconds[key], 0) / lps.length;
      return [`${label} ${mean.toFixed(2)} s`, fill];
    }),
  );
  const note = "The key gives the mean over LPs. LPs that share a core wait for it, too.";
  return card("Where the time went", note, key, element("div", "bars", ...rows));
}

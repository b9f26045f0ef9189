import { element, figures, formatted, table } from "maha/dom";
import { json, outwait, pause } from "./service.js";
import {
  action,
  badge,
  choice,
  heading,
  link,
  progressBar,
  reporting,
  size,
  time,
} from "./widgets.js";

/**
 * @typedef {{concurrentRuns: number, peus: number, memoryBytes: number, storageBytes: number}} Quota
 * @typedef {{tenant: string, coreSeconds: number, quota: Quota, used: Quota, queuedRuns: number}} Usage
 */

const REFRESH_MILLIS = 2000;
const PHASES = [
  "Queued",
  "Pending",
  "Running",
  "Stopping",
  "Suspended",
  "Complete",
  "Failed",
  "Cancelled",
];
const COLUMNS = [
  "Run",
  "Model",
  "Phase",
  "Progress",
  "LPs",
  "LCR",
  "Migrations",
  "Core-seconds",
  "Submitted",
];

/** @type {import("./app.js").Page} */
export async function listPage(page, signal) {
  const name = Object.assign(element("input", ""), {
    type: "search",
    placeholder: "Name",
    ariaLabel: "Name",
  });
  const phase = Object.assign(choice(["", ...PHASES], "", "All phases"), { ariaLabel: "Phase" });
  const [usage, rows, paging] = ["", "runs", "row"].map((className) => element("div", className));
  /** @type {Set<string>} */
  const chosen = new Set();
  const compare = action("Compare", () => (location.hash = `#/compare/${[...chosen].join(",")}`));
  compare.disabled = true;
  compare.title = "Tick two runs or more";
  /** The tokens of the pages up to the one that is shown. */
  let trail = [""];
  let shown = "";
  let asked = 0;

  /** @param {string[]} next */
  const turnTo = (next) => ((trail = next), refresh());

  /** @param {import("./service.js").Run} run */
  const tick = (run) => {
    const box = Object.assign(element("input", ""), {
      type: "checkbox",
      checked: chosen.has(run.id),
      ariaLabel: `Compare ${run.name}`,
    });
    box.onchange = () => {
      chosen[box.checked ? "add" : "delete"](run.id);
      compare.disabled = chosen.size < 2;
    };
    return box;
  };

  async function refresh() {
    const turn = ++asked;
    const query = new URLSearchParams({
      name: name.value,
      phase: phase.value,
      pageToken: trail[trail.length - 1],
    });
    /** @type {[{runs: import("./service.js").Run[], nextPageToken?: string}, Usage]} */
    const [found, used] = await Promise.all([
      json(`runs?${query}`, { signal }),
      json("usage", { signal }),
    ]);
    // Rows that are replaced lose the focus, so they stay while nothing changes.
    if (turn !== asked || shown === JSON.stringify([found, used])) return;
    shown = JSON.stringify([found, used]);
    const { runs, nextPageToken } = found;
    usage.replaceChildren(usageFigures(used));
    rows.replaceChildren(
      runs.length > 0
        ? table(
            COLUMNS,
            runs.map((run) => cells(run, tick(run))),
          )
        : element("div", "card empty", "There are no runs here. ", link("#/new", "Start one")),
    );
    paging.replaceChildren(
      ...(trail.length > 1 ? [action("Newer", () => turnTo(trail.slice(0, -1)))] : []),
      ...(nextPageToken ? [action("Older", () => turnTo([...trail, nextPageToken]))] : []),
    );
  }

  name.oninput = phase.onchange = () => reporting(() => turnTo([""]));
  page.append(
    heading("Runs", name, phase, compare, link("#/new", "New run", "button primary")),
    usage,
    rows,
    paging,
  );
  while (!signal.aborted) {
    await refresh().catch((error) => outwait(error, signal));
    await pause(REFRESH_MILLIS);
  }
}

/** @param {Usage} usage */
function usageFigures({ tenant, coreSeconds, quota, used, queuedRuns }) {
  return figures([
    ["Tenant", tenant],
    [
      queuedRuns ? `Running, and ${queuedRuns} queued` : "Running",
      `${used.concurrentRuns} of ${quota.concurrentRuns}`,
    ],
    ["PEUs", `${used.peus} of ${quota.peus}`],
    [`Memory, of ${size(quota.memoryBytes)}`, size(used.memoryBytes)],
    [`Storage, of ${size(quota.storageBytes)}`, size(used.storageBytes)],
    ["Core-seconds used", formatted(Math.round(coreSeconds))],
  ]);
}

/**
 * @param {import("./service.js").Run} run
 * @param {Node} tick
 */
function cells(run, tick) {
  return [
    element(
      "span",
      "name",
      tick,
      link(`#/runs/${run.id}`, run.name),
      element("code", "", run.id.slice(0, 6)),
    ),
    run.model,
    Object.assign(badge(run.phase), { title: run.message }),
    progressBar(run),
    `${run.peus} × ${run.lpsPerPeu}`,
    run.step ? run.lcr.toFixed(3) : "–",
    formatted(run.migrations),
    formatted(Math.round(run.coreSeconds)),
    time(run.createdAt),
  ];
}

import { costCard } from "maha/costs";
import { element, figures, formatted, table } from "maha/dom";
import { mapCard } from "maha/map";
import { engineCharts, eventFigures, metricCharts, parseResult } from "maha/run";
import { studySections } from "maha/study";
import { changes, download, hasEnded, json, outwait, pause, request, watch } from "./service.js";
import { action, badge, heading, link, problemBox, progressBar, size, time } from "./widgets.js";

/** @typedef {import("./service.js").Run} Run */

const REFRESH_MILLIS = 1000;

/**
 * One run: its state by events, and its charts and map as they grow.
 * @type {import("./app.js").Page}
 */
export async function livePage(page, signal, argument) {
  const path = `runs/${encodeURIComponent(argument)}`;
  /** @type {Run} */
  let run = await json(path, { signal });
  const [head, state, study, map, result, files] = Array.from({ length: 6 }, () =>
    element("div", ""),
  );
  const [engine, metrics] = [element("div", "charts"), element("div", "charts")];
  const picture = element("div", "", engine);
  page.append(head, state, study, picture, result, metrics, files, logsOf(path));

  let steeredAs = "";
  /** @param {Run} latest */
  const showState = (latest) => {
    run = latest;
    // The buttons stay while they can, or a click could fall between two of them.
    if (steeredAs !== run.phase + run.peus)
      head.replaceChildren(heading(run.name, ...actionsFor(run, path)));
    steeredAs = run.phase + run.peus;
    state.replaceChildren(...stateOf(run));
  };
  showState(run);

  const [newSeries, newMap] = [changes(`${path}/series`, signal), changes(`${path}/map`, signal)];
  const showCharts = async () => {
    const [columns, frames] = await Promise.all([newSeries(), newMap()]);
    if (columns) {
      engine.replaceChildren(...engineCharts([["value", columns]]));
      metrics.replaceChildren(...metricCharts(columns, run.model));
    }
    if (frames) {
      map.replaceChildren(mapCard(frames, run.peus * run.lpsPerPeu));
      picture.className = "split";
      picture.prepend(map);
    }
  };
  const followCharts = async () => {
    while (!hasEnded(run)) {
      await showCharts().catch((error) => outwait(error, signal));
      await pause(REFRESH_MILLIS);
    }
  };
  await Promise.all([watch(run.id, signal, showState), followCharts()]);

  await showCharts();
  if (run.phase === "Complete") {
    const whole = parseResult(await (await request(`${path}/result`, { signal })).text());
    if (whole.study)
      study.append(...studySections(whole.study), element("h2", "", "The first run"));
    else result.append(...eventFigures(whole), ...resultOf(whole));
  }
  files.append(...downloadsOf(path, (await json(`${path}/files`, { signal })).files));
}

/** @param {Run} run */
function stateOf(run) {
  const facts = `${run.model} on ${run.peus} × ${run.lpsPerPeu} LPs · submitted ${time(run.createdAt)}`;
  return [
    element(
      "div",
      "row",
      badge(run.phase),
      element("p", "", facts, run.digest ? ` · digest ${run.digest}` : ""),
    ),
    run.phase === "Failed" ? problemBox(run.message) : element("p", "", run.message),
    progressBar(run),
    figures([
      ["Step", formatted(run.step)],
      ["Done", `${run.percent}%`],
      ["LCR so far", run.step ? run.lcr.toFixed(3) : "–"],
      ["Migrations", formatted(run.migrations)],
      ["Restarts", formatted(run.restarts)],
      ["Cost, in core-seconds", formatted(Math.round(run.coreSeconds))],
    ]),
  ];
}

/**
 * @param {Run} run
 * @param {string} path
 */
function actionsFor(run, path) {
  /** @type {(verb: string, body?: string) => Promise<unknown>} */
  const post = (verb, body) => request(`${path}/${verb}`, { method: "POST", body });
  if (hasEnded(run)) {
    const remove = async () => {
      if (!confirm(`Delete ${run.name} and its files?`)) return;
      await request(path, { method: "DELETE" });
      location.hash = "#/";
    };
    return [
      link(`#/new/${run.id}`, "Edit and run again", "button"),
      action("Delete", remove, "danger"),
    ];
  }
  const peus = Object.assign(element("input", "short"), {
    type: "number",
    min: "1",
    value: String(run.peus),
  });
  return [
    element("label", "row", "PEUs", peus),
    action("Scale", () => post("scale", JSON.stringify({ peus: peus.valueAsNumber }))),
    run.phase === "Suspended"
      ? action("Resume", () => post("resume"))
      : action("Suspend", () => post("suspend")),
    action("Cancel", () => confirm(`End ${run.name} for good?`) && post("cancel"), "danger"),
  ];
}

/** @param {import("maha/run").RunResult} result */
function resultOf({ lps = [], metrics }) {
  const rows = Object.entries(metrics).map(([name, value]) => [name, formatted(value)]);
  return [
    ...(lps.length ? [costCard(lps)] : []),
    ...(rows.length ? [table(["metric", "whole run"], rows)] : []),
  ];
}

/**
 * @param {string} path
 * @param {import("./service.js").Stored[]} files
 */
function downloadsOf(path, files) {
  const buttons = files.map(({ name, bytes }) => {
    const button = action(name, () => download(`${path}/files/${name}`, name.replaceAll("/", "-")));
    button.append(element("small", "", size(bytes)));
    return button;
  });
  return files.length
    ? [element("h2", "", "Downloads"), element("div", "row downloads", ...buttons)]
    : [];
}

/** @param {string} path */
function logsOf(path) {
  const text = element("pre", "");
  const load = action(
    "Refresh",
    async () => (text.textContent = await (await request(`${path}/logs`)).text()),
  );
  const logs = element("details", "card logs", element("summary", "", "Logs"), text, load);
  logs.ontoggle = () => logs.open && load.click();
  return logs;
}

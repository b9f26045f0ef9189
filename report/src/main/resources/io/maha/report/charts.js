import uPlot from "uplot";
import { brief, colour, element, formatted } from "maha/dom";

/** @typedef {{mean: number | null, low?: number | null, high?: number | null}} Interval */

const HEIGHT = 150;

/** A nearly logarithmic scale that has a zero. */
export const ARCSINH = 4;

/** @type {uPlot.Axis} */
const DECADES = {
  splits: (_, __, ___, most) =>
    [0, ...Array.from({ length: 10 }, (_, i) => 10 ** i)].filter((tick) => tick <= most),
  filter: (_, ticks) => ticks,
};

/** @returns {uPlot.Axis} */
function axis() {
  const style = getComputedStyle(document.documentElement);
  const rule = { stroke: style.getPropertyValue("--line"), width: 1 };
  return {
    stroke: style.getPropertyValue("--muted"),
    grid: rule,
    ticks: rule,
    font: "11px system-ui, sans-serif",
    values: (_, ticks) => ticks.map((tick) => (tick == null ? null : brief(tick))),
  };
}

/**
 * A plot that follows its container's width.
 * @param {Omit<uPlot.Options, "width">} options
 * @param {uPlot.AlignedData} data
 */
function fitted(options, data) {
  const holder = element("div", "");
  const plot = new uPlot({ ...options, width: 300 }, data, holder);
  const observer = new ResizeObserver(() => {
    if (holder.isConnected) {
      plot.setSize({ width: holder.clientWidth, height: options.height });
    } else {
      // A live page replaces its charts all the time.
      observer.disconnect();
      plot.destroy();
    }
  });
  observer.observe(holder);
  return holder;
}

/**
 * Several values, each at steps or times of its own.
 * @param {string} over what the x axis counts
 * @param {{label: string, xs: number[], values: (number | null)[]}[]} lines
 * @param {uPlot.Scale} y
 */
export function linesChart(over, lines, y) {
  /** @type {uPlot.Series[]} */
  const series = lines.map(({ label }, i) => ({
    label,
    stroke: colour(i),
    width: 1.5,
    spanGaps: true,
    value: (_, value) => formatted(value),
  }));
  return fitted(
    {
      height: HEIGHT,
      scales: { x: { time: false }, y },
      axes: [
        { ...axis(), size: 28 },
        { ...axis(), size: 56, ...(y.distr === ARCSINH ? DECADES : {}) },
      ],
      cursor: { y: false, sync: { key: over } },
      series: [{ label: over, value: (_, x) => formatted(x) }, ...series],
    },
    uPlot.join(lines.map(({ xs, values }) => [xs, values])),
  );
}

/**
 * Means with error bars. Numeric settings are joined by lines, and others stand side by side.
 * @param {string} setting
 * @param {unknown[]} levels the setting's values, in order
 * @param {{label: string, intervals: (Interval | undefined)[]}[]} groups
 */
export function intervalChart(setting, levels, groups) {
  const numeric = levels.every((level) => typeof level === "number");
  const xs = levels.map((level, i) => (numeric ? Number(level) : i));
  const margin = numeric ? 0.06 * (xs[xs.length - 1] - xs[0]) || 1 : 0.5;
  const ends = groups
    .flatMap((group) => group.intervals)
    .flatMap((interval) => [interval?.low, interval?.mean, interval?.high])
    .filter((end) => end != null);
  const named = { splits: () => xs, values: () => levels.map(String) };
  return fitted(
    {
      height: HEIGHT + 60,
      scales: {
        x: { time: false, range: () => [xs[0] - margin, xs[xs.length - 1] + margin] },
        y: { range: () => uPlot.rangeNum(Math.min(...ends), Math.max(...ends), 0.1, true) },
      },
      axes: [
        {
          ...axis(),
          ...(numeric && xs.length > 6 ? {} : named),
          size: 28,
          label: setting,
          labelSize: 18,
          labelFont: "12px system-ui, sans-serif",
        },
        { ...axis(), size: 56 },
      ],
      legend: { show: false },
      cursor: { show: false },
      series: [
        {},
        ...groups.map((_, i) => ({
          stroke: colour(i),
          width: numeric ? 1.5 : 0,
          spanGaps: true,
          points: { show: false },
        })),
      ],
      hooks: {
        draw: [
          (plot) =>
            groups.forEach((group, i) => {
              const aside = numeric
                ? 0
                : (i - (groups.length - 1) / 2) * Math.min(0.15, 0.7 / groups.length);
              group.intervals.forEach((interval, at) =>
                drawInterval(plot, xs[at] + aside, interval, colour(i)),
              );
            }),
        ],
      },
    },
    [xs, ...groups.map((group) => group.intervals.map((interval) => interval?.mean ?? null))],
  );
}

/**
 * @param {uPlot} plot
 * @param {number} at
 * @param {Interval | undefined} interval
 * @param {string} ink
 */
function drawInterval(plot, at, interval, ink) {
  if (interval?.mean == null) return;
  const { ctx } = plot;
  const unit = devicePixelRatio;
  const x = plot.valToPos(at, "x", true);
  const [mean, low, high] = [interval.mean, interval.low, interval.high].map((value) =>
    plot.valToPos(value ?? Number(interval.mean), "y", true),
  );
  ctx.save();
  ctx.fillStyle = ink;
  ctx.fillRect(x - 0.75 * unit, high, 1.5 * unit, low - high);
  for (const end of [low, high])
    ctx.fillRect(x - 5 * unit, end - 0.75 * unit, 10 * unit, 1.5 * unit);
  ctx.beginPath();
  ctx.arc(x, mean, 3 * unit, 0, 2 * Math.PI);
  ctx.fill();
  ctx.restore();
}

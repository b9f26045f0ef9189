// Builds elements from text. Nothing here parses markup, so users' text stays text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} title
 * @param {string} note
 * @param {...Node} content
 */
export function card(title, note, ...content) {
  return element("section", "card", element("h3", "", title), element("p", "", note), ...content);
}

/** @param {[label: string, value: string][]} entries */
export function figures(entries) {
  const tiles = entries.map(([label, value]) =>
    element("div", "card", element("p", "", label), element("b", "", value)),
  );
  return element("div", "figures", ...tiles);
}

/**
 * @param {(Node | string)[]} header
 * @param {(Node | string)[][]} rows
 */
export function table(header, rows) {
  const head = element("tr", "", ...header.map((cell) => element("th", "", cell)));
  const body = rows.map((row) => element("tr", "", ...row.map((cell) => element("td", "", cell))));
  return element("div", "card table", element("table", "", head, ...body));
}

/** @param {[label: string, colour: string][]} entries */
export function legend(entries) {
  const items = entries.map(([label, fill]) => {
    const swatch = element("i", "");
    swatch.style.background = fill;
    return element("span", "", swatch, label);
  });
  return element("div", "legend", ...items);
}

const PALETTE = [
  "#2a78d6",
  "#eb6834",
  "#1baf7a",
  "#9a6fe0",
  "#e0a800",
  "#e87ba4",
  "#17b5cf",
  "#8c6239",
];

/**
 * Past the palette, the golden angle keeps neighbours apart.
 * @param {number} index
 */
export function colour(index) {
  return PALETTE[index] ?? `hsl(${(index * 137.508) % 360} 62% ${[40, 54, 66][index % 3]}%)`;
}

const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const precise = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

/** @param {number | null | undefined} value */
export function formatted(value) {
  if (value == null) return "–";
  const size = Math.abs(Number(value));
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return Number(value).toExponential(3);
  return (size >= 1000 ? whole : precise).format(value);
}

/** @param {number} value */
export function brief(value) {
  return Math.abs(value) >= 1e4 && Math.abs(value) < 1e15
    ? compact.format(value)
    : formatted(value);
}

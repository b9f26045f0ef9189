import { element, formatted } from "maha/dom";

/**
 * @param {string} href
 * @param {string} text
 * @param {string} [className]
 */
export function link(href, text, className = "") {
  return Object.assign(element("a", className, text), { href });
}

/**
 * A button that is off while its work goes on, and shows what that throws above the page.
 * @param {string} text
 * @param {() => unknown} work
 * @param {string} [className]
 */
export function action(text, work, className = "") {
  const button = Object.assign(element("button", className, text), { type: "button" });
  button.onclick = async () => {
    button.disabled = true;
    await reporting(work);
    button.disabled = false;
  };
  return button;
}

/** @param {() => unknown} work */
export async function reporting(work) {
  document.querySelector(".problem.passing")?.remove();
  try {
    await work();
  } catch (error) {
    const box = problemBox(error);
    box.classList.add("passing");
    document.querySelector("main > div")?.prepend(box);
    box.scrollIntoView({ block: "nearest" });
  }
}

/** @param {unknown} error */
export function problemBox(error) {
  const box = element("div", "problem", error instanceof Error ? error.message : String(error));
  box.role = "alert";
  return box;
}

/**
 * @param {string} title
 * @param {...Node} actions
 */
export function heading(title, ...actions) {
  document.title = `${title} · maha`;
  return element("div", "heading", element("h1", "", title), element("div", "row", ...actions));
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [help]
 */
export function field(label, control, help = "") {
  return element("label", "field", element("b", "", label), control, element("small", "", help));
}

/**
 * @param {string[]} values
 * @param {string} chosen
 * @param {string} [blank] what an empty value is called
 */
export function choice(values, chosen, blank = "") {
  const options = values.map((value) => new Option(value || blank, value, false, value === chosen));
  return element("select", "", ...options);
}

/** @param {string} phase */
export function badge(phase) {
  return element("span", `badge ${phase.toLowerCase()}`, phase);
}

/** @param {import("./service.js").Run} run */
export function progressBar({ percent, phase }) {
  const done = element("span", phase.toLowerCase());
  done.style.width = `${percent}%`;
  return Object.assign(element("div", "progress", done), {
    role: "progressbar",
    ariaValueNow: String(percent),
    title: `${percent}%`,
  });
}

/** @param {number} bytes */
export function size(bytes) {
  const unit = Math.floor(Math.log2(Math.max(1, bytes)) / 10);
  const value = Number((bytes / 1024 ** unit).toFixed(1));
  return `${formatted(value)} ${["B", "KiB", "MiB", "GiB", "TiB", "PiB"][unit]}`;
}

/** @param {string} instant */
export function time(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

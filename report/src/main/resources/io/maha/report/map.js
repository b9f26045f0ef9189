import { card, colour, element, formatted, legend } from "maha/dom";

/**
 * @typedef {{step: number, dots: number[]}} Frame Each dot is an x, a y and an LP.
 * @typedef {{width: number, height: number, frames: Frame[]}} MapData
 */

const MARGIN = 12;
const FRAME_MILLIS = 200;
const MAX_LEGEND = 16;

/**
 * The entities coloured by LP, with a slider over time.
 * @param {MapData} map
 * @param {number} lps
 */
export function mapCard(map, lps) {
  const canvas = element("canvas", "");
  canvas.width = map.width + 2 * MARGIN;
  canvas.height = map.height + 2 * MARGIN;
  canvas.role = "img";
  canvas.ariaLabel = "Entities coloured by the LP they are on";

  const last = map.frames.length - 1;
  const slider = Object.assign(element("input", ""), {
    type: "range",
    max: String(last),
    ariaLabel: "Step",
  });
  const label = element("output", "");
  /** @param {number} index */
  const show = (index) => {
    slider.value = String(index);
    label.value = `step ${formatted(map.frames[index].step)}`;
    draw(canvas, map.frames[index]);
  };
  slider.oninput = () => show(slider.valueAsNumber);
  show(last);

  const play = element("button", "", "Play");
  let timer = 0;
  const pause = () => {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
  };
  play.onclick = () => {
    if (timer) return pause();
    if (slider.valueAsNumber === last) show(0);
    play.textContent = "Pause";
    timer = setInterval(
      () => (slider.valueAsNumber < last ? show(slider.valueAsNumber + 1) : pause()),
      FRAME_MILLIS,
    );
  };

  const key = legend(
    Array.from({ length: lps > MAX_LEGEND ? 0 : lps }, (_, lp) => [`LP ${lp}`, colour(lp)]),
  );
  const controls = element("div", "controls", play, slider, label);
  return card(
    "Map",
    "Entities by the LP they are on. A large run shows a sample.",
    element("div", "map", canvas, controls, key),
  );
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Frame} frame
 */
function draw(canvas, { dots }) {
  const ink = canvas.getContext("2d");
  if (!ink) return;
  const radius = Math.min(9, Math.max(3, 400 / Math.sqrt(dots.length)));
  ink.clearRect(0, 0, canvas.width, canvas.height);
  for (let i = 0; i < dots.length; i += 3) {
    ink.fillStyle = colour(dots[i + 2]);
    ink.beginPath();
    ink.arc(MARGIN + dots[i], canvas.height - MARGIN - dots[i + 1], radius, 0, 2 * Math.PI);
    ink.fill();
  }
}

// The headline cases as small bar charts, each on its own scale.
import { spread } from "../results.js";
import { OURS } from "../suites.js";
import { HEADLINE } from "./cases.js";
import { number } from "./format.js";

const [WIDTH, HEIGHT, LABEL, BAR, ROW] = [440, 130, 110, 255, 22];

/** @param {string} title @param {import("../results.js").Runs} runs @param {string} metric */
function panel(title, runs, metric) {
  const bars = Object.keys(runs).map((subject) => ({ subject, ...spread(runs[subject], metric) }));
  const longest = Math.max(1, ...bars.map((bar) => bar.most));
  const x = (/** @type {number} */ value) => Math.round(LABEL + (BAR * value) / longest);
  const marks = bars.map(({ subject, median, least, most }, n) => {
    const y = 22 + n * ROW;
    const fill = subject === OURS ? "#0b7a75" : "#a3acb7";
    return [
      `<text x="${LABEL - 8}" y="${y + 4}" text-anchor="end">${subject}</text>`,
      `<rect x="${LABEL}" y="${y - 8}" width="${Math.max(1, x(median) - LABEL)}" height="16" fill="${fill}"/>`,
      `<path d="M${x(least)} ${y}H${x(most)}" stroke="#1c2530"/>`,
      `<text x="${x(most) + 6}" y="${y + 4}">${number(Math.round(median))}</text>`,
    ].join("");
  });
  return [`<text font-weight="bold" font-size="14">${title}</text>`, ...marks].join("\n");
}

/** @param {import("../results.js").Results} results */
export function chart({ suites }) {
  const [width, height] = [2 * WIDTH + 20, 3 * HEIGHT + 70];
  const panels = HEADLINE.map(([title, suite, metric], n) => {
    const at = `${20 + (n % 2) * WIDTH} ${32 + Math.floor(n / 2) * HEIGHT}`;
    return `<g transform="translate(${at})">\n${panel(title, suites[suite], metric)}\n</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#1c2530">
<title>yew-lazy and its peers</title>
<rect width="${width}" height="${height}" rx="8" fill="#fff"/>
${panels.join("\n")}
<text x="20" y="${height - 16}" fill="#55606d">Shorter is better. Bars are medians and lines are ranges. HTTP/2 at 8 Mbit/s.</text>
</svg>
`;
}

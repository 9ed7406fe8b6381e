// Rewrites the table after each plot in a Markdown page, from what `hexswarm sweep --json` printed.
// Usage: node bounds-tables.js PAGE REPORT...
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import process from "node:process";

/**
 * @typedef {{name: string, runs: number, worstRatio: number, largestParticles: number, worstRatioAtLargest: number}} Series
 * @typedef {{file: string, series: Series[]}} Plot
 */

/** @param {Series} series */
function row(series) {
  const cells = [
    series.name,
    series.runs,
    series.worstRatio.toFixed(2),
    series.largestParticles.toLocaleString("en-US"),
    series.worstRatioAtLargest.toFixed(2),
  ];
  return `| ${cells.join(" | ")} |\n`;
}

const HEADER = "| Family | Runs | Worst ratio | Most particles | Worst ratio there |\n|---|--:|--:|--:|--:|\n";
const [page = "", ...reports] = process.argv.slice(2);
let text = readFileSync(page, "utf8");
for (const report of reports) {
  /** @type {Plot[]} */
  const plots = JSON.parse(readFileSync(report, "utf8")).plots;
  for (const plot of plots) {
    const image = `${basename(plot.file)})\n\n`;
    const [before, after] = text.split(image);
    if (after === undefined) {
      throw new Error(`${page} does not show ${plot.file}`);
    }
    text = before + image + HEADER + plot.series.map(row).join("") + after.replace(/^(\|.*\n)*/, "");
  }
}
writeFileSync(page, text);

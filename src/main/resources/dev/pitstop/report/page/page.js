"use strict";

const byText = new Intl.Collator("en", { numeric: true }).compare;

/** Sorts by a column. In a column of numbers, cells without one go last either way. */
function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const body = heading.closest("table").tBodies[0];
  const keyed = [...body.rows].map(row => {
    const cell = row.cells[heading.cellIndex];
    return { row, value: Number(cell.dataset.v), text: cell.textContent };
  });
  keyed.sort((a, b) =>
    isNaN(a.value) - isNaN(b.value) || sign * (a.value - b.value || byText(a.text, b.text)));
  body.replaceChildren();
  for (const { row } of keyed) body.append(row);
}

function save(figure) {
  const svg = figure.querySelector("svg");
  const file = new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
  const link = document.createElement("a");
  const words = svg.getAttribute("aria-label").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["plot"];
  link.download = words.join("-").slice(0, 120) + ".svg";
  link.href = URL.createObjectURL(file);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-sort]")) sortBy(target.closest("th"));
  if (target.matches("[data-save]")) save(target.closest("figure"));
});

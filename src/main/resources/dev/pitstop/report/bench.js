
const filters = document.getElementById("filters");
const runTable = document.querySelector("#run-table table");
const chooser = document.getElementById("instance");
const panel = document.getElementById("panel");

const showAll = filters.querySelector("button");

/** A browser takes long to lay out thousands of rows, so the rest wait to be asked for. */
let rowLimit = 250;

/** Keeps the rows that hold every word searched for, and the value chosen for each column. */
function filterRuns() {
  const words = filters.querySelector("input").value.toLowerCase().split(/\s+/);
  const titles = [...runTable.tHead.rows[0].cells].map(cell => cell.textContent);
  const chosen = [...filters.querySelectorAll("select")].filter(select => select.value)
    .map(select => [titles.indexOf(select.dataset.column), select.value]);
  const rows = [...runTable.tBodies[0].rows];
  let matches = 0;
  for (const row of rows) {
    row.words ??= [...row.querySelectorAll("td:not(.n)")]
      .map(cell => cell.textContent.toLowerCase()).join(" ");
    row.hidden = !words.every(word => row.words.includes(word))
      || !chosen.every(([column, value]) => row.cells[column].textContent === value)
      || ++matches > rowLimit;
  }
  showAll.hidden = matches <= rowLimit;
  filters.querySelector("output").value = `${matches} of ${rows.length} runs`
    + (showAll.hidden ? "" : `; the first ${rowLimit} are shown`);
}

function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

let wantedRun;
let shownInstance;

/** Shows a run in the panel of its instance. Only the latest of overlapping calls draws. */
async function showRun(id, jump) {
  const option = [...chooser.options].find(one => one.dataset.runs.split(" ").includes(id));
  if (!option) return;
  wantedRun = id;
  option.selected = true;
  if (option !== shownInstance) {
    const html = await unpack(option.dataset.packed);
    if (wantedRun !== id) return;
    panel.innerHTML = html;
    shownInstance = option;
  }
  for (const run of panel.querySelectorAll("[data-run]")) run.hidden = run.dataset.run !== id;
  for (const link of panel.querySelectorAll("td a")) {
    link.closest("tr").ariaCurrent = link.hash === "#" + id ? "true" : null;
  }
  if (jump) {
    document.getElementById("instances").scrollIntoView();
    panel.focus({ preventScroll: true });
  }
}

function choose() {
  history.replaceState(null, "", "#" + chooser.value);
  showRun(chooser.value, false);
}

function liftLimit() {
  rowLimit = Infinity;
  filterRuns();
}

filters.addEventListener("input", filterRuns);
showAll.addEventListener("click", liftLimit);
addEventListener("beforeprint", liftLimit);
chooser.addEventListener("change", choose);
addEventListener("hashchange", () => showRun(location.hash.slice(1), false));
document.addEventListener("click", ({ target }) => {
  if (target.matches("#run-table [data-sort]")) filterRuns();
  const link = target.closest("td a");
  if (link) showRun(link.hash.slice(1), !panel.contains(link));
  if (target.matches("[data-step]")) {
    const count = chooser.options.length;
    chooser.selectedIndex = (chooser.selectedIndex + Number(target.dataset.step) + count) % count;
    choose();
  }
});

filterRuns();
showRun(chooser.value, false);
showRun(location.hash.slice(1), true);

// The table of instances. It sorts and filters all rows, and shows one page of them.

const PAGE_ROWS = 25;
const VERDICTS = ["disagree", "inconclusive", "agree-rounded", "agree"];

function numberOf(number) {
  return html("span", { title: number.exact }, number.shown);
}

/** Where one side has no proof, the footnote says who has, or what is known without one. */
function optimumOf(row) {
  const open = row.footnote && ["feasible", "unknown"].includes(row.known);
  return [open ? null : row.known === "infeasible" ? "infeasible" : numberOf(formsOf(row.value, [row.gap])),
    row.footnote && html("span", { class: "note footnote" }, " ", row.footnote)];
}

function tableColumns(rows) {
  const verified = rows.every((row) => row.verdict);
  const measures = [...new Set(rows.map((row) => row.measure))].filter(Boolean).sort().join(" or ");
  const names = new Intl.Collator("en", { numeric: true });
  return [
    {
      title: "Instance",
      compare: (a, b) => names.compare(a.name, b.name),
      cell: (row) => html("a", { href: `#instance-${row.index}`, title: row.file }, row.name),
    },
    {
      title: verified ? "Verdict" : "Status",
      style: "word",
      compare: (a, b) =>
        VERDICTS.indexOf(a.outcome) - VERDICTS.indexOf(b.outcome) || names.compare(a.outcome, b.outcome),
      cell: (row) => [verified ? badge(row.verdict) : row.outcome,
        row.certificate && html("span", { class: "note footnote", title: row.certificateNote }, " ", row.certificate)],
    },
    {
      title: "Size",
      style: "number",
      compare: (a, b) => a.size - b.size || a.groups - b.groups,
      cell: (row) => html("span", { title: sizeOf(row) }, `${row.size}\u00a0×\u00a0${row.groups}`),
    },
    {
      title: "Goal",
      style: "word",
      compare: (a, b) => names.compare(a.goal, b.goal),
      cell: (row) => row.goal || "matching",
    },
    {
      title: verified ? "Optimum" : "Value",
      style: "number",
      compare: (a, b) => a.value.rank - b.value.rank,
      cell: optimumOf,
    },
    measures && {
      title: `Heuristic's ${measures}`,
      style: "number",
      compare: (a, b) => a.gap.rank - b.gap.rank,
      cell: (row) => numberOf(formsOf(row.gap, [row.value])),
    },
    {
      title: "Time",
      style: "number",
      compare: (a, b) => a.time - b.time,
      cell: (row) => seconds(row.time),
    },
    {
      title: "Methods, or the reason",
      style: "prose",
      cell: (row) => row.reason || html("span", { class: "note" }, row.runs.map((run) => run.method).join(", ")),
    },
  ].filter(Boolean);
}

function searchText(row) {
  row.text ??= [row.name, row.file, row.goal || "matching", row.reason, row.certificate, ...row.runs.map((run) => run.method)]
    .join("\n").toLowerCase();
  return row.text;
}

function outcomeOptions(rows) {
  const counts = new Map();
  rows.forEach((row) => counts.set(row.outcome, (counts.get(row.outcome) ?? 0) + 1));
  return [
    html("option", { value: "" }, "Every outcome"),
    ...[...counts].map(([name, n]) => html("option", { value: name }, `${name} (${grouped(n)})`)),
  ];
}

/** The rows come with the disagreements on top, and ties in a sort keep that order. */
function showTable(rows, total) {
  const [search, outcome, shown, previous, next] =
    ["search", "outcome", "shown", "previous-page", "next-page"].map((id) => document.getElementById(id));
  const table = document.getElementById("rows");
  const columns = tableColumns(rows);
  let sorted = rows;
  let matching = rows;

  function showPage(first) {
    const page = matching.slice(first, first + PAGE_ROWS);
    table.tBodies[0].replaceChildren(...page.map((row) =>
      html("tr", {}, columns.map((column) => tableCell(column.style, column.cell(row), { "data-title": column.title })))));
    const range = page.length === 0
      ? "No instance matches."
      : `${grouped(first + 1)} to ${grouped(first + page.length)} of ${count(matching.length, "instance", "instances")}.`;
    const unlisted = total - rows.length;
    shown.textContent = unlisted === 0
      ? range
      : `${range} Only results.csv has the other ${count(unlisted, "result", "results")}, none with a worse verdict.`;
    previous.hidden = next.hidden = matching.length <= PAGE_ROWS;
    previous.disabled = first === 0;
    next.disabled = first + PAGE_ROWS >= matching.length;
    previous.onclick = () => showPage(first - PAGE_ROWS);
    next.onclick = () => showPage(first + PAGE_ROWS);
  }

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    matching = sorted.filter((row) =>
      (!outcome.value || row.outcome === outcome.value) && words.every((word) => searchText(row).includes(word)));
    showPage(0);
  }

  function sortBy(column, head) {
    const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    table.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
    head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    sorted = [...rows].sort((a, b) => sign * column.compare(a, b));
    filter();
  }

  table.tHead.append(html("tr", {}, columns.map((column) => {
    const head = html("th", { scope: "col", class: column.style ?? "" });
    head.append(column.compare ? html("button", { click: () => sortBy(column, head) }, column.title) : column.title);
    return head;
  })));
  outcome.append(...outcomeOptions(rows));
  search.addEventListener("input", filter);
  outcome.addEventListener("change", filter);
  filter();
}

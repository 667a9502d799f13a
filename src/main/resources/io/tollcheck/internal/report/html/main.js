// Unpacks the data that PageData wrote, and shows the overview or the instance that the address names.

function unpack({ words, numbers, rows }) {
  const values = numbers.map(([rank, shown, exact = ""]) => ({ shown, exact, rank }));
  const number = (index) => values[index] ?? { shown: "–", exact: "", rank: -1 };
  const run = ([method, status, value, lowerBound, time, remark, fault]) => ({
    method: words[method], status: words[status], value: number(value), lowerBound: number(lowerBound),
    time, note: words[remark] ?? "", fault: words[fault] ?? "",
  });
  return rows.map(([name, file, kind, size, groups, goal, verdict, reason, value, known, footnote, measure, gap, remarks, packed, certificate, certificateNote], index) => {
    const runs = packed.map(run);
    return {
      index, name, size, groups, runs,
      file: words[file], kind: words[kind], goal: words[goal], verdict: words[verdict], reason: words[reason],
      outcome: words[verdict] || runs[0].status,
      certificate: words[certificate] ?? "", certificateNote: words[certificateNote] ?? "",
      value: number(value), known: words[known], footnote: words[footnote], measure: words[measure],
      gap: words[measure] && gap < 0 ? { shown: "infinite", exact: "", rank: numbers.length } : number(gap),
      remarks: remarks.map((remark) => words[remark]),
      time: runs.reduce((sum, each) => sum + each.time, 0),
    };
  });
}

function showFindings(rows) {
  const section = document.getElementById("findings");
  section.hidden = rows.length === 0;
  section.querySelector("ul").append(...rows.map((row) =>
    html("li", { class: "panel" },
      html("a", { href: `#instance-${row.index}` }, row.file || row.name), ` · ${sizeOf(row)}`, note(row.reason))));
}

function start(data) {
  const rows = unpack(data);
  const { pictures } = data;
  const overview = document.getElementById("overview");
  const instance = document.getElementById("instance");
  let scrolled = 0;

  function route() {
    const row = overview ? rows[/^#instance-(\d+)$/.exec(location.hash)?.[1]] : rows[0];
    instance.replaceChildren(row ? instanceView(row, pictures[row.index], !overview) : "");
    instance.hidden = !row;
    instance.dataset.index = row?.index ?? "";
    if (overview) {
      scrolled = overview.hidden ? scrolled : window.scrollY;
      overview.hidden = Boolean(row);
      window.scrollTo(0, row ? 0 : scrolled);
      instance.querySelector("h2")?.focus({ preventScroll: true });
    }
  }

  if (overview) {
    showFindings(rows.slice(0, data.shrunk));
    showTable(rows.slice(data.shrunk), data.total);
    window.addEventListener("hashchange", route);
  }
  route();
}

document.querySelectorAll("#data").forEach((element) => start(JSON.parse(element.textContent)));

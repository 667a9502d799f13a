// One instance: what each method claimed, and the answers. A disagreement shows two side by side.

const WIDEST_SIDE_BY_SIDE = 620;
const LONGEST_PRICE_SIDE_BY_SIDE = 11;

function objectiveOf(row) {
  const total = row.goal === "unique" ? "Infimum" : row.goal?.includes("subsidy") ? "Total cost" : "Total toll";
  return row.kind === "mtp" ? total : "Weight";
}

function exactly({ shown, exact }) {
  return exact ? html("details", {}, html("summary", {}, shown), html("code", { class: "exact" }, exact)) : shown;
}

function matchingSummary(answer) {
  return [
    html("p", { class: "summary" }, `Too large to draw, so here is a summary. ${answer.summary}`),
    grid([["Cluster"], ["Nodes", "number"], ["First position", "number"], ["Last position", "number"]], answer.byCluster),
  ];
}

function claimTable(row) {
  const remarks = row.runs.some((run) => run.fault || run.note);
  const columns = [["Method", "word"], ["Status", "word"], [objectiveOf(row), "number"],
    ["Lower bound", "number"], ["Time", "number"], ...(remarks ? [["Remark", "prose"]] : [])];
  const numbers = row.runs.flatMap((run) => [run.value, run.lowerBound]);
  const cells = (run) => [run.method, run.fault ? html("s", {}, run.status) : run.status,
    exactly(formsOf(run.value, numbers)), exactly(formsOf(run.lowerBound, numbers)), seconds(run.time),
    ...(remarks ? [run.fault ? [html("strong", {}, "✗ Rejected: "), run.fault] : run.note] : [])];
  return grid(columns, row.runs.map(cells));
}

function answerOf(picture, run) {
  return picture.answers.find((answer) => answer.runs.includes(run));
}

function drawAnswer(row, picture, answer, firstStep) {
  if (answer.missing) {
    return [note(answer.missing), picture.graph ? figure(picture.graph, "graph.svg") : null];
  }
  if (row.kind === "pmc") {
    return answer.drawing ? figure(answer.drawing, "matching.svg") : matchingSummary(answer);
  }
  return answer.turns ? roundStepper(row, answer, firstStep) : roundSummary(row, answer);
}

function answerPanel(row, picture, firstRun, firstStep) {
  const describe = (run) => run.method + (run.value.rank < 0 ? "" : `: ${run.value.shown}`) + (run.fault ? ", rejected" : "");
  const body = html("div");
  const show = (run) => body.replaceChildren(html("div", {}, drawAnswer(row, picture, answerOf(picture, run), firstStep)));
  const choice = html("select", { change: () => show(choice.selectedIndex) }, row.runs.map((run) => html("option", {}, describe(run))));
  choice.selectedIndex = firstRun;
  show(firstRun);
  return html("div", { class: "panel answer" }, row.runs.length > 1 ? html("label", {}, "The answer of ", choice) : null, body);
}

/** The first turn that two rounds give to different terminals, or 0. */
function firstDifference(answers) {
  return answers.length === 2 && answers.every((answer) => answer.turns)
    ? answers[0].turns.findIndex((turn, i) => turn.terminal !== answers[1].turns[i].terminal) + 1
    : 0;
}

function needsFullWidth(answer) {
  const offers = [...(answer.turns ?? []), ...(answer.break ? [answer.break] : [])].flatMap(offersOf);
  return answer.drawing?.[1].width > WIDEST_SIDE_BY_SIDE
    || offers.some((offer) => Math.max(offer.price.length, offer.total.length) > LONGEST_PRICE_SIDE_BY_SIDE);
}

function answerPanels(row, picture) {
  if (!picture) {
    return note("To stay small, this page draws only the first instances. For a picture of this one, verify it alone with --out.");
  }
  if (picture.missing) {
    return note(picture.missing);
  }
  const answers = picture.shown.map((run) => answerOf(picture, run));
  const broken = answers.find((answer) => answer.break);
  const parting = broken ? 0 : firstDifference(answers);
  const [first, second] = picture.shown.map((run) => row.runs[run].method);
  return [
    html("p", {}, picture.about, parting ? ` The orders of ${first} and ${second} first differ on turn ${parting}.` : null),
    html("div", { class: answers.some(needsFullWidth) ? "pair stacked" : "pair" }, picture.shown.map((run) => answerPanel(row, picture, run, broken?.break.step ?? (parting || 1)))),
  ];
}

function instanceView(row, picture, alone) {
  return html("div", {},
    alone ? null : html("p", {}, html("a", { href: "#all", id: "to-overview" }, "← All instances")),
    html("h2", { tabindex: -1 }, row.name, " ", row.verdict && badge(row.verdict)),
    note([sizeOf(row), row.goal && `${/^(stable|reach)/.test(row.goal) ? "goal" : "model"} ${row.goal}`, row.file].filter(Boolean).join(" · ")),
    row.remarks.map((remark) => note(remark)),
    row.reason && html("p", { class: `callout ${row.verdict}` }, row.reason),
    row.certificate && html("p", {}, `This instance is ${row.certificateNote}.`),
    row.measure && html("p", {}, `The heuristic's ${row.measure} is `, numberOf(row.gap), "."),
    claimTable(row),
    answerPanels(row, picture));
}

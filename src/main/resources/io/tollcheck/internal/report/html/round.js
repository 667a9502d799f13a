// The round, turn by turn. Step 0 is the start, steps 1 to n are the turns, and n + 1 is the end.
// The picture, the prices and their comparisons come ready-made; this only picks the turn to show.

const STANDINGS = { target: "target", tie: "ties", dearer: "", cheaper: "✗ cheaper" };

function offersOf(turn) {
  return turn.offers.map(([name, load, standing, price, total, toll, forTurn, forStability, spare]) =>
    ({ name, load, standing, price, total, toll, forTurn, forStability, spare }));
}

/** Says what a toll is for, unless its turn needs all of it. */
function purposeOf(offer) {
  const parts = [
    offer.forTurn ? `this turn needs ${offer.forTurn}` : "this turn needs none",
    offer.forStability && `${offer.forStability} keeps the target stable after the round`,
    offer.spare && `${offer.spare} is more than needed`,
  ];
  return offer.forStability || offer.spare
    ? html("p", { class: "purpose" }, `Of the toll of ${offer.toll} on ${offer.name}, ${parts.filter(Boolean).join(", and ")}.`)
    : null;
}

function offerTable(turn) {
  const offers = offersOf(turn);
  return [
    grid(
      [["Facility"], ["New load", "number"], ["Price", "number"], ["Toll", "number"], ["Total", "number"], [""]],
      offers.map((o) => [o.name, o.load, o.price, o.toll || "–", o.total, STANDINGS[o.standing]]),
      (row) => offers[row].standing),
    offers.map(purposeOf),
    note(`What ${turn.name} would pay. The price is its share of the opening cost at the new load, which counts it too, plus its connection.`),
  ];
}

function whereItBreaks(answer, size) {
  if (answer.break.step <= size && ["rounds", "robust", "unique"].includes(answer.model)) {
    return `for ${answer.break.name}`;
  }
  return answer.break.step > size ? "after the round" : `on turn ${answer.break.step}`;
}

function breakCallout(answer, size) {
  return html("p", { class: "callout bad" },
    `✗ This answer breaks ${whereItBreaks(answer, size)}: ${answer.break.name} pays less elsewhere than at its target.`);
}

function tollTable({ tolls: rows, model }) {
  const columns = [["Terminal"], ["Toll on"], [model === "rounds" ? "Round" : "Turn", "number"],
    [model === "subsidy" ? "Amount (below 0: a subsidy)" : "Amount", "number"], ["Only for stability", "number"]];
  const width = columns.length - (rows.some((row) => row.at(-1)) ? 0 : 1);
  return rows.length === 0
    ? note("This answer sets no toll.")
    : grid(columns.slice(0, width), rows.map((row) => row.slice(0, width)));
}

/** Says when a terminal chooses, in the terms of the answer's model. */
function momentOf(row, answer, step) {
  const turn = answer.turns[step - 1];
  const others = answer.turns.filter((other) => other.round === turn.round && other !== turn).map((other) => other.name);
  return {
    rounds: `Round ${turn.round}, ${others.length === 0 ? "alone" : `together with ${others.join(", ")}`}. `,
    robust: "In the worst order. ",
    dominant: `Turn ${step} of ${row.size}, wherever the later terminals are. `,
    unique: "At the target. ",
  }[answer.model] ?? `Turn ${step} of ${row.size}. `;
}

function storyOf(row, answer, step) {
  const anywhere = answer.model === "dominant" || answer.model === "unique";
  if (step === 0) {
    return ["Before the round. ", `The tolls are set, and each terminal is ${anywhere ? "anywhere" : "at its start"}.`];
  }
  if (step > row.size) {
    const breaks = answer.break?.step === step ? `${answer.break.name} would leave its target.` : null;
    const stable = row.goal.startsWith("stable") ? " Under the tolls, none gains by leaving." : "";
    return ["After the round. ", breaks ?? (answer.break ? "The target is not reached." : `Each terminal is at its target.${stable}`)];
  }
  const turn = answer.turns[step - 1];
  const plan = anywhere ? `be at ${turn.to}` : turn.stays ? `stay at ${turn.to}` : `move from ${turn.from} to ${turn.to}`;
  const outcome = offersOf(turn).some((offer) => offer.standing === "cheaper")
    ? `${turn.name} should ${plan}, but pays less elsewhere.`
    : `It is a best response for ${turn.name} to ${plan}.`;
  const moot = answer.model !== "robust" && answer.model !== "unique" && answer.break?.step < step ? " This supposes that the earlier turns went as planned." : "";
  return [momentOf(row, answer, step), outcome + moot];
}

function roundStepper(row, answer, firstStep) {
  const last = row.size + 1;
  const picture = figure(answer.drawing, "round.svg");
  const bands = picture.querySelectorAll(".step");
  const details = html("div");
  const story = html("p", { class: "story", "aria-live": "polite" });
  const slider = html("input", { type: "range", min: 0, max: last, "aria-label": "Turn", input: () => show(slider.valueAsNumber) });
  const back = html("button", { class: "back", click: () => show(slider.valueAsNumber - 1) }, "◀ Back");
  const forward = html("button", { class: "forward", click: () => show(slider.valueAsNumber + 1) }, "Next turn ▶");

  function show(step) {
    const focus = answer.turns[step - 1] ?? (answer.break?.step === step ? answer.break : null);
    const [when, what] = storyOf(row, answer, step);
    slider.value = step;
    back.disabled = step === 0;
    forward.disabled = step === last;
    story.replaceChildren(html("strong", {}, when), what);
    bands.forEach((band) => band.classList.toggle("current", Number(band.dataset.step) === step));
    details.replaceChildren(html("div", {}, focus ? offerTable(focus) : tollTable(answer)));
  }

  bands.forEach((band) => band.addEventListener("click", () => show(Number(band.dataset.step))));
  show(answer.break?.step ?? firstStep);
  return [answer.break ? breakCallout(answer, row.size) : null, answer.explanation ? note(answer.explanation) : null,
    html("div", { class: "round" }, picture,
      html("div", { class: "turn" }, html("div", { class: "controls" }, back, slider, forward), story, details))];
}

function roundSummary(row, answer) {
  const part = (title, rows, table) => (rows.length === 0 ? null : html("div", {}, html("h3", {}, title), table));
  return [
    answer.break ? [breakCallout(answer, row.size), offerTable(answer.break)] : null,
    answer.explanation ? note(answer.explanation) : null,
    html("p", { class: "summary" }, `Too large to draw, so here is a summary. ${answer.summary}`),
    html("div", { class: "pair" },
      part("The largest tolls", answer.tolls, tollTable(answer)),
      part("The largest changes of load", answer.loadChanges,
        grid([["Facility"], ["At the start", "number"], ["At the target", "number"]], answer.loadChanges))),
  ];
}

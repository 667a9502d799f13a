// The round, turn by turn. Step 0 is the start, steps 1 to n are the turns, and n + 1 is the end.
// Prices and their comparisons come ready-made; this only counts and draws.

const STANDINGS = { target: "target", tie: "ties", dearer: "", cheaper: "✗ cheaper" };
const LINKS = { target: "target", tolled: "tolled", spurned: "no cheaper", cheaper: "cheaper" };

function offersOf(turn) {
  return turn.offers.map(([facility, name, load, price, toll, total, standing]) =>
    ({ facility, name, load, price, toll, total, standing }));
}

function linkStyle(offer) {
  return ["target", "cheaper"].includes(offer.standing) ? offer.standing : offer.toll ? "tolled" : "spurned";
}

function offerTable(turn) {
  const offers = offersOf(turn);
  return [
    grid(
      [["Facility"], ["New load", "number"], ["Price", "number"], ["Toll", "number"], ["Total", "number"], ["", "word"]],
      offers.map((o) => [o.name, o.load, o.price, o.toll || "–", o.total, STANDINGS[o.standing]]),
      (row) => offers[row].standing),
    note(`What ${turn.name} would pay. The price is its share of the opening cost at the new load, which counts it too, plus its connection.`),
  ];
}

function whereItBreaks(answer, size) {
  return answer.break.step > size ? "after the round" : `on turn ${answer.break.step}`;
}

function breakCallout(answer, size) {
  return html("p", { class: "callout bad" },
    `✗ This answer breaks ${whereItBreaks(answer, size)}: ${answer.break.name} pays less elsewhere than at its target.`);
}

/** Terminals stand in the order of their turns. Loads are those before the mover moves. */
function roundPicture(picture, answer, step, focus) {
  const { terminals, facilities } = picture;
  const height = 24 + Math.max(terminals.length * 32, facilities.length * 54);
  const spread = (i, n) => 24 + ((i + 0.5) * (height - 24)) / n;
  const facilityY = (f) => spread(f, facilities.length);
  const link = (y, f, style) => {
    const end = facilityY(f) + (style ? -2 : 3); // The mover's links run above the others.
    return svg("path", { class: `link ${style}`, d: `M136 ${y}C200 ${y} 190 ${end} 250 ${end}H312` });
  };
  const loads = facilities.map(() => 0);
  const back = [];
  const front = [];
  answer.turns.forEach((turn, i) => {
    const played = i + 1 < step;
    const place = terminals[turn.terminal][played ? "target" : "start"];
    const y = spread(i, terminals.length);
    const moves = turn.terminal === focus?.terminal;
    loads[place]++;
    if (moves) {
      for (const offer of offersOf(focus)) {
        front.push(link(y, offer.facility, linkStyle(offer)));
        const tag = { x: 306, y: facilityY(offer.facility) };
        const wrong = offer.standing === "cheaper";
        front.push(label((wrong ? "✗ " : "") + offer.price, 130, { ...tag, dy: -8, class: `tag end ${wrong ? "wrong" : ""}` }));
        front.push(offer.toll && label(`+ toll ${offer.toll}`, 160, { ...tag, dy: 18, class: "tag end toll" }));
      }
    } else {
      back.push(link(y, place, ""));
    }
    back.push(svg("g", { class: moves ? "mover" : played ? "played" : "" },
      svg("text", { x: 16, y, dy: 4, class: "small end" }, i + 1),
      svg("rect", { class: "box", x: 22, y: y - 12, width: 114, height: 24, rx: 12 }),
      label(turn.name, 92, { x: 32, y, dy: 4.5 }),
      played ? svg("text", { x: 130, y, dy: 4, class: "small end" }, "✓") : null));
  });
  const boxes = facilities.map((facility, f) =>
    svg("g", { class: loads[f] > 0 ? "facility used" : "facility closed" },
      svg("rect", { class: "box", x: 312, y: facilityY(f) - 22, width: 126, height: 44, rx: 5 }),
      label(facility.name, 114, { x: 320, y: facilityY(f), dy: -4, class: "title" }),
      label(`load ${loads[f]} · cost ${facility.cost}`, 116, { x: 320, y: facilityY(f), dy: 14, class: "small" })));
  return svg("svg", { class: "picture", viewBox: `0 0 440 ${height}`, role: "img", "aria-label": "Terminals and their facilities" },
    svg("text", { x: 2, y: 13, class: "small" }, "Terminals, by turn"),
    svg("text", { x: 312, y: 13, class: "small" }, "Facilities"),
    back, front, boxes);
}

function roundLegend(focus) {
  const key = (style, meaning) => html("li", {},
    svg("svg", { class: "picture", viewBox: "0 -4 28 8", "aria-hidden": true }, svg("path", { class: `link ${style}`, d: "M0 0h28" })), meaning);
  const used = new Set(focus ? offersOf(focus).map(linkStyle) : []);
  return html("ul", { class: "legend note" }, key("", "is at"),
    Object.entries(LINKS).filter(([style]) => used.has(style)).map(([style, meaning]) => key(style, meaning)));
}

function allTolls(answer) {
  const rows = answer.turns.flatMap((turn, i) =>
    offersOf(turn).filter((offer) => offer.toll).map((offer) => [turn.name, offer.name, i + 1, offer.toll]));
  return rows.length === 0 ? note("This answer sets no toll.") : tollTable(rows);
}

function tollTable(rows) {
  return grid([["Terminal"], ["Toll on", "word"], ["Turn", "number"], ["Amount", "number"]], rows);
}

function storyOf(row, picture, answer, step) {
  if (step === 0) {
    return ["Before the round. ", "The tolls are set, and each terminal is at its start."];
  }
  if (step > row.size) {
    const breaks = answer.break?.step === step ? `${answer.break.name} would leave its target.` : null;
    const stable = row.goal === "stable" ? " Under the tolls, none gains by leaving." : "";
    return ["After the round. ", breaks ?? (answer.break ? "The target is not reached." : `Each terminal is at its target.${stable}`)];
  }
  const turn = answer.turns[step - 1];
  const { start, target } = picture.terminals[turn.terminal];
  const [from, to] = [start, target].map((f) => picture.facilities[f].name);
  const plan = start === target ? `stay at ${to}` : `move from ${from} to ${to}`;
  const outcome = offersOf(turn).some((offer) => offer.standing === "cheaper")
    ? `${turn.name} should ${plan}, but pays less elsewhere.`
    : `It is a best response for ${turn.name} to ${plan}.`;
  const moot = answer.break?.step < step ? " This supposes that the earlier turns went as planned." : "";
  return [`Turn ${step} of ${row.size}. `, outcome + moot];
}

function roundStepper(row, picture, answer, firstStep) {
  const last = row.size + 1;
  const view = html("div", { class: "pair" });
  const story = html("p", { class: "story", "aria-live": "polite" });
  const slider = html("input", { type: "range", min: 0, max: last, "aria-label": "Turn", input: () => show(slider.valueAsNumber) });
  const back = html("button", { class: "back", click: () => show(slider.valueAsNumber - 1) }, "◀ Back");
  const forward = html("button", { class: "forward", click: () => show(slider.valueAsNumber + 1) }, "Next turn ▶");

  function show(step) {
    const focus = answer.turns[step - 1] ?? (answer.break?.step === step ? answer.break : null);
    const [when, what] = storyOf(row, picture, answer, step);
    slider.value = step;
    back.disabled = step === 0;
    forward.disabled = step === last;
    story.replaceChildren(html("strong", {}, when), what);
    const floors = row.goal === "stable" && focus && offersOf(focus).some((o) => o.toll && o.standing === "dearer");
    view.replaceChildren(
      html("div", {}, roundPicture(picture, answer, step, focus), roundLegend(focus)),
      html("div", {}, focus ? offerTable(focus) : allTolls(answer),
        floors ? note("A toll may exceed what this turn needs, since it also has to hold after the round.") : null));
  }

  show(answer.break?.step ?? firstStep);
  return [answer.break ? breakCallout(answer, row.size) : null, html("div", { class: "controls" }, back, slider, forward), story, view];
}

function roundSummary(row, answer) {
  const part = (title, rows, table) => (rows.length === 0 ? null : html("div", {}, html("h3", {}, title), table));
  return [
    answer.break ? [breakCallout(answer, row.size), offerTable(answer.break)] : null,
    html("p", { class: "summary" }, `Too large to draw, so here is a summary. ${answer.summary}`),
    html("div", { class: "pair" },
      part("The largest tolls", answer.largestTolls, tollTable(answer.largestTolls)),
      part("The largest changes of load", answer.loadChanges,
        grid([["Facility"], ["At the start", "number"], ["At the target", "number"]], answer.loadChanges))),
  ];
}

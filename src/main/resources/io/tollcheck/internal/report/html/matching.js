// A matching, as in the paper's Figure 2: the clusters on the left, the positions on the right.

const MOST_UNUSED_EDGES = 150;

/** Without an answer it draws the graph alone. */
function matchingPicture(picture, answer) {
  const nodes = picture.clusters.flatMap((cluster) => cluster.nodes);
  const height = nodes.length * 30 + picture.clusters.length * 32;
  const positionY = (position) => 20 + ((position - 0.5) * (height - 20)) / nodes.length;
  const bend = answer.edges?.some(([, weight, flaw]) => flaw || weight.length > 7) ? 256 : 200;
  const line = (y, position, style) => svg("path", { class: `link ${style}`, d: `M128 ${y}H${bend}L400 ${positionY(position)}` });
  const sparse = nodes.flatMap((node) => node.edges).length <= MOST_UNUSED_EDGES;
  const [frames, unused, chosen, front] = [[], [], [], []];
  let top = 1;
  let index = 0;
  for (const cluster of picture.clusters) {
    frames.push(
      svg("rect", { class: "cluster", x: 1, y: top, width: 135, height: cluster.nodes.length * 30 + 24, rx: 8 }),
      label(cluster.name, 120, { x: 10, y: top + 16, class: "small" }));
    cluster.nodes.forEach((node, i) => {
      const y = top + 36 + i * 30;
      const [position, weight, flaw] = answer.edges?.[index++] ?? [0, "", ""];
      if (sparse || !answer.edges) {
        unused.push(node.edges.map((other) => line(y, other, answer.edges ? "unused" : "")));
      }
      if (position >= 1 && position <= nodes.length) {
        chosen.push(line(y, position, flaw ? "cheaper" : "matched"));
      }
      front.push(
        svg("rect", { class: "box", x: 9, y: y - 11, width: 119, height: 22, rx: 11 }),
        label(node.name, 104, { x: 19, y, dy: 4.5 }),
        label(flaw ? `✗ ${flaw}` : weight, 140, { x: 142, y, dy: -6, class: flaw ? "tag wrong" : "tag" }));
    });
    top += cluster.nodes.length * 30 + 32;
  }
  const positions = nodes.map((node, i) => [
    svg("circle", { class: "box", cx: 412, cy: positionY(i + 1), r: 12 }),
    svg("text", { x: 412, y: positionY(i + 1), dy: 4.5, class: "middle" }, i + 1),
  ]);
  return [
    svg("svg", { class: "picture", viewBox: `0 0 440 ${height}`, role: "img", "aria-label": "Nodes and their positions" },
      svg("text", { x: 438, y: 13, class: "small end" }, "Positions"), frames, unused, chosen, front, positions),
    answer.edges
      ? note("Thick edges are the matching, with their weights. Those of one cluster must not cross. ",
        sparse ? "Thin edges are unused." : "The many unused edges are left out.")
      : null,
  ];
}

function matchingSummary(answer) {
  return [
    html("p", { class: "summary" }, `Too large to draw, so here is a summary. ${answer.summary}`),
    grid([["Cluster"], ["Nodes", "number"], ["First position", "number"], ["Last position", "number"]], answer.byCluster),
  ];
}

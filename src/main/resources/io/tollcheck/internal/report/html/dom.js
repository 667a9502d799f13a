"use strict";
// Every element is built from nodes and text. No string is ever read as markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else {
      element.setAttribute(name, value);
    }
  }
  element.append(...children.flat(Infinity).filter((child) => child !== null && child !== ""));
  return element;
}

function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const ruler = document.createElement("canvas").getContext("2d");

/** SVG text that is cut to a width, with the whole as its tooltip. It is measured as bold unless it is small. */
function label(text, width, attributes) {
  ruler.font = `${attributes.class === "small" ? "12px" : "600 13px"} ${getComputedStyle(document.body).fontFamily}`;
  const fits = (shown) => ruler.measureText(shown).width <= width;
  if (fits(text)) {
    return svg("text", attributes, text);
  }
  const kept = [...text].slice(0, 40);
  while (kept.length > 1 && !fits(kept.join("") + "…")) {
    kept.pop();
  }
  return svg("text", attributes, kept.join("") + "…", svg("title", {}, text));
}

/** A table from [heading, class] pairs and rows of cells. */
function grid(columns, rows, rowClass = () => "") {
  const heads = columns.map(([title, style = ""]) => html("th", { scope: "col", class: style }, title));
  const lines = rows.map((cells, row) =>
    html("tr", { class: rowClass(row) }, cells.map((cell, i) => html("td", { class: columns[i][1] ?? "" }, cell))));
  return html("div", { class: "scroll" },
    html("table", {}, html("thead", {}, html("tr", {}, heads)), html("tbody", {}, lines)));
}

function note(...children) {
  return html("p", { class: "note" }, children);
}

function badge(verdict) {
  return html("span", { class: `badge ${verdict}` }, verdict);
}

function grouped(number) {
  return number.toLocaleString("en-US");
}

function count(number, one, many) {
  return `${grouped(number)} ${number === 1 ? one : many}`;
}

function seconds(microseconds) {
  return `${Number((microseconds / 1e6).toPrecision(3))}\u00a0s`;
}

function sizeOf(row) {
  return row.kind === "mtp"
    ? `${count(row.size, "terminal", "terminals")}, ${count(row.groups, "facility", "facilities")}`
    : `${count(row.size, "node", "nodes")} in ${count(row.groups, "cluster", "clusters")}`;
}

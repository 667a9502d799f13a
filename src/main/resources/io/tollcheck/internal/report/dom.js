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

/** SVG text that is cut to so many characters, with the whole as its tooltip. */
function label(text, most, attributes) {
  const characters = [...text];
  return characters.length <= most
    ? svg("text", attributes, text)
    : svg("text", attributes, characters.slice(0, most - 1).join("") + "…", svg("title", {}, text));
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
  return `${Number((microseconds / 1e6).toPrecision(3))} s`;
}

function sizeOf(row) {
  return row.kind === "mtp"
    ? `${count(row.size, "terminal", "terminals")}, ${count(row.groups, "facility", "facilities")}`
    : `${count(row.size, "node", "nodes")} in ${count(row.groups, "cluster", "clusters")}`;
}

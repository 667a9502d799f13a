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

/** Builds a drawing that Svg.java has described. */
function svg([tag, attributes, ...children]) {
  const content = children.map((child) => (Array.isArray(child) ? svg(child) : child));
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, content);
}

/** Hands the reader a drawing as a file that needs nothing else. */
function save([tag, attributes, ...children], name) {
  const style = ["style", {}, document.getElementById("drawing-style").textContent];
  const paper = ["rect", { class: "paper", width: "100%", height: "100%" }];
  const text = new XMLSerializer().serializeToString(svg([tag, attributes, style, paper, ...children]));
  html("a", { download: name, href: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}` }).click();
}

/** A drawing shrinks a little to fit, and then scrolls. */
function figure(drawing, name) {
  const picture = svg(drawing);
  picture.style.minWidth = `${0.7 * drawing[1].width}px`;
  return html("div", {}, html("div", { class: "canvas" }, picture),
    html("p", { class: "number" }, html("button", { class: "save", click: () => save(drawing, name) }, "Save as SVG")));
}

/** A cell with a long word may break it anywhere, so that no table outgrows the page. */
function tableCell(style, content, attributes = {}) {
  const cell = html("td", { class: style ?? "", ...attributes }, content);
  cell.classList.toggle("long", style !== "prose" && /\S{21}/.test(cell.querySelector("summary")?.textContent ?? cell.textContent));
  return cell;
}

/** A table from [heading, class] pairs and rows of cells. */
function grid(columns, rows, rowClass = () => "") {
  const heads = columns.map(([title, style = ""]) => html("th", { scope: "col", class: style }, title));
  const lines = rows.map((cells, row) =>
    html("tr", { class: rowClass(row) }, cells.map((cell, i) => tableCell(columns[i][1], cell))));
  return html("div", { class: "scroll" },
    html("table", {}, html("thead", {}, html("tr", {}, heads)), html("tbody", {}, lines)));
}

/** Returns a number as it is shown, and its exact form if that is not. Beside a decimal, a fraction is one too. */
function formsOf(number, neighbours) {
  const parts = neighbours.some((other) => other.exact) && /^(.*) \((.*)\)$/.exec(number.shown);
  return parts ? { exact: parts[1], shown: parts[2] } : number;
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

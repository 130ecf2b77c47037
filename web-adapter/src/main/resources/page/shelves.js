// The panels for the shopping list and the pantry.

import { button, byId, element, icon, reconcile } from "./dom.js";
import * as records from "./records.js";
import { newId } from "./server.js";
import { toast } from "./toast.js";

/** @import {Row, Table} from "./edits.js" */

const LIST = "shopping_items";
const PANTRY = "pantry_items";
/** Where a line stands until the server has read it. */
const UNREAD = { aisle: "Just added", aisle_order: -1 };

const clearTicked = byId("clear-ticked", HTMLElement);

export function startShelves() {
  takeAdditions("list", LIST);
  takeAdditions("pantry", PANTRY);
  clearTicked.addEventListener("click", () => {
    const ticked = records.rows(LIST).filter((row) => row.ticked);
    byId("list-title", HTMLElement).focus();
    ticked.forEach(({ id }) => records.change({ table: LIST, kind: "deleted", row: { id } }));
  });
  records.news.addEventListener("change", draw);
  draw();
}

/**
 * @param {string} panel
 * @param {Table} table
 */
function takeAdditions(panel, table) {
  const input = byId(`${panel}-input`, HTMLInputElement);
  byId(`${panel}-form`, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    if (input.value.trim()) {
      records.change({ table, kind: "created", row: { id: newId(), text: input.value.trim() } });
      input.value = "";
    }
  });
}

function draw() {
  const list = records.rows(LIST);
  const toBuy = list.filter((row) => !row.ticked).length;
  byId("list-count", HTMLElement).textContent = toBuy > 0 ? String(toBuy) : "";
  clearTicked.hidden = toBuy === list.length;
  drawByAisle("list-rows", list, listLine);
  drawByAisle("pantry-rows", records.rows(PANTRY), pantryLine);
}

/**
 * Ticked lines keep their place, so that nothing moves under a thumb.
 *
 * @param {string} id
 * @param {Row[]} rows
 * @param {(row: Row) => HTMLElement} drawLine
 */
function drawByAisle(id, rows, drawLine) {
  /** @type {Row[]} */
  const shown = rows.map((row) => ({ ...UNREAD, name: row.text, label: row.text ?? row.name, ...row }));
  shown.sort((a, b) => a.aisle_order - b.aisle_order || a.name.localeCompare(b.name));
  const children = shown.flatMap((row, i) => {
    const line = { key: row.id, state: [row.label, !!row.ticked, row.use_by], draw: () => drawLine(row) };
    const heading = () => element("li", { class: "aisle" }, element("h3", {}, row.aisle));
    return row.aisle === shown[i - 1]?.aisle ? [line] : [{ key: `aisle ${row.aisle}`, state: "", draw: heading }, line];
  });
  reconcile(byId(id, HTMLElement), children);
}

/** @param {Row} row */
function listLine(row) {
  const box = element("input", { type: "checkbox" });
  box.checked = !!row.ticked;
  box.addEventListener("change", () =>
    records.change({ table: LIST, kind: "updated", row: { id: row.id, ticked: box.checked } }),
  );
  const line = element("label", { class: "line" }, box, element("span", {}, row.label));
  return element("li", { class: "row" }, line, removeButton(LIST, row));
}

/** @param {Row} row */
function pantryLine(row) {
  const day =
    row.use_by && new Date(`${row.use_by}T12:00`).toLocaleDateString("en", { day: "numeric", month: "short" });
  const useBy = day ? element("span", { class: "note" }, `use by ${day}`) : "";
  const line = element("span", { class: "line" }, row.label, useBy);
  return element("li", { class: "row" }, line, removeButton(PANTRY, row));
}

/**
 * @param {Table} table
 * @param {Row} row
 */
function removeButton(table, row) {
  const remove = () => {
    records.change({ table, kind: "deleted", row: { id: row.id } });
    const undo = () => records.change({ table, kind: "created", row: { ...row, id: newId() } });
    // Bringing back a ticked line would stock the pantry a second time.
    toast(`Removed ${row.label}.`, row.ticked ? undefined : undo);
  };
  return button({ class: "round", "aria-label": `Remove ${row.label}` }, remove, icon("close"));
}

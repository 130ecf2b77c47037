// The panel of saved recipes, and the sheet that shows one.

import { drawBlock } from "./blocks.js";
import { button, byId, element, reconcile } from "./dom.js";
import * as records from "./records.js";
import { call } from "./server.js";
import { toast } from "./toast.js";

/**
 * @import {Block} from "./blocks.js"
 * @import {Row} from "./edits.js"
 */

const RECIPES = "recipes";
/** A large collection is reached by searching. */
const MOST_SHOWN = 200;

const filter = byId("saved-filter", HTMLInputElement);
const sheet = byId("recipe", HTMLDialogElement);
const card = byId("recipe-card", HTMLElement);
let openId = "";

export function startRecipes() {
  filter.addEventListener("input", draw);
  byId("recipe-close", HTMLElement).addEventListener("click", () => sheet.close());
  sheet.addEventListener("click", ({ target }) => target === sheet && sheet.close());
  records.news.addEventListener("change", draw);
  draw();
}

function draw() {
  const words = filter.value.toLowerCase().split(" ");
  const found = records
    .rows(RECIPES)
    .filter((row) => words.every((word) => `${row.title} ${row.ingredients}`.toLowerCase().includes(word)))
    .sort((a, b) => b.saved_at - a.saved_at);
  const children = found.slice(0, MOST_SHOWN).map((row) => ({ key: row.id, state: row, draw: () => line(row) }));
  if (found.length > MOST_SHOWN) {
    const rest = `Search to find the other ${found.length - MOST_SHOWN}`;
    children.push({ key: "the rest", state: { id: rest }, draw: () => element("li", { class: "aisle" }, rest) });
  }
  reconcile(byId("saved-rows", HTMLElement), children);
}

/** @param {Row} row */
function line(row) {
  const label = [element("strong", {}, row.title), " ", element("span", { class: "note" }, details(row))];
  return element(
    "li",
    { class: "row" },
    button({ class: "dish" }, () => open(row), ...label),
  );
}

/** @param {Row} row */
function details({ minutes, servings }) {
  return minutes ? `${minutes} min · serves ${servings}` : `serves ${servings}`;
}

/** Shows the device's copy at once, and the server's checked card in its place if that can be had. @param {Row} row */
async function open(row) {
  openId = row.id;
  byId("recipe-remove", HTMLElement).onclick = () => remove(row);
  show(row, [
    { type: "title", text: `${row.title} · ${details(row)}` },
    { type: "note", text: "This is the copy on your device. It is not checked against your pantry or allergies." },
    { type: "bullets", items: JSON.parse(row.ingredients) },
    { type: "numbered", first: 1, items: JSON.parse(row.instructions) },
  ]);
  sheet.showModal();
  card.scrollTop = 0;
  const checked = await call(`recipes/${encodeURIComponent(row.id)}`).catch(() => null);
  if (checked && openId === row.id) {
    show(row, checked.card.blocks);
  }
}

/**
 * @param {Row} row
 * @param {Block[]} blocks
 */
function show(row, blocks) {
  const source = row.url ? drawBlock({ type: "link", label: "The original page", url: row.url }) : "";
  card.replaceChildren(...blocks.map(drawBlock), source);
}

/** @param {Row} row */
function remove(row) {
  sheet.close();
  records.change({ table: RECIPES, kind: "deleted", row: { id: row.id } });
  toast(`Removed ${row.title}.`, () => records.change({ table: RECIPES, kind: "created", row }));
}

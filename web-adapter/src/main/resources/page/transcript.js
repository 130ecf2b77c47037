// The conversation as this device remembers it. The server keeps the replies for two days, and not what was said.

import { call, oneAtATime } from "./server.js";
import { load, save } from "./storage.js";
import { toast } from "./toast.js";

/**
 * @import {Block} from "./blocks.js"
 * @typedef {{seq: number, card: string, audience: string, blocks: Block[], buttons: {label: string, action: string}[][]}} Reply
 * @typedef {{id: string, text: string, picture?: string, resendable?: boolean, failure?: string}} Said
 * @typedef {{key: string, reply: Reply} | {key: string, said: Said}} Entry
 */

const KEPT = 200;
const empty = () => ({ entries: /** @type {Entry[]} */ ([]), after: 0, card: "", known: false });

let state = await load("transcript", empty());
let caughtUp = false;

/** Fires "change". */
export const news = new EventTarget();

export function entries() {
  return state.entries;
}

/** Adds what the visitor said, or brings it up to date. @param {Said} said */
export function note(said) {
  put({ key: `said ${said.id}`, said });
  changed();
}

/** Shows replies that did not come from the outbox. @param {Reply[]} replies */
export function show(replies) {
  replies.forEach(receive);
  changed();
}

export const fetchReplies = oneAtATime(async () => {
  for (let more = true; more;) {
    /** @type {{known: boolean, more: boolean, replies: Reply[]}} */
    const page = await call("replies", { query: { after: state.after, card: state.card } });
    if (state.known && !page.known) {
      // The server has forgotten this visitor, so the device does too.
      state = empty();
    }
    state.known = page.known;
    for (const reply of page.replies) {
      receive(reply);
      state.after = reply.seq;
      state.card = reply.card;
    }
    more = page.more;
    changed();
  }
  caughtUp = true;
});

/** @param {Reply} reply */
function receive(reply) {
  if (reply.audience !== "TAPPER") {
    put({ key: `card ${reply.card}`, reply });
  } else if (caughtUp) {
    toast(reply.blocks.map((block) => ("text" in block ? block.text : "")).join(" "));
  }
}

/** @param {Entry} entry */
function put(entry) {
  const place = state.entries.findIndex((each) => each.key === entry.key);
  state.entries = place < 0 ? [...state.entries, entry].slice(-KEPT) : state.entries.with(place, entry);
}

function changed() {
  news.dispatchEvent(new Event("change"));
  save("transcript", state);
}

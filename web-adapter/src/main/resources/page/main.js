// Puts the page together.

import { showSession, startChat } from "./chat-view.js";
import { offerCommands, startComposer } from "./composer.js";
import { Connection } from "./connection.js";
import { byId } from "./dom.js";
import { waiting } from "./edits.js";
import { startMicrophone } from "./microphone.js";
import { startRecipes } from "./recipes.js";
import * as records from "./records.js";
import { startShelves } from "./shelves.js";
import * as talk from "./talk.js";
import { toast } from "./toast.js";
import { fetchReplies } from "./transcript.js";
import { showView, startViews } from "./views.js";

const LABELS = { connecting: "Connecting", live: "Live", offline: "Offline", private: "Private" };

/** @type {import("./connection.js").State} */
let state = "connecting";

const connection = new Connection({
  session(session) {
    showSession(session);
    offerCommands(session.commands);
  },
  state(newState, refusal) {
    if (refusal && state !== newState) {
      toast(refusal);
    }
    state = newState;
    showStatus();
  },
  records: records.synchronize,
  replies: fetchReplies,
});

function showStatus() {
  const status = byId("status", HTMLElement);
  const unsent = state === "offline" ? waiting().length : 0;
  const text = LABELS[state] + (unsent > 0 ? ` · ${unsent} to sync` : "");
  status.dataset.state = state;
  // Writing the same text again would have it read out again.
  if (status.textContent !== text) {
    status.textContent = text;
  }
}

function catchUp() {
  if (state !== "offline") {
    records.synchronize().catch((failure) => connection.lost(failure));
  }
}

records.news.addEventListener("change", showStatus);
records.news.addEventListener("edit", catchUp);
// An answer shows that the server is back, and a stranger's /link may have let them in.
talk.news.addEventListener("answered", () => (state === "live" ? catchUp() : connection.open()));
byId("cook", HTMLElement).addEventListener("click", () => {
  showView("chat");
  talk.say("What can I cook?");
});
// Every button of a long conversation stands before the box in the tab order.
byId("skip", HTMLElement).addEventListener("click", () => {
  showView("chat");
  byId("message", HTMLElement).focus();
});

startViews();
startChat();
startComposer();
startMicrophone();
startShelves();
startRecipes();
showStatus();
connection.open();
navigator.serviceWorker?.register("/service-worker.js").catch((failure) => console.warn("No offline use", failure));

// Which section shows. It is in the address, so that a reload in the shop comes back to the list.

const VIEWS = ["chat", "list", "pantry", "saved"];
/** As in layout.css. */
const wide = matchMedia("(width >= 56rem)");
const tabs = document.querySelectorAll("nav button");

export function startViews() {
  tabs.forEach((tab) => tab.addEventListener("click", () => showView(tab.getAttribute("data-view") ?? "")));
  addEventListener("hashchange", draw);
  wide.addEventListener("change", draw);
  draw();
}

/** @param {string} view */
export function showView(view) {
  history.replaceState(null, "", `#${view}`);
  draw();
}

function draw() {
  const shown = document.body.dataset;
  shown.view = VIEWS.find((view) => location.hash === `#${view}`) ?? "chat";
  if (shown.view !== "chat") {
    shown.panel = shown.view;
  }
  const current = wide.matches ? shown.panel : shown.view;
  tabs.forEach((tab) => tab.setAttribute("aria-current", String(tab.getAttribute("data-view") === current)));
}

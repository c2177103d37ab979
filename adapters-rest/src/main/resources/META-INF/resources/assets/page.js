// What forms do beside htmx: notices, failures, ticking rows, and the keyboard.
const problem = document.getElementById("problem");
const notice = document.getElementById("notice");
const NOTICE_MILLISECONDS = 6000;
let noticeTimer;

const on = (event, handle, options) => document.body.addEventListener(event, handle, options);
const quantities = () => [...document.querySelectorAll("[name^=quantity-]")];

on("changed", (event) => {
  clearTimeout(noticeTimer);
  notice.textContent = event.detail?.value ? decodeURIComponent(event.detail.value) : "";
  noticeTimer = setTimeout(() => (notice.textContent = ""), NOTICE_MILLISECONDS);
});

// A page that only refreshes itself leaves the last failure in view.
on("htmx:beforeRequest", (event) => {
  if (!event.detail.elt.matches("main, .busy") || "offline" in problem.dataset) {
    delete problem.dataset.offline;
    problem.replaceChildren();
  }
});

// The server escapes its own message. Whatever else answers, such as a proxy, is not shown as markup.
on("htmx:responseError", ({ detail: { xhr } }) => {
  if (xhr.getResponseHeader("Content-Security-Policy")) {
    problem.innerHTML = xhr.responseText;
  } else {
    problem.textContent = `The server answered with status ${xhr.status}. Try again shortly.`;
  }
});

on("htmx:sendError", () => {
  problem.dataset.offline = "";
  problem.textContent = "The request did not reach the server. Check the connection, choose any file again, and retry.";
});

on("click", (event) => {
  const { target } = event;
  if (target.matches("[data-confirm]") && !confirm(target.dataset.confirm)) {
    event.preventDefault();
  } else if (target.matches("[data-reload]")) {
    problem.replaceChildren();
    quantities().forEach((input) => (input.value = input.defaultValue));
    htmx.trigger(document.body, "changed");
  }
});

// A quantity that is typed and not yet saved outlasts a refresh of the page, as after an override.
let typed = new Map();

on("htmx:beforeSwap", () => {
  const unsaved = quantities().filter((input) => input.value !== input.defaultValue);
  typed = new Map(unsaved.map((input) => [input.name, input.value]));
});

on("htmx:afterSwap", () => quantities().forEach((input) => (input.value = typed.get(input.name) ?? input.value)));

// Before htmx sends the form, so that the answers about one file are not applied to the next.
on("change", ({ target }) => {
  if (target.matches("[data-starts-anew]")) {
    document.getElementById("reading").replaceChildren();
  } else if (target.matches("[data-tick-all]")) {
    target.form.querySelectorAll("[name=chosen]").forEach((box) => (box.checked = target.checked));
  }
}, { capture: true });

// There is nothing to read until a file is chosen.
on("htmx:confirm", (event) => {
  const form = event.detail.elt;
  if (form.id === "import" && !form.elements.file.files.length) {
    event.preventDefault();
  }
});

on("dragover", (event) => event.target.closest(".drop") && event.preventDefault());

on("drop", (event) => {
  const input = event.target.closest(".drop")?.querySelector("input");
  if (input && event.dataTransfer.files.length) {
    event.preventDefault();
    input.files = event.dataTransfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }
});

on("keydown", (event) => {
  const search = document.querySelector("[type=search]");
  if (event.key === "Escape") {
    problem.replaceChildren();
  } else if (event.key === "/" && search && !event.target.matches("input, select")) {
    event.preventDefault();
    search.select();
  }
});

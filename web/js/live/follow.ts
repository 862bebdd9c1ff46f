// Shows what `make serve` has rebuilt. New styles leave the page's state as it is.

let revision = 0;

new WebSocket(`${location.origin.replace("http", "ws")}/`).addEventListener("message", ({ data }) => {
  if (data === "styles") document.querySelector<HTMLLinkElement>("link[href*='/styles.css']")!.href = `draft/styles.css?${++revision}`;
  else location.reload();
});

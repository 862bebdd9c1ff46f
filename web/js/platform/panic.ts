/** The page's own code has failed and can no longer draw anything, so this is plain DOM. */
export function reportPanic(cause: string) {
  console.error(cause);
  const text = `Eyrie has hit a fault of its own. Your saved files are safe. (${cause})`;
  const reload = Object.assign(document.createElement("button"), { className: "button", textContent: "Reload" });
  reload.addEventListener("click", () => location.reload());
  const banner = Object.assign(document.createElement("div"), { className: "banner", role: "alert" });
  banner.append(Object.assign(document.createElement("p"), { textContent: text }), reload);
  document.body.prepend(banner);
}

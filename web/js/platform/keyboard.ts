// How menus and rows of tabs behave, for all of them at once.

function closest(event: Event, selector: string): HTMLElement | null {
  return event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
}

/** A menu is the element after its button, and opens towards the middle of the window. */
function attachMenu(button: HTMLButtonElement) {
  const menu = button.nextElementSibling;
  if (!(menu instanceof HTMLElement) || !menu.popover) return;
  button.popoverTargetElement = menu;
  const box = button.getBoundingClientRect();
  const [isLeft, isHigh] = [box.left < innerWidth / 2, box.top < innerHeight * 0.6];
  menu.style.left = isLeft ? `${box.left}px` : "auto";
  menu.style.right = isLeft ? "auto" : `${innerWidth - box.right}px`;
  menu.style.top = isHigh ? `${box.bottom + 4}px` : "auto";
  menu.style.bottom = isHigh ? "auto" : `${innerHeight - box.top + 4}px`;
  menu.style.maxHeight = `${(isHigh ? innerHeight - box.bottom : box.top) - 12}px`;
}

function step(event: KeyboardEvent, items: HTMLElement[], back: string, forward: string) {
  const at = items.findIndex((item) => item === document.activeElement);
  const index = { [back]: at - 1, [forward]: (at + 1) % items.length, Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  const item = items.at(index);
  item?.focus();
  return item;
}

function onKey(event: KeyboardEvent) {
  if (event.defaultPrevented) return;
  const menu = closest(event, ".menu");
  const tabs = closest(event, ".tabs");
  if (menu && event.key === "Tab") {
    menu.hidePopover();
  } else if (menu) {
    step(event, [...menu.querySelectorAll<HTMLElement>("[role^=menuitem]")], "ArrowUp", "ArrowDown");
  } else if (tabs) {
    step(event, [...tabs.querySelectorAll<HTMLElement>(".tab")], "ArrowLeft", "ArrowRight")?.click();
  }
}

function onClick(event: MouseEvent) {
  const button = closest(event, "button[aria-haspopup=menu]");
  if (button instanceof HTMLButtonElement) attachMenu(button);
  if (closest(event, "[role=menuitem]")) closest(event, ".menu")?.hidePopover();
}

function onToggle(event: Event) {
  const menu = closest(event, ".menu:popover-open");
  // Its items are built in answer to this event.
  if (menu) setTimeout(() => menu.querySelector<HTMLElement>("[role^=menuitem]")?.focus());
}

export function installKeyboard() {
  addEventListener("keydown", onKey);
  addEventListener("click", onClick, { capture: true });
  addEventListener("toggle", onToggle, { capture: true });
}

/** Scrolls each row of tabs to its chosen one. `scrollIntoView` would also move a page that embeds this one. */
export function revealTabs() {
  requestAnimationFrame(() => {
    for (const tab of document.querySelectorAll(".tabs > [aria-selected=true]")) {
      const row = tab.parentElement!;
      const [inner, outer] = [tab.getBoundingClientRect(), row.getBoundingClientRect()];
      row.scrollLeft += Math.min(inner.left - outer.left, Math.max(0, inner.right - outer.right));
    }
  });
}

/** A list that is about to follow its scrolling may move the focused row, which drops the focus. */
export function keepFocus() {
  const focused = document.activeElement as HTMLElement | null;
  requestAnimationFrame(() => document.activeElement === document.body && focused?.focus({ preventScroll: true }));
}

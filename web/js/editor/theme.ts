// Gives Monaco the page's colours, and follows them between light and dark.

import { editor } from "./monaco.ts";

const SYNTAX = [
  "builtin", "comment", "constant", "directive", "function", "keyword", "member", "number", "string", "type",
];

const COLOURS = {
  "editor.background": "surface",
  "editor.foreground": "text",
  "editor.lineHighlightBackground": "editor-line",
  "editorError.foreground": "danger",
  "editorWarning.foreground": "warning",
  "editorHoverWidget.background": "surface-raised",
  "editorIndentGuide.background1": "border",
  "editorInlayHint.background": "surface-sunken",
  "editorInlayHint.foreground": "text-muted",
  "editorLineNumber.activeForeground": "text",
  "editorLineNumber.foreground": "syntax-comment",
  "editorSuggestWidget.focusHighlightForeground": "accent",
  "editorSuggestWidget.selectedBackground": "surface-selected",
  "editorSuggestWidget.selectedForeground": "text",
  "editorSuggestWidget.selectedIconForeground": "text",
  "editorWidget.background": "surface-raised",
  "editorWidget.border": "border-strong",
  "focusBorder": "accent",
  "menu.background": "surface-raised",
  "textLink.foreground": "accent",
};

export function followPageTheme(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ["data-theme"] });
}

export function pageStyle(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Monaco refuses the short form that a minifier may leave. */
function colour(name: string): string {
  const value = pageStyle(name);
  return value.length <= 5 ? value.replace(/\w/g, "$&$&") : value;
}

export function applyTheme(): void {
  editor.defineTheme("eyrie", {
    base: document.documentElement.dataset["theme"] === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: SYNTAX.map((token) => ({ token, foreground: colour(`syntax-${token}`) })),
    colors: Object.fromEntries(Object.entries(COLOURS).map(([key, name]) => [key, colour(name)])),
  });
  editor.setTheme("eyrie");
}

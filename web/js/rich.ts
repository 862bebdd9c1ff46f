// Shows the HTML of programs and designs: no script, no remote load unasked, no style outside its box.

import DOMPurify from "dompurify";
import { httpRequest } from "./platform/network.ts";

export interface Surroundings {
  /** The bytes of a picture among the project's files. */
  read(path: string): Uint8Array | undefined;
  /** Hears a click on any link, and says whether it has dealt with it. */
  follow(href: string): boolean;
}

const words = (list: string) => list.split(/\s+/);

const TAGS = words(`a address b big blockquote br caption center cite code dd dfn div dl dt em font h1 h2 h3 h4 h5
  h6 hr i img kbd li nobr ol p pre s samp small span strong sub sup table tbody td tfoot th thead tr tt u ul var`);
const ATTRIBUTES = words(`align alt bgcolor border cellpadding cellspacing color colspan face height href name
  nowrap rowspan size src style title type valign width`);
/** None of these can hold an address or move anything out of the flow. */
const STYLES = words(`background-color color font-family font-size font-style font-weight text-align
  text-decoration-line text-indent vertical-align white-space`);
const NEW_TAB = { target: "_blank", rel: "noopener noreferrer" };
const WEB = /^https?:\/\//i;
const EXTERNAL = /^(https?:\/\/|ftp:\/\/|mailto:)/i;

// Addresses are moved to attributes that do nothing while the document is still inert.
const purifier = DOMPurify();
purifier.addHook("afterSanitizeAttributes", (element) => {
  for (const name of ["src", "href", "name"]) {
    const value = element.getAttribute(name);
    element.removeAttribute(name);
    if (value !== null) element.setAttribute(`data-${name}`, value);
  }
  const style = element.getAttribute("style");
  element.removeAttribute("style");
  if (style) element.setAttribute("data-style", style);
});

export function render(box: HTMLElement, html: string, surroundings: Surroundings): void {
  const content = purifier.sanitize(html.replaceAll(/<(\/?)author>/gi, "<$1address>"), {
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: ATTRIBUTES,
    ADD_URI_SAFE_ATTR: ["src", "href"],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    SANITIZE_DOM: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!content) throw new Error("the text cannot be parsed");
  for (const element of content.querySelectorAll<HTMLElement>("[data-style], [color], [bgcolor]")) restyle(element);
  for (const image of content.querySelectorAll("img")) showImage(image, surroundings);
  for (const link of content.querySelectorAll<HTMLAnchorElement>("a[data-href]")) connect(link, box, surroundings);
  box.replaceChildren(content);
  paint(box, /<body[^<>]{0,200}\sbgcolor\s*=\s*["']?(#?\w+)/i.exec(html)?.[1] ?? "");
}

export function scrollToAnchor(box: HTMLElement, href: string): void {
  const name = href.slice(href.indexOf("#") + 1);
  const anchors = [...box.querySelectorAll<HTMLElement>("a[data-name]")];
  anchors.find((anchor) => anchor.dataset.name === name)?.scrollIntoView({ block: "start" });
}

function restyle(element: HTMLElement): void {
  const wanted = document.createElement("span").style;
  wanted.cssText = element.dataset.style ?? "";
  delete element.dataset.style;
  for (const name of STYLES) element.style.setProperty(name, wanted.getPropertyValue(name));
  // The stylesheet lightens dark ink in the dark theme.
  wanted.color ||= element.getAttribute("color") ?? "";
  if (wanted.color) {
    element.style.removeProperty("color");
    element.style.setProperty("--ink", wanted.color);
    element.classList.add("has-ink");
  }
  paint(element, wanted.backgroundColor || (element.getAttribute("bgcolor") ?? ""));
}

/** Text on a program's own background has the colours that it has in EAGLE. */
function paint(element: HTMLElement, background: string): void {
  element.style.backgroundColor = "";
  element.style.backgroundColor = background;
  element.classList.toggle("has-paper", !["", "transparent"].includes(element.style.backgroundColor));
}

function showImage(image: HTMLImageElement, surroundings: Surroundings): void {
  const source = image.dataset.src ?? "";
  const name = source.slice(source.search(/[^/\\]*$/)).slice(0, 80);
  image.alt ||= name;
  if (/^data:image\//i.test(source)) {
    image.src = source;
  } else if (WEB.test(source) && URL.canParse(source)) {
    image.replaceWith(offerToLoad(image, source, name));
  } else {
    const bytes = surroundings.read(source);
    if (bytes) image.src = dataUrl(bytes, name);
    else image.replaceWith(Object.assign(placeholder("span", "No picture"), { title: `${name} is not in the project` }));
  }
}

function offerToLoad(image: HTMLImageElement, source: string, name: string): HTMLElement {
  const button = placeholder("button", `Load picture from ${new URL(source).host}`);
  button.title = source;
  button.addEventListener("click", async (event) => {
    event.preventDefault();
    event.stopPropagation();
    try {
      const bytes = await httpRequest(source, undefined, undefined, 20, false, new AbortController().signal);
      image.src = dataUrl(bytes, name);
      button.replaceWith(image);
    } catch {
      // Few servers let a page read their pictures, but any shows them in a tab.
      const link = placeholder("a", "It cannot be shown here: open it in a new tab");
      button.replaceWith(Object.assign(link, { href: source, ...NEW_TAB }));
    }
  });
  return button;
}

function placeholder(tag: "a" | "button" | "span", text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className: "rich-absent", textContent: text });
}

/** Unlike a blob's address, it has no part in the page's origin when opened in a tab of its own. */
function dataUrl(bytes: Uint8Array, name: string): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  // Browsers tell all other formats by their content.
  return `data:image/${/\.svg$/i.test(name) ? "svg+xml" : "png"};base64,${btoa(binary)}`;
}

function connect(link: HTMLAnchorElement, box: HTMLElement, surroundings: Surroundings): void {
  const href = link.dataset.href ?? "";
  const isExternal = EXTERNAL.test(href);
  Object.assign(link, isExternal ? { href, ...NEW_TAB } : { href: "#" });
  link.title = href;
  link.addEventListener("click", (event) => {
    const isDealtWith = surroundings.follow(href);
    if (isDealtWith || !isExternal) event.preventDefault();
    if (!isDealtWith && href.startsWith("#")) scrollToAnchor(box, href);
  });
}

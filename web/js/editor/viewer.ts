// A file that can be read, searched and copied, but not changed.

import { equipper } from "./equip.ts";
import { ULP } from "./language.ts";
import { KeyCode, editor } from "./monaco.ts";
import { sharedOptions } from "./options.ts";

/** `pick` hears of each line that is clicked, or on which Enter is pressed. */
export function createViewer(
  container: HTMLElement,
  name: string,
  text: string,
  isUlp: boolean,
  pick: (line: number) => void,
): editor.IStandaloneCodeEditor {
  const viewer = editor.create(container, {
    ...sharedOptions(),
    value: text,
    language: isUlp ? ULP : "plaintext",
    ariaLabel: `Text of ${name}`,
    detectIndentation: false,
    domReadOnly: true,
    folding: false,
    guides: { indentation: false },
    occurrencesHighlight: "off",
    readOnly: true,
    tabFocusMode: true,
    tabSize: 8,
  });
  // Without its features, the viewer only lacks search and its menu.
  equipper(viewer)().catch(() => {});
  const pickLine = () => {
    const selection = viewer.getSelection();
    if (selection?.isEmpty()) pick(selection.startLineNumber);
  };
  viewer.onMouseUp(({ event, target }) => {
    const { CONTENT_TEXT, CONTENT_EMPTY } = editor.MouseTargetType;
    if (event.leftButton && (target.type === CONTENT_TEXT || target.type === CONTENT_EMPTY)) pickLine();
  });
  viewer.addAction({
    id: "trace",
    label: "Show What Wrote This Line",
    keybindings: [KeyCode.Enter],
    keybindingContext: "editorTextFocus",
    contextMenuGroupId: "navigation",
    run: pickLine,
  });
  return viewer;
}

// The look that the editor and the viewer share.

import type { editor } from "./monaco.ts";
import { pageStyle } from "./theme.ts";

export function sharedOptions(): editor.IStandaloneEditorConstructionOptions {
  return {
    automaticLayout: true,
    bracketPairColorization: { enabled: false },
    editContext: false,
    fixedOverflowWidgets: true,
    fontFamily: pageStyle("font-mono"),
    fontSize: 13,
    lineHeight: 20,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    padding: { top: 8, bottom: 8 },
    scrollBeyondLastLine: false,
    scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    tabSize: 2,
    wordBasedSuggestions: "off",
  };
}

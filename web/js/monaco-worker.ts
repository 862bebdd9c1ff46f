// Monaco's own worker. It narrows the formatter's result down to what changed.

import "monaco-editor/editor/editor.worker";

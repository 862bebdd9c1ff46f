// The part of Monaco that shows and edits text. `features/` has the rest of what the page uses.

import "monaco-editor/features/codeEditor/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/semanticTokens/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import "monaco-editor/editor/browser/coreCommands";

export * from "monaco-editor/editor";

// The features of Monaco that are loaded when someone first turns to an editor. They come in three
// parts, between which the page can draw. Each imports the one before, and so is one file of the site.

import "../monaco.ts";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";

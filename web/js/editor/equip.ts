// Adds Monaco's features to an editor that exists already, which keeps them out of the first
// download. Monaco looks for features only when it starts and when it makes an editor, so this
// repeats those steps through its private fields. Check them when Monaco is updated.

import { EditorExtensionsRegistry } from "monaco-editor/editor/browser/editorExtensions";
import { InternalEditorAction } from "monaco-editor/editor/common/editorAction";
import { getEditorFeatures } from "monaco-editor/editor/common/editorFeatures";
import { StandaloneServices } from "monaco-editor/editor/standalone/browser/standaloneServices";
import { getSingletonServiceDescriptors } from "monaco-editor/platform/instantiation/common/extensions";
import { KeyCode, KeyMod, editor } from "./monaco.ts";

interface Internals {
  _actions: Map<string, unknown>;
  _contextKeyService: unknown;
  _contributions: { initialize(editor: unknown, contributions: unknown[], services: unknown): void };
  _instantiationService: { invokeFunction(run: (accessor: unknown) => unknown): unknown };
}

/** The kind of contribution that is made only when a command asks for it. */
const LAZY = 4;

const PARTS = [() => import("./features/first.ts"), () => import("./features/second.ts"), () => import("./features/third.ts")];

let loading: Promise<void> | undefined;

/** Gives a function that equips the editor once, however often it is called. */
export function equipper(target: editor.IStandaloneCodeEditor): () => Promise<void> {
  const known = new Set(EditorExtensionsRegistry.getEditorContributions().map(({ id }) => id));
  let isPending = true;
  target.onDidDispose(() => (isPending = false));
  return async () => {
    await (loading ??= loadFeatures());
    if (isPending) addFeatures(target, known);
    isPending = false;
  };
}

async function loadFeatures(): Promise<void> {
  const services = StandaloneServices.initialize({});
  const started = getEditorFeatures().length;
  const { _services: collection } = services;
  for (const load of PARTS) {
    await load();
    // An editor that is made before the next part arrives needs this part's services already.
    for (const [id, descriptor] of getSingletonServiceDescriptors()) {
      if (!collection.get(id)) collection.set(id, descriptor);
    }
  }
  for (const feature of getEditorFeatures().slice(started)) services.createInstance(feature);
  // The page runs the program on this key. Adding a rule also makes Monaco read the new keys.
  editor.addKeybindingRule({ keybinding: KeyMod.CtrlCmd | KeyCode.Enter, command: "-editor.action.insertLineAfter" });
}

function addFeatures(target: editor.IStandaloneCodeEditor, known: Set<string>): void {
  const {
    _actions: actions,
    _contextKeyService: keys,
    _contributions: contributions,
    _instantiationService: services,
  } = target as unknown as Internals;
  const added = EditorExtensionsRegistry.getEditorContributions().filter(({ id }) => !known.has(id));
  contributions.initialize(target, added, services);
  for (const { id, instantiation } of added) if (instantiation !== LAZY) target.getContribution(id);
  for (const action of EditorExtensionsRegistry.getEditorActions()) {
    const { id, label, alias, metadata, precondition } = action;
    const run = async (args: unknown) => services.invokeFunction((accessor) => action.runEditorCommand(accessor, target, args));
    if (!actions.has(id)) actions.set(id, new InternalEditorAction(id, label, alias, metadata, precondition ?? undefined, run, keys));
  }
  target.getContainerDomNode().dataset["equipped"] = "";
}

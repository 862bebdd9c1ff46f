// The parts of Monaco that `equip.ts` uses and that come without types.

declare module "monaco-editor/editor/browser/editorExtensions" {
  export const EditorExtensionsRegistry: {
    getEditorContributions(): { id: string; instantiation: number }[];
    getEditorActions(): {
      id: string;
      label: string;
      alias: string;
      metadata: unknown;
      precondition: unknown;
      runEditorCommand(accessor: unknown, editor: unknown, args: unknown): unknown;
    }[];
  };
}

declare module "monaco-editor/editor/common/editorAction" {
  export const InternalEditorAction: new (...parts: unknown[]) => unknown;
}

declare module "monaco-editor/editor/common/editorFeatures" {
  export function getEditorFeatures(): unknown[];
}

declare module "monaco-editor/editor/standalone/browser/standaloneServices" {
  export const StandaloneServices: {
    initialize(overrides: object): { _services: Pick<Map<unknown, unknown>, "get" | "set">; createInstance(feature: unknown): void };
  };
}

declare module "monaco-editor/platform/instantiation/common/extensions" {
  export function getSingletonServiceDescriptors(): [unknown, unknown][];
}

// Monaco's language features. Each asks the engine and reshapes the answer, whose types are those
// of `engine/languages/ulp/ide/src/answers.rs`.

import { type Host, type Place, type Position, type Range, toPosition, toRange } from "./host.ts";
import { ULP } from "./language.ts";
import type { Models } from "./models.ts";
import { type IPosition, type IRange, Uri, editor, languages } from "./monaco.ts";

type Kind = keyof typeof languages.CompletionItemKind & keyof typeof languages.SymbolKind;

interface Completion {
  label: string;
  kind: keyof typeof languages.CompletionItemKind;
  detail: string;
  about: string;
  text?: string;
  snippet?: string;
}

interface Signature {
  label: string;
  about: string;
  parameters: [number, number][];
  activeParameter: number;
}

interface Heading {
  name: string;
  detail: string;
  kind: Kind;
  range: Range;
  nameRange: Range;
  children: Heading[];
}

interface Edit extends Place {
  text: string;
}

type Result<T> = { Ok: T } | { Err: string };

interface Answers {
  complete: { range: Range; items: Completion[]; isPartial: boolean };
  hover: { range: Range; signature: string; about: string; reference?: string; expression?: string };
  signatures: { overloads: Signature[]; active: number };
  definition: Place;
  references: Place[];
  occurrences: Range[];
  prepareRename: Result<Range>;
  rename: Result<Edit[]>;
  fixes: { title: string; range: Range; edit: Edit }[];
  outline: Heading[];
  folds: { first: number; last: number; isComment: boolean }[];
  hints: { position: Position; text: string }[];
  colours: Uint32Array;
  format: Result<string>;
}

type Ask = <Feature extends keyof Answers>(
  feature: Feature,
  model: editor.ITextModel,
  at?: IPosition | IRange,
  text?: string,
) => Promise<Answers[Feature] | undefined>;

/** In the order of `Colour`, as the theme names them. */
const COLOURS = [
  "comment", "keyword", "type", "directive", "number", "string", "function", "member", "builtin", "constant",
];

export function registerProviders(host: Host, models: Models): void {
  const ask: Ask = (feature, { uri }, at = { lineNumber: 1, column: 1 }, text = "") => {
    const [line, column, lastLine] =
      "column" in at ? [at.lineNumber, at.column, at.lineNumber] : [at.startLineNumber, at.startColumn, at.endLineNumber];
    return host.ask(feature, uri.path, line - 1, column - 1, lastLine - 1, text) as Promise<never>;
  };
  provideHelp(ask, host);
  provideNavigation(ask, models);
  provideEdits(ask, models, host);
  provideStructure(ask);
}

function provideHelp(ask: Ask, host: Host): void {
  languages.registerCompletionItemProvider(ULP, {
    triggerCharacters: [".", '"', "#", "/"],
    async provideCompletionItems(model, position) {
      const answer = await ask("complete", model, position);
      if (!answer) return undefined;
      const suggestions = answer.items.map((item, rank) => ({
        label: { label: item.label, description: item.detail },
        kind: languages.CompletionItemKind[item.kind],
        detail: item.detail,
        documentation: { value: item.about },
        insertText: item.snippet ?? item.text ?? item.label,
        insertTextRules: languages.CompletionItemInsertTextRule[item.snippet ? "InsertAsSnippet" : "None"],
        sortText: String(rank).padStart(4, "0"),
        range: toRange(answer.range),
        ...(item.snippet?.includes("($") && { command: { id: "editor.action.triggerParameterHints", title: "" } }),
      }));
      return { suggestions, incomplete: answer.isPartial };
    },
  });
  const reference = `${location.origin}${location.pathname}#/reference/`;
  languages.registerHoverProvider(ULP, {
    async provideHover(model, position) {
      const hover = await ask("hover", model, position);
      if (!hover) return undefined;
      const value = hover.expression && (await host.evaluate(hover.expression));
      const parts = [
        value && codeBlock(`${hover.expression} = ${value}`),
        codeBlock(hover.signature),
        [hover.about, hover.reference && `[Reference](${reference}${hover.reference})`].filter(Boolean).join("\n\n"),
      ];
      return { range: toRange(hover.range), contents: parts.flatMap((part) => (part ? [{ value: part }] : [])) };
    },
  });
  editor.registerLinkOpener({
    open({ path, fragment }) {
      const isOurs = path === Uri.parse(reference).path && fragment.startsWith("/reference/");
      if (isOurs) location.hash = fragment;
      return isOurs;
    },
  });
  languages.registerSignatureHelpProvider(ULP, {
    signatureHelpTriggerCharacters: ["(", ","],
    signatureHelpRetriggerCharacters: [")"],
    async provideSignatureHelp(model, position) {
      const help = await ask("signatures", model, position);
      if (!help) return undefined;
      const signatures = help.overloads.map(({ label, about, parameters, activeParameter }) => ({
        label,
        documentation: { value: about },
        parameters: parameters.map((offsets) => ({ label: offsets })),
        activeParameter,
      }));
      return { value: { signatures, activeSignature: help.active, activeParameter: 0 }, dispose() {} };
    },
  });
}

/** The fence is longer than any run of backticks in the code, which thus stays text. */
function codeBlock(code: string): string {
  const fence = `\`\`\`${code.replace(/[^`]/g, "")}`;
  return `${fence}${ULP}\n${code}\n${fence}`;
}

/** Monaco can show or edit only files that have a model. */
function locate(models: Models, { path, range }: Place): { uri: Uri; range: IRange }[] {
  const model = models.get(path);
  return model ? [{ uri: model.uri, range: toRange(range) }] : [];
}

function provideNavigation(ask: Ask, models: Models): void {
  languages.registerDefinitionProvider(ULP, {
    async provideDefinition(model, position) {
      const place = await ask("definition", model, position);
      return place && locate(models, place);
    },
  });
  languages.registerReferenceProvider(ULP, {
    provideReferences: async (model, position) =>
      (await ask("references", model, position))?.flatMap((place) => locate(models, place)),
  });
  languages.registerDocumentHighlightProvider(ULP, {
    provideDocumentHighlights: async (model, position) =>
      (await ask("occurrences", model, position))?.map((range) => ({ range: toRange(range) })),
  });
}

function provideEdits(ask: Ask, models: Models, host: Host): void {
  const workspaceEdit = (edits: Edit[]): languages.WorkspaceEdit => ({
    edits: edits.flatMap((edit) =>
      locate(models, edit).map(({ uri, range }) => ({
        resource: uri,
        textEdit: { range, text: edit.text },
        versionId: editor.getModel(uri)?.getVersionId(),
      })),
    ),
  });
  const failed = { Err: "The engine did not answer. Try again." };
  languages.registerRenameProvider(ULP, {
    async resolveRenameLocation(model, position) {
      const answer = (await ask("prepareRename", model, position)) ?? failed;
      if ("Err" in answer) throw new Error(answer.Err);
      return { range: toRange(answer.Ok), text: model.getValueInRange(toRange(answer.Ok)) };
    },
    async provideRenameEdits(model, position, name) {
      const answer = (await ask("rename", model, position, name)) ?? failed;
      return "Ok" in answer ? workspaceEdit(answer.Ok) : { edits: [], rejectReason: answer.Err };
    },
  });
  languages.registerCodeActionProvider(ULP, {
    async provideCodeActions(model, range, { markers }) {
      const actions = ((await ask("fixes", model, range.getStartPosition())) ?? []).map((fix) => ({
        title: fix.title,
        kind: "quickfix",
        isPreferred: true,
        diagnostics: markers.filter((marker) => toRange(fix.range).equalsRange(marker)),
        edit: workspaceEdit([fix.edit]),
      }));
      return { actions, dispose() {} };
    },
  });
  languages.registerDocumentFormattingEditProvider(ULP, {
    async provideDocumentFormattingEdits(model) {
      const answer = (await ask("format", model)) ?? failed;
      if ("Err" in answer) host.say(answer.Err);
      return "Ok" in answer ? [{ range: model.getFullModelRange(), text: answer.Ok }] : [];
    },
  });
}

function provideStructure(ask: Ask): void {
  const toSymbol = (heading: Heading): languages.DocumentSymbol => ({
    name: heading.name,
    detail: heading.detail,
    kind: languages.SymbolKind[heading.kind],
    tags: [],
    range: toRange(heading.range),
    selectionRange: toRange(heading.nameRange),
    children: heading.children.map(toSymbol),
  });
  languages.registerDocumentSymbolProvider(ULP, {
    provideDocumentSymbols: async (model) => (await ask("outline", model))?.map(toSymbol),
  });
  languages.registerFoldingRangeProvider(ULP, {
    provideFoldingRanges: async (model) =>
      (await ask("folds", model))?.map(({ first, last, isComment }) => ({
        start: first + 1,
        end: last + 1,
        ...(isComment && { kind: languages.FoldingRangeKind.Comment }),
      })),
  });
  languages.registerInlayHintsProvider(ULP, {
    async provideInlayHints(model, range) {
      const hints = ((await ask("hints", model, range)) ?? [])
        .map(({ position, text }) => ({ position: toPosition(position), label: text, paddingRight: true }))
        .filter(({ position }) => range.containsPosition(position));
      return { hints, dispose() {} };
    },
  });
  // New tokens for a whole file would make Monaco match all of its brackets again.
  languages.registerDocumentRangeSemanticTokensProvider(ULP, {
    getLegend: () => ({ tokenTypes: COLOURS, tokenModifiers: [] }),
    async provideDocumentRangeSemanticTokens(model, range) {
      const data = await ask("colours", model, range);
      return data && { data };
    },
  });
}

// Teaches Monaco the brackets and comments of ULP, and hands its lines to the engine's lexer.

import { languages } from "./monaco.ts";

export const ULP = "ulp";

/** `Highlighter` in `web/features/editor/src/monaco.rs`. */
export interface Highlighter {
  /** Adds the line's tokens, and returns the delimiter that the line leaves open. */
  tokenize(open: string, line: string, tokens: languages.IToken[]): string;
}

class LineState implements languages.IState {
  readonly open: string;

  constructor(open: string) {
    this.open = open;
  }

  clone(): LineState {
    return this;
  }

  equals(other: LineState): boolean {
    return other.open === this.open;
  }
}

export function registerLanguage(highlighter: Highlighter): void {
  const brackets: languages.CharacterPair[] = [["{", "}"], ["[", "]"], ["(", ")"]];
  const pairs: languages.CharacterPair[] = [...brackets, ['"', '"'], ["'", "'"]];
  languages.register({ id: ULP });
  languages.setLanguageConfiguration(ULP, {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    wordPattern: /#?\w+/g,
  });
  languages.setTokensProvider(ULP, {
    getInitialState: () => new LineState(""),
    tokenize(line, state: LineState) {
      const tokens: languages.IToken[] = [];
      return { tokens, endState: new LineState(highlighter.tokenize(state.open, line, tokens)) };
    },
  });
}

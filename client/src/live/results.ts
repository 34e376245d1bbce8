// The results of evaluations, shown at the ends of lines.
import {
  ThemeColor,
  window,
  workspace,
  type DecorationOptions,
  type Disposable,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditorDecorationType,
  type Uri,
} from "vscode";
import { oneLine, tooltip } from "../text";

export interface Result {
  kind: "value" | "error";
  text: string;
  /** What a hover shows. */
  detail: string;
}

interface Mark extends Result {
  /** Where its line starts, and what the line said when it ran. */
  offset: number;
  lineText: string;
}

const SIGNS = { value: "⇒", error: "✗" };

function decorationType(color: string): TextEditorDecorationType {
  return window.createTextEditorDecorationType({ after: { color: new ThemeColor(color), margin: "0 0 0 2ch" } });
}

export class Results implements Disposable {
  private readonly marks = new Map<TextDocument, Mark[]>();
  private readonly types = {
    value: decorationType("debugConsole.infoForeground"),
    error: decorationType("editorError.foreground"),
  };
  private readonly subscriptions = [
    ...Object.values(this.types),
    workspace.onDidChangeTextDocument((event) => this.followEdit(event)),
    workspace.onDidCloseTextDocument((document) => this.marks.delete(document)),
    window.onDidChangeVisibleTextEditors(() => this.paint()),
  ];

  /** A line has one result: the latest. */
  show(document: TextDocument, lineNumber: number, result: Result): void {
    const line = document.lineAt(Math.min(lineNumber, document.lineCount - 1));
    const offset = document.offsetAt(line.range.start);
    const others = (this.marks.get(document) ?? []).filter((mark) => mark.offset !== offset);
    this.marks.set(document, [...others, { ...result, offset, lineText: line.text }]);
    this.paint();
  }

  clear(isStale: (uri: Uri, result: Result) => boolean = () => true): void {
    for (const [document, marks] of this.marks) {
      const kept = marks.filter((mark) => !isStale(document.uri, mark));
      this.marks.set(document, kept);
    }
    this.paint();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** A result moves with its line, and goes when the line says something else. */
  private followEdit({ document, contentChanges }: TextDocumentChangeEvent): void {
    const marks = this.marks.get(document);
    if (marks === undefined || marks.length === 0) return;
    for (const { rangeOffset, rangeLength, text } of contentChanges) {
      const later = marks.filter((mark) => mark.offset >= rangeOffset + rangeLength);
      for (const mark of later) mark.offset += text.length - rangeLength;
    }
    const intact = marks.filter((mark) => {
      const start = document.positionAt(mark.offset);
      return start.character === 0 && document.lineAt(start).text === mark.lineText;
    });
    this.marks.set(document, intact);
    this.paint();
  }

  private paint(): void {
    for (const editor of window.visibleTextEditors) {
      const marks = this.marks.get(editor.document);
      if (marks === undefined) continue;
      for (const kind of ["value", "error"] as const) {
        const decorations = marks.filter((mark) => mark.kind === kind).map((mark) => decorate(editor.document, mark));
        editor.setDecorations(this.types[kind], decorations);
      }
    }
  }
}

function decorate(document: TextDocument, mark: Mark): DecorationOptions {
  const { range } = document.lineAt(document.positionAt(mark.offset));
  const isQuiet = mark.kind === "value" && mark.text === "";
  // The editor would run ordinary spaces together.
  const contentText = isQuiet ? "✓" : `${SIGNS[mark.kind]} ${oneLine(mark.text)}`.replaceAll(" ", "\u00a0");
  return {
    range: range.with(range.end),
    hoverMessage: isQuiet ? "The result is empty." : tooltip(mark.detail),
    renderOptions: { after: { contentText } },
  };
}

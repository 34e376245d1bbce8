import type { Range } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { scriptText } from "../../analysis/files/decoding";
import { readSource } from "../../analysis/files/reading";
import { catalogOfFile } from "../../analysis/workspace/projects";
import type { Catalog } from "../../catalog";
import type { Span } from "../../syntax/tree";
import { pathOf, type Session } from "../session";

/** A document as Tcl reads it: as the editor has it if it is open, and otherwise as it is on disk. */
export class SourceText {
  readonly text: string;

  private constructor(
    readonly document: TextDocument,
    private readonly session: Session,
  ) {
    this.text = scriptText(document.getText());
  }

  static read(session: Session, uri: string): SourceText | { reason: string } {
    const open = session.documents.get(uri);
    if (open !== undefined) return new SourceText(open, session);
    const { scheme, fsPath } = URI.parse(uri);
    const source = scheme === "file" ? readSource(fsPath) : { reason: "it is not open" };
    return "text" in source ? new SourceText(TextDocument.create(uri, "tcl", 0, source.text), session) : source;
  }

  get catalog(): Catalog {
    const path = pathOf(this.document.uri);
    return catalogOfFile(this.session.workspace.projectAt(path), path, this.text);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  spanOf(range: Range): Span {
    const offsets = [range.start, range.end].map((end) => Math.min(this.document.offsetAt(end), this.text.length));
    return { start: Math.min(...offsets), end: Math.max(...offsets) };
  }
}

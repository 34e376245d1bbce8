import type { Range } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { scriptText } from "../../analysis/files/decoding";
import { readSource } from "../../analysis/files/reading";
import { catalogFor, detectDialects, isDialect, type Catalog } from "../../catalog";
import type { Span } from "../../syntax/tree";
import type { Session } from "../session";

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
    const { uri } = this.document;
    const configured = this.session.settingsFor(uri).dialects.filter(isDialect);
    return catalogFor({ dialects: detectDialects(URI.parse(uri).path, this.text, configured) });
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  spanOf(range: Range): Span {
    const offsets = [range.start, range.end].map((end) => Math.min(this.document.offsetAt(end), this.text.length));
    return { start: Math.min(...offsets), end: Math.max(...offsets) };
  }
}

import { setTimeout as delay } from "node:timers/promises";
import {
  CodeActionKind,
  DiagnosticSeverity,
  DiagnosticTag,
  type CodeAction,
  type Connection,
  type Diagnostic as ProtocolDiagnostic,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { diagnoseSettings } from "../../analysis/diagnostics/configuration";
import { diagnose, inspectSection, withSeverities } from "../../analysis/diagnostics/diagnose";
import type { Diagnostic } from "../../analysis/diagnostics/finding";
import { quickFixes } from "../../analysis/features/quick-fixes";
import { LARGEST_INDEXED_BYTES, MOST_SHOWN_DIAGNOSTICS } from "../../analysis/limits";
import type { Severity } from "../../analysis/settings/settings";
import { LineIndex } from "../../syntax/lines";
import type { Feature } from "../feature";
import { SLICE_MS } from "../indexer";
import { isTclDocument, type Session } from "../session";
import { answer, rangeOf, spanOf } from "./requests";

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};
/** An edit is often followed at once by a request for completion, which should not queue behind diagnostics. */
const HEAD_START_MS = 5;
const MOST_FIXED_DIAGNOSTICS = 50;

export const diagnostics: Feature = {
  capabilities: { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } },

  register(connection, session) {
    const publisher = new Publisher(connection, session);
    session.indexer.onIdle(() => publisher.start());
    session.documents.onDidChangeContent(({ document }) => publisher.interrupt(document));
    session.documents.onDidClose(({ document }) => publisher.clear(document));
    connection.onCodeAction((parameters) =>
      answer(session, "quick", parameters, ({ resolution, file }) => {
        const { uri } = parameters.textDocument;
        const { start, end } = spanOf(file, parameters.range);
        // Editors ask at each move of the cursor, which must not wait for a very large file to be diagnosed.
        const all = file.text.length > LARGEST_INDEXED_BYTES ? publisher.current(uri) : diagnose(resolution, file);
        const here = all.filter((one) => one.start <= end && start <= one.end).slice(0, MOST_FIXED_DIAGNOSTICS);
        return here.flatMap((diagnostic) =>
          quickFixes(resolution, file, diagnostic).map((fix): CodeAction => ({
            title: fix.title,
            kind: CodeActionKind.QuickFix,
            diagnostics: [toProtocol(file, diagnostic)],
            isPreferred: fix === diagnostic.fixes?.[0],
            edit: { changes: { [uri]: fix.edits.map((edit) => ({ range: rangeOf(file, edit), newText: edit.text })) } },
          })),
        );
      }),
    );
  },
};

/** Diagnoses the open documents in slices, the last edited first, and gives up as soon as anything changes. */
class Publisher {
  private round = 0;
  private lastEdited: TextDocument | undefined = undefined;
  private readonly published = new Map<string, { json: string; diagnostics: Diagnostic[]; version?: number }>();
  private settingsUris: string[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  start(): void {
    void this.publishAll(++this.round);
  }

  interrupt(document: TextDocument): void {
    this.round++;
    this.lastEdited = document;
  }

  clear({ uri }: TextDocument): void {
    this.round++;
    if (this.settingsUris.includes(uri)) return;
    this.published.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** What was published for the text that the document has now. */
  current(uri: string): Diagnostic[] {
    const published = this.published.get(uri);
    return published !== undefined && published.version === this.session.documents.get(uri)?.version
      ? published.diagnostics
      : [];
  }

  private async publishAll(round: number): Promise<void> {
    await delay(HEAD_START_MS);
    await this.session.indexer.giveWay();
    if (round !== this.round) return;
    this.publishSettings();
    const documents = this.session.documents.all().filter(isTclDocument);
    for (const document of documents.sort((a, b) => Number(b === this.lastEdited) - Number(a === this.lastEdited))) {
      try {
        if (round === this.round) await this.publishDocument(document, round);
      } catch (error) {
        this.connection.console.error(`${document.uri}: ${(error as Error).stack}`);
      }
    }
  }

  private async publishDocument(document: TextDocument, round: number): Promise<void> {
    const { workspace } = this.session;
    const file = this.session.openFile(document);
    // There is work only if the same file is open under another name too.
    workspace.settle();
    let deadline = performance.now() + SLICE_MS;
    for (const section of file.sections) {
      inspectSection(workspace.resolution, section);
      if (performance.now() < deadline) continue;
      await this.session.indexer.giveWay();
      if (round !== this.round || workspace.backlog > 0) return;
      deadline = performance.now() + SLICE_MS;
    }
    this.send(document.uri, file, diagnose(workspace.resolution, file), document.version);
  }

  private publishSettings(): void {
    const before = this.settingsUris;
    this.settingsUris = [];
    for (const project of this.session.workspace.allProjects()) {
      const found = withSeverities(diagnoseSettings(project), project.settings);
      if (project.file === undefined || found.length === 0) continue;
      const uri = URI.file(project.file.path).toString();
      this.settingsUris.push(uri);
      this.send(uri, { lines: new LineIndex(project.file.text) }, found);
    }
    for (const uri of before) if (!this.settingsUris.includes(uri)) this.send(uri, { lines: new LineIndex("") }, []);
  }

  private send(uri: string, file: { lines: LineIndex }, all: Diagnostic[], version?: number): void {
    const gravest = all.toSorted((first, second) => SEVERITIES[first.severity] - SEVERITIES[second.severity]);
    const shown = all.length > MOST_SHOWN_DIAGNOSTICS ? gravest.slice(0, MOST_SHOWN_DIAGNOSTICS) : all;
    const parameters = { uri, version, diagnostics: shown.map((diagnostic) => toProtocol(file, diagnostic)) };
    const json = JSON.stringify(parameters);
    if (this.published.get(uri)?.json !== json) void this.connection.sendDiagnostics(parameters);
    this.published.set(uri, { json, diagnostics: shown, version });
  }
}

function toProtocol(file: { lines: LineIndex }, diagnostic: Diagnostic): ProtocolDiagnostic {
  const { code, message, severity } = diagnostic;
  const tags = code === "unused-variable" ? [DiagnosticTag.Unnecessary] : undefined;
  return { range: rangeOf(file, diagnostic), severity: SEVERITIES[severity], code, source: "tclscope", message, tags };
}

import { basename } from "node:path";
import {
  SymbolKind,
  type CallHierarchyItem,
  type DocumentSymbol,
  type SymbolInformation,
} from "vscode-languageserver/node";
import { callableAt, incomingCalls, outgoingCalls } from "../../analysis/features/call-hierarchy";
import { findSymbols, outline, symbolOfCommand, type OutlineSymbol } from "../../analysis/features/outline";
import type { CommandDeclaration } from "../../analysis/model/declarations";
import { SourceFile } from "../../analysis/source/source-file";
import type { Feature } from "../feature";
import type { Session } from "../session";
import { answer, locationOf, rangeOf, resolutionOf } from "./requests";

const KINDS: Record<OutlineSymbol["kind"], SymbolKind> = {
  proc: SymbolKind.Function,
  alias: SymbolKind.Function,
  rename: SymbolKind.Function,
  ensemble: SymbolKind.Function,
  method: SymbolKind.Method,
  class: SymbolKind.Class,
  object: SymbolKind.Object,
  namespace: SymbolKind.Namespace,
  variable: SymbolKind.Variable,
  field: SymbolKind.Field,
};

export const symbols: Feature = {
  capabilities: { documentSymbolProvider: true, workspaceSymbolProvider: true },

  register(connection, session) {
    connection.onDocumentSymbol((parameters) =>
      answer(session, "quick", parameters, ({ file }) => {
        const takesTree = session.clientCapabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
        const roots = outline(file);
        return takesTree
          ? roots.map(toDocumentSymbol)
          : roots.flatMap(flatten).map((one) => toInformation(session, one));
      }),
    );
    connection.onWorkspaceSymbol(async ({ query }) =>
      findSymbols(await resolutionOf(session, "complete"), query).map((symbol) => toInformation(session, symbol)),
    );
  },
};

export const callHierarchy: Feature = {
  capabilities: { callHierarchyProvider: true },

  register({ languages: { callHierarchy: hierarchy } }, session) {
    const atItem = ({ uri, selectionRange }: CallHierarchyItem): Parameters<typeof answer>[2] => ({
      textDocument: { uri },
      position: selectionRange.end,
    });
    hierarchy.onPrepare((parameters) =>
      answer(session, "complete", parameters, ({ resolution, file, offset }) => {
        const items = callableAt(resolution, file, offset).map((declaration) => toItem(session, declaration));
        return items.length === 0 ? null : items;
      }),
    );
    hierarchy.onIncomingCalls(({ item }) =>
      answer(session, "complete", atItem(item), ({ resolution, file, offset }) =>
        incomingCalls(resolution, callableAt(resolution, file, offset)).map(({ party, spans }) => ({
          from: toItem(session, party),
          fromRanges: spans.map((span) => rangeOf(party instanceof SourceFile ? party : party.section.file, span)),
        })),
      ),
    );
    hierarchy.onOutgoingCalls(({ item }) =>
      answer(session, "complete", atItem(item), ({ resolution, file, offset }) =>
        callableAt(resolution, file, offset)
          .filter(({ section, end }) => section.file === file && section.offset + end === offset)
          .flatMap((caller) => outgoingCalls(resolution, caller))
          .map(({ party, spans }) => ({
            to: toItem(session, party),
            fromRanges: spans.map((span) => rangeOf(file, span)),
          })),
      ),
    );
  },
};

function toDocumentSymbol(symbol: OutlineSymbol): DocumentSymbol {
  const { name, detail, kind, file, extent, children } = symbol;
  const ranges = { range: rangeOf(file, extent), selectionRange: rangeOf(file, symbol) };
  return { name, detail, kind: KINDS[kind], ...ranges, children: children.map(toDocumentSymbol) };
}

function flatten(symbol: OutlineSymbol): OutlineSymbol[] {
  return [symbol, ...symbol.children.flatMap(flatten)];
}

function toInformation(session: Session, symbol: OutlineSymbol): SymbolInformation {
  const { name, kind, container } = symbol;
  return { name, kind: KINDS[kind], containerName: container || undefined, location: locationOf(session, symbol) };
}

function toItem(session: Session, party: CommandDeclaration | SourceFile): CallHierarchyItem {
  if (party instanceof SourceFile) {
    const range = rangeOf(party, { start: 0, end: 0 });
    return {
      name: basename(party.path),
      kind: SymbolKind.File,
      uri: session.uriOf(party),
      range,
      selectionRange: range,
    };
  }
  const symbol = symbolOfCommand(party);
  const { name, kind, range, selectionRange } = toDocumentSymbol(symbol);
  return { name, kind, detail: symbol.container || undefined, uri: session.uriOf(symbol.file), range, selectionRange };
}

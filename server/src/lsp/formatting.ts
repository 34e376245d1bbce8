import {
  MessageType,
  ShowMessageNotification,
  type FormattingOptions,
  type TextEdit,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { format, formatOnType, type Formatting } from "../analysis/format/format";
import type { Style } from "../analysis/format/layout";
import { styleOf } from "../analysis/format/style";
import type { Catalog } from "../catalog";
import type { Feature } from "./feature";

interface FormattingRequest {
  textDocument: { uri: string };
  options: FormattingOptions;
}

type Formatter = (document: TextDocument, catalog: Catalog, style: Style) => Formatting;

export const formatting: Feature = {
  capabilities: {
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: "}", moreTriggerCharacter: ["\n"] },
  },

  register(connection, session) {
    async function answer(
      { textDocument: { uri }, options }: FormattingRequest,
      formatter: Formatter,
    ): Promise<TextEdit[]> {
      await session.configured;
      const document = session.documents.get(uri);
      if (document === undefined) return [];
      const { project, catalog } = session.openFile(document);
      const { edits, refusal } = formatter(document, catalog, styleOf(project.settings.format, options));
      if (refusal !== undefined) {
        const message = `Not formatted: ${refusal.message} (line ${document.positionAt(refusal.offset).line + 1}).`;
        void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
      }
      return edits.map(({ start, end, text }) => ({
        range: { start: document.positionAt(start), end: document.positionAt(end) },
        newText: text,
      }));
    }

    connection.onDocumentFormatting((request) =>
      answer(request, (document, catalog, style) => format(document.getText(), catalog, style)),
    );
    connection.onDocumentRangeFormatting((request) =>
      answer(request, (document, catalog, style) => {
        const range = { start: document.offsetAt(request.range.start), end: document.offsetAt(request.range.end) };
        return format(document.getText(), catalog, style, range);
      }),
    );
    connection.onDocumentOnTypeFormatting((request) =>
      answer(request, (document, catalog, style) => {
        const caret = document.offsetAt(request.position);
        // Syntax errors are normal while typing, so a refusal is not worth a message.
        return { edits: formatOnType(document.getText(), catalog, style, caret, request.ch).edits };
      }),
    );
  },
};

import { MarkupKind } from "vscode-languageserver/node";
import { hover as hoverAt } from "../../analysis/features/hover";
import { liveValueBlocks } from "../evaluation/live-hover";
import type { Feature } from "../feature";
import { codeBlock, plainText } from "../markdown";
import { answer, rangeOf } from "./requests";

export const hover: Feature = {
  capabilities: { hoverProvider: true },

  register(connection, session) {
    connection.onHover(async (parameters) => {
      const request = await answer(session, "quick", parameters, (asked) => asked);
      const found = request && hoverAt(request.resolution, request.file, request.offset);
      if (!request || !found) return null;
      const range = rangeOf(request.file, found);
      const blocks = found.passages.map(({ kind, text }) => (kind === "code" ? codeBlock(text) : plainText(text)));
      blocks.push(...(await liveValueBlocks(session, parameters.textDocument.uri, request)));
      return { contents: { kind: MarkupKind.Markdown, value: blocks.join("\n\n") }, range };
    });
  },
};

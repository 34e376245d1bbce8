import { MarkupKind } from "vscode-languageserver/node";
import { hover as hoverAt } from "../../analysis/features/hover";
import type { Feature } from "../feature";
import { codeBlock, plainText } from "../markdown";
import { answer, rangeOf } from "./requests";

export const hover: Feature = {
  capabilities: { hoverProvider: true },

  register(connection, session) {
    connection.onHover((parameters) =>
      answer(session, "quick", parameters, ({ resolution, file, offset }) => {
        const found = hoverAt(resolution, file, offset);
        if (found === undefined) return null;
        const blocks = found.passages.map(({ kind, text }) => (kind === "code" ? codeBlock(text) : plainText(text)));
        return { contents: { kind: MarkupKind.Markdown, value: blocks.join("\n\n") }, range: rangeOf(file, found) };
      }),
    );
  },
};

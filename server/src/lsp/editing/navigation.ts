import { DocumentHighlightKind } from "vscode-languageserver/node";
import { definitions } from "../../analysis/features/definition";
import { highlights, references } from "../../analysis/features/references";
import type { Feature } from "../feature";
import { answer, locationOf, rangeOf } from "./requests";

export const navigation: Feature = {
  capabilities: { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true },

  register(connection, session) {
    connection.onDefinition((parameters) =>
      answer(session, "complete", parameters, ({ resolution, file, offset }) =>
        definitions(resolution, file, offset).map((location) => locationOf(session, location)),
      ),
    );
    connection.onReferences((parameters) =>
      answer(session, "complete", parameters, ({ resolution, file, offset }) =>
        references(resolution, file, offset)
          .filter(({ kind }) => kind !== "declaration" || parameters.context?.includeDeclaration !== false)
          .map((location) => locationOf(session, location)),
      ),
    );
    connection.onDocumentHighlight((parameters) =>
      answer(session, "quick", parameters, ({ resolution, file, offset }) =>
        highlights(resolution, file, offset).map((reference) => ({
          range: rangeOf(file, reference),
          kind: reference.kind === "read" ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
        })),
      ),
    );
  },
};

import { LSPErrorCodes, ResponseError, type TextEdit } from "vscode-languageserver/node";
import { Refusal } from "../../analysis/features/refusal";
import { planRename, type Renaming } from "../../analysis/features/rename";
import type { Feature } from "../feature";
import { answer, rangeOf, type Request } from "./requests";

export const rename: Feature = {
  capabilities: { renameProvider: { prepareProvider: true } },

  register(connection, session) {
    connection.onPrepareRename((parameters) =>
      answer(session, "complete", parameters, (request) => {
        const { origin } = plan(request);
        return { range: rangeOf(origin.file, origin), placeholder: origin.file.text.slice(origin.start, origin.end) };
      }),
    );
    connection.onRenameRequest((parameters) =>
      answer(session, "complete", parameters, (request) => {
        const changes: Record<string, TextEdit[]> = {};
        for (const place of plan(request, parameters.newName).places) {
          (changes[session.uriOf(place.file)] ??= []).push({
            range: rangeOf(place.file, place),
            newText: parameters.newName,
          });
        }
        return { changes };
      }),
    );
  },
};

function plan({ resolution, file, offset }: Request, newName?: string): Renaming {
  try {
    return planRename(resolution, file, offset, newName);
  } catch (error) {
    throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}

import { CompletionItemKind, type SignatureInformation } from "vscode-languageserver/node";
import { completion as complete } from "../../analysis/features/completion";
import type { Proposal } from "../../analysis/features/proposals";
import { signatures, type Signature } from "../../analysis/features/signature-help";
import type { Feature } from "../feature";
import { answer, rangeOf } from "./requests";

const KINDS: Record<Proposal["kind"], CompletionItemKind> = {
  command: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  class: CompletionItemKind.Class,
  variable: CompletionItemKind.Variable,
  key: CompletionItemKind.Field,
  option: CompletionItemKind.Property,
  keyword: CompletionItemKind.Keyword,
  namespace: CompletionItemKind.Module,
  package: CompletionItemKind.Module,
};

export const completion: Feature = {
  capabilities: {
    completionProvider: { triggerCharacters: ["$", ":", "-", "("] },
    signatureHelpProvider: { triggerCharacters: [" "] },
  },

  register(connection, session) {
    connection.onCompletion((parameters) =>
      answer(session, "quick", parameters, ({ resolution, file, offset }) => {
        const { span, proposals, isIncomplete } = complete(resolution, file, offset);
        const range = rangeOf(file, span);
        const items = proposals.map(({ label, kind, detail, documentation }) => ({
          label,
          kind: KINDS[kind],
          detail,
          documentation: documentation?.() || undefined,
          textEdit: { range, newText: label },
        }));
        return { isIncomplete, items };
      }),
    );
    connection.onSignatureHelp((parameters) =>
      answer(session, "quick", parameters, ({ resolution, file, offset }) => {
        const found = signatures(resolution, file, offset).map(toInformation);
        if (found.length === 0) return null;
        return { signatures: found, activeSignature: 0, activeParameter: found[0].activeParameter };
      }),
    );
  },
};

function toInformation({ command, parameters, documentation, active }: Signature): SignatureInformation {
  let label = command;
  const places = parameters.map((parameter) => {
    label += ` ${parameter}`;
    return { label: [label.length - parameter.length, label.length] as [number, number] };
  });
  return {
    label,
    parameters: places,
    documentation: documentation || undefined,
    activeParameter: active ?? parameters.length,
  };
}

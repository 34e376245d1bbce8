import { EvaluatableExpression, type EvaluatableExpressionProvider } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { askServer } from "../source-requests";

/** Tells the debugger's hover to evaluate all of `$a($k)` or `${x}`, where it would take one word. */
export function referenceProvider(client: LanguageClient): EvaluatableExpressionProvider {
  return {
    async provideEvaluatableExpression(document, { line, character }) {
      const uri = document.uri.toString();
      const reference = await askServer(client, "tclscope/reference", { uri, position: { line, character } });
      if (reference === null) return undefined;
      return new EvaluatableExpression(client.protocol2CodeConverter.asRange(reference.range), reference.expression);
    },
  };
}

import type { Connection, ServerCapabilities } from "vscode-languageserver/node";
import type { Session } from "./session";

/** One thing that the server offers. To add one, write its file and list it in features.ts. */
export interface Feature {
  capabilities: ServerCapabilities;
  register(connection: Connection, session: Session): void;
}

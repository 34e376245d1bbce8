import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname } from "node:path";
import type { Connection } from "vscode-languageserver/node";
import { URI } from "vscode-uri";
import type { Session } from "../session";
import { LiveInterpreter } from "./live-interpreter";

/** The interpreters of a session: one for each workspace folder, and one for each document that is in none. */
export class LiveInterpreters {
  private static readonly bySession = new WeakMap<Session, LiveInterpreters>();
  private readonly running = new Map<string, LiveInterpreter>();

  static open(connection: Connection, session: Session): LiveInterpreters {
    const interpreters = new LiveInterpreters(connection, session);
    this.bySession.set(session, interpreters);
    return interpreters;
  }

  static of(session: Session): LiveInterpreters | undefined {
    return this.bySession.get(session);
  }

  private constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  find(uri: string): LiveInterpreter | undefined {
    return this.running.get(this.keyOf(uri));
  }

  findOrStart(uri: string): LiveInterpreter {
    const key = this.keyOf(uri);
    let interpreter = this.running.get(key);
    if (interpreter === undefined) {
      const hasConsole = this.session.clientCapabilities.experimental?.tclscopeConsole === true;
      const home = { directory: this.directoryOf(uri), hasConsole };
      interpreter = new LiveInterpreter(uri, home, this.connection, () => this.running.delete(key));
      this.running.set(key, interpreter);
    }
    return interpreter;
  }

  private folderOf(uri: string): string | undefined {
    return URI.parse(uri).scheme === "file" ? this.session.folderOf(uri) : undefined;
  }

  private keyOf(uri: string): string {
    return this.folderOf(uri) ?? URI.parse(uri).toString();
  }

  private directoryOf(uri: string): string {
    const { scheme, fsPath } = URI.parse(uri);
    const directory = this.folderOf(uri) ?? (scheme === "file" ? dirname(fsPath) : process.cwd());
    return existsSync(directory) ? directory : homedir();
  }
}

// Follows changes on disk: through the editor if it can watch files, and otherwise by watching the folders ourselves.
import { readdirSync, watch, type FSWatcher } from "node:fs";
import { basename, join, sep } from "node:path";
import { DidChangeWatchedFilesNotification } from "vscode-languageserver/node";
import { isSearchedFolder } from "../../analysis/files/discovery";
import type { Feature } from "../feature";
import { pathOf } from "../session";

/** The system limits how many watches one user has, and other programs need some too. */
const MOST_WATCHED_FOLDERS = 2000;
/** Saving a file makes several events. */
const SETTLING_MS = 50;

export const diskChanges: Feature = {
  capabilities: {},

  register(connection, session) {
    function takeNote(paths: Iterable<string>): void {
      for (const path of paths) session.workspace.changedOnDisk(path);
      session.indexer.wake();
    }

    const watcher = new FolderWatcher(takeNote);
    let isRegistered = false;
    connection.onDidChangeWatchedFiles(({ changes }) => takeNote(new Set(changes.map(({ uri }) => pathOf(uri)))));
    session.onFolders(() => {
      if (!session.clientCapabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
        return watcher.watch(session.folders);
      if (isRegistered) return;
      isRegistered = true;
      // Folders, stub files and scripts with a `#!` line can have any name.
      const watchers = [{ globPattern: "**/*" }];
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(() => watcher.watch(session.folders));
    });
  },
};

/** Watches each folder by itself, since a recursive watch on Linux takes one for every file, also in `.git`. */
class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();

  constructor(private readonly report: (paths: string[]) => void) {}

  watch(roots: readonly string[]): void {
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
    for (const root of roots) this.add(root);
  }

  private add(folder: string): void {
    if (this.watchers.has(folder) || this.watchers.size >= MOST_WATCHED_FOLDERS) return;
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      const watcher = watch(folder, { persistent: false }, (_event, name) => this.notice(join(folder, name ?? "")));
      this.watchers.set(
        folder,
        watcher.on("error", () => watcher.close()),
      );
      for (const entry of entries)
        if (entry.isDirectory() && isSearchedFolder(entry.name)) this.add(join(folder, entry.name));
    } catch {
      // It is a file, it is gone, or it cannot be read, which the index reports.
    }
  }

  private notice(path: string): void {
    if (this.changed.size === 0) setTimeout(() => this.settle(), SETTLING_MS).unref();
    this.changed.add(path);
  }

  private settle(): void {
    const paths = [...this.changed];
    this.changed.clear();
    for (const path of paths) {
      if (this.watchers.has(path)) this.drop(path);
      if (isSearchedFolder(basename(path))) this.add(path);
    }
    this.report(paths);
  }

  private drop(path: string): void {
    for (const [folder, watcher] of this.watchers) {
      if (folder !== path && !folder.startsWith(path + sep)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }
}

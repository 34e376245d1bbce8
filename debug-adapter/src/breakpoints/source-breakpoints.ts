// Breakpoints on lines and columns.
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Source } from "../../../server/src/inspection/types";
import type { Editor } from "../editor";
import { outlineOf, type Outline } from "../outline";
import { sourceKey } from "../paths";
import { DebugError, type CommandBreakpoint, type RuntimeControl } from "../runtime";
import { Trigger } from "./trigger";

type Place = Omit<CommandBreakpoint, "id" | "condition">;

interface Placed {
  trigger: Trigger;
  /** Where the user put it. */
  requested: DebugProtocol.SourceBreakpoint;
  /** The command that it stops at, or why there is none. */
  place: Place | string;
}

interface SourceEntry {
  source: Source;
  breakpoints: Placed[];
}

export class SourceBreakpoints {
  private readonly entries = new Map<string, SourceEntry>();
  /** The files that the program has loaded. Missing until there is a program, when any file may yet be it. */
  private loaded: Set<string> | undefined;

  constructor(private readonly editor: Editor) {}

  async set(
    request: DebugProtocol.SetBreakpointsArguments,
    runtime: RuntimeControl | undefined,
  ): Promise<DebugProtocol.Breakpoint[]> {
    const source = this.editor.readSource(request.source);
    const wanted = request.breakpoints ?? request.lines?.map((line) => ({ line })) ?? [];
    const outline = wanted.length === 0 ? "" : await outlineOf(source, runtime).catch(reasonOf);
    const previous = new Set(this.entries.get(sourceKey(source))?.breakpoints);
    const breakpoints = wanted.map((requested: DebugProtocol.SourceBreakpoint): Placed => {
      const place = typeof outline === "string" ? outline : this.place(outline, requested);
      const same = [...previous].find((old) => this.isSame(old, requested));
      if (same !== undefined) previous.delete(same);
      return { trigger: (same?.trigger ?? new Trigger()).configure(requested), requested, place };
    });
    const entry = { source, breakpoints };
    this.entries.set(sourceKey(source), entry);
    if (runtime !== undefined) await install(entry, runtime);
    return breakpoints.map((breakpoint) => this.describe(breakpoint, source));
  }

  async locations(
    request: DebugProtocol.BreakpointLocationsArguments,
    runtime: RuntimeControl | undefined,
  ): Promise<DebugProtocol.BreakpointLocation[]> {
    const { commands } = await outlineOf(this.editor.readSource(request.source), runtime);
    const { line, column = -1, endLine = line, endColumn = Infinity } = request;
    return commands
      .map((command) => this.editor.describePosition(command))
      .filter((position) => position.line > line || (position.line === line && position.column >= column))
      .filter((position) => position.line < endLine || (position.line === endLine && position.column <= endColumn));
  }

  /** A run begins, in which only the program is known to be loaded. */
  beginRun(program: string | undefined): void {
    for (const [key, { source }] of this.entries) if ("generated" in source) this.entries.delete(key);
    this.changeLoaded(new Set(program === undefined ? [] : [program]));
  }

  sourceLoaded(source: Source): void {
    if (!("path" in source) || this.loaded === undefined || this.loaded.has(source.path)) return;
    this.loaded.add(source.path);
    this.announce(this.entries.get(source.path));
  }

  async install(runtime: RuntimeControl): Promise<void> {
    for (const entry of this.entries.values()) await install(entry, runtime);
  }

  triggers(): Trigger[] {
    return [...this.entries.values()].flatMap((entry) => entry.breakpoints.map(({ trigger }) => trigger));
  }

  private changeLoaded(loaded: Set<string>): void {
    const changed = [...this.entries].filter(([path, { source }]) => this.isLoaded(source) !== loaded.has(path));
    this.loaded = loaded;
    for (const [, entry] of changed) this.announce(entry);
  }

  private announce(entry: SourceEntry | undefined): void {
    if (entry === undefined) return;
    for (const breakpoint of entry.breakpoints) {
      this.editor.event("breakpoint", { reason: "changed", breakpoint: this.describe(breakpoint, entry.source) });
    }
  }

  private isLoaded(source: Source): boolean {
    return "generated" in source || this.loaded === undefined || this.loaded.has(source.path);
  }

  /** An editor sends a breakpoint back either where the user put it or where it was moved to. */
  private isSame({ requested, place }: Placed, { line, column }: DebugProtocol.SourceBreakpoint): boolean {
    const lines = [requested.line, typeof place === "string" ? undefined : this.editor.describePosition(place).line];
    return lines.includes(line) && requested.column === column;
  }

  private place(outline: Outline, { line, column }: DebugProtocol.SourceBreakpoint): Place | string {
    const command = outline.place(
      this.editor.readLine(line),
      column === undefined ? undefined : this.editor.readColumn(column),
    );
    if (command === undefined) return "There is no command on or after this line.";
    return { line: command.line, column: command.column, bodies: outline.copyableBodiesAround(command) };
  }

  private describe({ trigger, requested, place }: Placed, source: Source): DebugProtocol.Breakpoint {
    const { id, problem } = trigger;
    if (typeof place === "string")
      return { id, verified: false, reason: "failed", message: place, line: requested.line };
    const { line, column } = this.editor.describePosition(place);
    const where = { id, source: this.editor.describeSource(source), line, column };
    if (problem !== undefined) return { ...where, verified: false, reason: "failed", message: problem };
    if (this.isLoaded(source)) return { ...where, verified: true };
    return { ...where, verified: false, reason: "pending", message: "The program has not loaded this file yet." };
  }
}

function install({ source, breakpoints }: SourceEntry, runtime: RuntimeControl): Promise<void> {
  const placed = breakpoints.flatMap(({ trigger: { id, condition }, place }) =>
    typeof place === "string" ? [] : [{ id, condition, ...place }],
  );
  return runtime.setBreakpoints(source, placed);
}

function reasonOf(error: unknown): string {
  if (error instanceof DebugError) return error.message;
  throw error;
}

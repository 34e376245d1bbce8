import { EventEmitter, type Disposable } from "vscode";
import type { WatchHit } from "../../../server/src/lsp/evaluation/protocol";
import type { Interpreters } from "./interpreters";

export interface Watch {
  uri: string;
  name: string;
  /** The latest ones, oldest first. */
  hits: WatchHit[];
  hitCount: number;
}

const KEPT_HITS = 200;

/** The variables that the user watches, with their hits. A watch ends with its interpreter. */
export class Watches implements Disposable {
  private watches: Watch[] = [];
  private readonly change = new EventEmitter<void>();
  readonly onChange = this.change.event;
  private readonly subscriptions: Disposable[];

  constructor(private readonly interpreters: Interpreters) {
    this.subscriptions = [
      interpreters.onWatchHit((hit) => this.record(hit)),
      interpreters.onStateChange(({ uri, state }) => state === "stopped" && this.drop((watch) => watch.uri === uri)),
    ];
  }

  of(uri: string): Watch[] {
    return this.watches.filter((watch) => watch.uri === uri);
  }

  find(uri: string, name: string): Watch | undefined {
    return this.of(uri).find((watch) => watch.name === name);
  }

  async add(uri: string, name: string): Promise<void> {
    await this.interpreters.send("tclscope.watch", { uri, name });
    if (this.find(uri, name) === undefined) this.watches.push({ uri, name, hits: [], hitCount: 0 });
    this.change.fire();
  }

  async remove(uri: string, name: string): Promise<void> {
    await this.interpreters.send("tclscope.unwatch", { uri, name });
    this.drop((watch) => watch.uri === uri && watch.name === name);
  }

  clearHits(uri: string): void {
    for (const watch of this.of(uri)) Object.assign(watch, { hits: [], hitCount: 0 });
    this.change.fire();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private record(hit: WatchHit): void {
    const watch = this.find(hit.uri, hit.name);
    if (watch === undefined) return;
    watch.hitCount++;
    if (watch.hits.push(hit) > KEPT_HITS) watch.hits.shift();
    this.change.fire();
  }

  private drop(matches: (watch: Watch) => boolean): void {
    this.watches = this.watches.filter((watch) => !matches(watch));
    this.change.fire();
  }
}

import { EventEmitter, TreeItem, window, type Disposable, type Event, type TreeDataProvider } from "vscode";
import type { PartAddress } from "../../../server/src/lsp/evaluation/protocol";
import { throttled } from "../throttle";

/** A row of one of the views. The commands in its menus get it as their argument. */
export class Row extends TreeItem {
  children?: () => Row[] | Promise<Row[]>;
  /** The variable, or the part of one, that it stands for. */
  address?: PartAddress;
}

const REFRESH_MILLISECONDS = 100;

/** A view of rows, which is drawn again after any of the given events. */
export class RowView implements TreeDataProvider<Row>, Disposable {
  private readonly change = new EventEmitter<void>();
  readonly onDidChangeTreeData = this.change.event;
  readonly refresh = throttled(REFRESH_MILLISECONDS, () => this.change.fire());
  private readonly subscriptions: Disposable[];

  constructor(
    id: string,
    private readonly roots: () => Row[] | Promise<Row[]>,
    events: Event<unknown>[],
  ) {
    this.subscriptions = [window.registerTreeDataProvider(id, this), ...events.map((event) => event(this.refresh))];
  }

  getTreeItem(row: Row): Row {
    return row;
  }

  async getChildren(row?: Row): Promise<Row[]> {
    try {
      return await (row === undefined ? this.roots() : (row.children?.() ?? []));
    } catch (error) {
      // A variable may be gone by the time that its row is opened.
      return [Object.assign(new Row(""), { description: (error as Error).message })];
    }
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }
}

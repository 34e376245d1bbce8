// The tree of the Variables view for one stop. Whatever has many children is loaded in capped pages.
import type { DebugProtocol } from "@vscode/debugprotocol";
import { catalogFor } from "../../../server/src/catalog";
import type { Handle, Page, Scope, Value, Variable } from "../../../server/src/inspection/types";
import { References } from "../references";
import { DebugError } from "../runtime";
import type { StoppedProgram } from "../stopped-program";
import { countOf, labelOf } from "../wording";
import { describeArray, detailsOf, type Detail } from "./details";
import { previewOf, structureOf, structureOfText, wholeTextOf, withItem } from "./values";
import type { Shown, Steps, Structure } from "./values";

/** Where a row's value is kept: in a variable, or somewhere within its value. */
export interface Address {
  frame: Handle | undefined;
  path: string;
  steps: Steps;
}

interface Row {
  shown: DebugProtocol.Variable;
  address?: Address;
}

interface Children {
  indexed?: { count: number; load(page: Page): Promise<Row[]> };
  named?: { count?: number; load(): Promise<Row[]> };
  /** For a name that has no row, such as that of a variable that does not exist yet. */
  addressOf?(name: string): Address;
}

const PAGE_LIMIT = 5000;
const SCOPE_NAMES: Record<Scope["kind"], string> = {
  locals: "Locals",
  object: "Object",
  namespace: "Namespace",
  globals: "Globals",
};

export class VariableStore {
  private readonly parents = new References<Children & { listed: Map<string, Row> }>("variable");

  constructor(private readonly program: StoppedProgram) {}

  async scopes(frame: Handle): Promise<DebugProtocol.Scope[]> {
    const scopes = await this.program.runtime.scopes(frame);
    return scopes.map(({ handle, kind, owner }) => {
      const isGlobal = kind === "globals" || scopes.length === 1;
      const load = async (): Promise<Row[]> => {
        const variables = await this.program.runtime.variables(handle);
        return (isGlobal ? withTclsOwnLast(variables) : variables).map((variable) => this.variableRow(variable, frame));
      };
      const prefix = kind === "locals" ? "" : kind === "namespace" ? `${owner}::` : "::";
      const addressOf = (name: string): Address => ({ frame, path: prefix + name, steps: [] });
      return {
        name: owner === undefined || kind === "locals" ? SCOPE_NAMES[kind] : `${SCOPE_NAMES[kind]} ${owner}`,
        presentationHint: kind === "locals" ? "locals" : undefined,
        variablesReference: this.add({ named: { load }, addressOf: kind === "object" ? undefined : addressOf }),
        expensive: false,
      };
    });
  }

  async children(request: DebugProtocol.VariablesArguments): Promise<DebugProtocol.Variable[]> {
    const { variablesReference, filter, start = 0, count } = request;
    const { indexed, named, listed } = this.parents.get(variablesReference);
    const rows: Row[] = [];
    if (indexed !== undefined && filter !== "named") rows.push(...(await this.loadPage(indexed, start, count)));
    const isPaged = start > 0 || Boolean(count);
    if (named !== undefined && (filter === "named" || (filter === undefined && !(indexed && isPaged)))) {
      rows.push(...(await named.load()).slice(start, count ? start + count : undefined));
    }
    for (const row of rows) listed.set(row.shown.name, row);
    return rows.map((row) => row.shown);
  }

  /** Takes the name of a row, or the plain name of a link. */
  async addressOf(variablesReference: number, name: string): Promise<Address> {
    const parent = this.parents.get(variablesReference);
    if (parent.listed.size === 0) await this.children({ variablesReference });
    const row = parent.listed.get(name) ?? [...parent.listed].find(([label]) => label.startsWith(`${name} → `))?.[1];
    const address = row === undefined ? parent.addressOf?.(name) : row.address;
    if (address === undefined) throw new DebugError(`"${name}" is not a variable.`);
    return address;
  }

  async set({ variablesReference, name, value }: DebugProtocol.SetVariableArguments): Promise<Shown> {
    const address = await this.addressOf(variablesReference, name);
    const { frame, path, steps } = address;
    if (steps.length === 0) return this.assign(frame, path, value);
    const content = (await this.program.runtime.lookUp(frame, path))?.content;
    const whole = content?.kind === "scalar" ? await wholeTextOf(content.value, this.program.runtime) : "";
    await this.assign(frame, path, withItem(whole, steps, value));
    return this.showValue({ text: value }, address);
  }

  async assign(frame: Handle | undefined, path: string, text: string): Promise<Shown> {
    await this.program.changeableRuntime.setVariable(frame, path, text);
    // A write trace may have had the last word.
    const variable = await this.program.runtime.lookUp(frame, path);
    return variable === undefined ? this.showValue({ text }) : this.showVariable(variable, frame);
  }

  showVariable(variable: Variable, frame: Handle | undefined): Shown {
    const { content, path, link } = variable;
    const details = detailsOf(variable);
    if (content.kind === "scalar") return this.showValue(content.value, { frame, path, steps: [] }, details);
    const named = this.detailChildren(details);
    if (content.kind === "undefined") return this.show(link ? "(dangling)" : "(unset)", "undefined", { named });
    const load = async (page: Page): Promise<Row[]> =>
      (await this.program.runtime.arrayElements(content.handle, page)).map((element) =>
        this.variableRow(element, frame),
      );
    const addressOf = (key: string): Address => ({ frame, path: `${path}(${key})`, steps: [] });
    const indexed = content.count === 0 ? undefined : { count: content.count, load };
    return this.show(describeArray(content.count), "array", { indexed, named, addressOf });
  }

  showValue(value: Value, address?: Address, details: Detail[] = []): Shown {
    const structure = structureOf(value);
    if (structure === undefined && value.whole !== undefined && value.parsed === undefined) {
      const load = async (): Promise<Row[]> => [
        ...(await this.longTextRows(value, address)),
        ...this.detailRows(details),
      ];
      return this.show(previewOf(value), "string", { named: { load } });
    }
    const indexed = structure && this.itemChildren(structure, address);
    return this.show(previewOf(value), structure?.form ?? "string", { indexed, named: this.detailChildren(details) });
  }

  private show(value: string, type: string, children: Children): Shown {
    const { indexed, named } = children;
    if (indexed === undefined && named === undefined) return { value, type, variablesReference: 0 };
    const counts = { indexedVariables: indexed?.count, namedVariables: named?.count };
    return { value, type, variablesReference: this.add(children), ...counts };
  }

  private add(children: Children): number {
    return this.parents.add({ ...children, listed: new Map() });
  }

  /** What lies beyond the cap is not lost: a last row leads to it. */
  private async loadPage(indexed: NonNullable<Children["indexed"]>, start: number, count = 0): Promise<Row[]> {
    const wanted = Math.max(0, Math.min(count || Infinity, indexed.count - start));
    const rows = await indexed.load({ start, count: Math.min(wanted, PAGE_LIMIT) });
    if (wanted <= PAGE_LIMIT) return rows;
    const rest = {
      count: wanted - PAGE_LIMIT,
      load: (page: Page) => indexed.load({ start: start + PAGE_LIMIT + page.start, count: page.count }),
    };
    return [...rows, { shown: { name: "…", ...this.show(`${rest.count} more`, "", { indexed: rest }) } }];
  }

  private variableRow(variable: Variable, frame: Handle | undefined): Row {
    const { path, watchpoint } = variable;
    const attributes = [
      ...(watchpoint ? ["hasDataBreakpoint"] : []),
      ...(this.program.stop.inPast ? ["readOnly"] : []),
    ];
    const shown = {
      name: labelOf(variable),
      evaluateName: /^[\w:]+(\([\w.,/-]*\))?$/.test(path) ? `$${path}` : path.includes("}") ? undefined : `\${${path}}`,
      presentationHint: attributes.length > 0 ? { attributes } : undefined,
      ...this.showVariable(variable, frame),
    };
    return { shown, address: { frame, path, steps: [] } };
  }

  private itemChildren(structure: Structure, parent: Address | undefined): NonNullable<Children["indexed"]> {
    const load = async (page: Page): Promise<Row[]> =>
      (await structure.items(page, this.program.runtime)).map(({ key, value }, index) => {
        const step = key ?? page.start + index;
        const address = parent && { ...parent, steps: [...parent.steps, step] };
        return { shown: { name: String(step), ...this.showValue(value, address) }, address };
      });
    return { count: structure.count, load };
  }

  /** Long text is fetched only once its row is opened. As its count was not known before, many items get a row above them. */
  private async longTextRows(value: Value, address: Address | undefined): Promise<Row[]> {
    const structure = structureOfText(await wholeTextOf(value, this.program.runtime));
    if (structure === undefined) return [];
    const indexed = this.itemChildren(structure, address);
    if (structure.count <= PAGE_LIMIT) return indexed.load({ start: 0, count: structure.count });
    const summary = countOf(structure.count, "item");
    return [{ shown: { name: `(${structure.form})`, ...this.show(summary, structure.form, { indexed }) } }];
  }

  private detailChildren(details: Detail[]): Children["named"] {
    return details.length === 0 ? undefined : { count: details.length, load: async () => this.detailRows(details) };
  }

  private detailRows(details: Detail[]): Row[] {
    return details.map(({ name, value, rows }) => {
      const named = rows && { load: async () => this.detailRows(await rows(this.program.runtime)) };
      const presentationHint = { kind: "virtual", attributes: ["readOnly"] };
      return { shown: { name, presentationHint, ...this.show(value, "", { named }) } };
    });
  }
}

/** Tcl's many globals would push the program's off the screen. */
function withTclsOwnLast(variables: Variable[]): Variable[] {
  const rank = ({ name }: Variable): number => Number(catalogFor().variable(name) !== undefined);
  return variables.toSorted((first, second) => rank(first) - rank(second));
}

import type {
  CommandDeclaration,
  Declaration,
  Directive,
  Load,
  Member,
  VariableDeclaration,
} from "../model/declarations";
import { parentOf, tailOf } from "../names";
import type { Place, Section } from "../source/section";
import { Table } from "./table";

type Change = <Item extends Place>(table: Table<Item>, key: string, item: Item) => void;

/** The summaries of all sections, arranged for look-up. */
export class DeclarationIndex {
  readonly commands = new Table<CommandDeclaration>();
  readonly commandsByNamespace = new Table<CommandDeclaration>();
  /** Also the methods. */
  readonly commandsByTail = new Table<CommandDeclaration>();
  readonly membersByClass = new Table<Member>();
  readonly variables = new Table<VariableDeclaration>();
  readonly variablesByNamespace = new Table<VariableDeclaration>();
  readonly namespaces = new Table<Declaration>();
  readonly providers = new Table<Load>();
  readonly mentions = new Table<Place>();
  readonly listedNames = new Table<Place>();
  readonly looseVariables = new Table<Place>();
  /** The procs that reach past their caller, by the last part of their names. */
  readonly farReaching = new Table<Place>();
  private readonly directives = new Table<Directive>();

  add(section: Section): void {
    this.visit(section, (table, key, item) => table.add(key, item));
  }

  remove(section: Section): void {
    const removed = new Map<unknown, Set<string>>();
    this.visit(section, (table, key, item) => {
      const keys = removed.get(table) ?? new Set();
      if (!keys.has(key)) table.remove(key, item);
      removed.set(table, keys.add(key));
    });
  }

  directivesOn(kind: Directive["kind"], subject: string): readonly Directive[] {
    return this.directives.get(`${kind} ${subject}`);
  }

  /** Whether anything declares the namespace or puts something in it. */
  hasNamespace(name: string): boolean {
    return name === "" || this.namespaces.has(name) || this.commandsByNamespace.has(name);
  }

  private visit(section: Section, change: Change): void {
    const { summary } = section;
    if (summary === undefined) return;
    const whole: Place = { section, start: 0, end: 0 };
    for (const command of summary.commands) {
      change(this.commands, command.name, command);
      change(this.commandsByNamespace, parentOf(command.name), command);
    }
    for (const member of summary.members) {
      for (const name of member.owner.names) change(this.membersByClass, name, member);
    }
    for (const command of [...summary.commands, ...summary.members]) {
      if (command.kind === "variable" || command.kind === "superclass") continue;
      change(this.commandsByTail, tailOf(command.name), command as CommandDeclaration);
      if ("reach" in command && command.reach > 1) change(this.farReaching, tailOf(command.name), whole);
    }
    for (const variable of summary.variables) {
      change(this.variables, variable.name, variable);
      change(this.variablesByNamespace, parentOf(variable.name), variable);
    }
    for (const namespace of summary.namespaces) change(this.namespaces, namespace.name, namespace);
    for (const directive of summary.directives) {
      const subject = directive.subject.includes("*") ? "*" : directive.subject;
      change(this.directives, `${directive.kind} ${subject}`, directive);
    }
    for (const load of summary.loads) if (load.kind === "provide" && load.name) change(this.providers, load.name, load);
    for (const name of summary.listedNames) change(this.listedNames, name, whole);
    for (const name of summary.mentions) change(this.mentions, name, whole);
    for (const name of summary.looseVariables) change(this.looseVariables, name, whole);
  }
}

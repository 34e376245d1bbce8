// What a section tells the rest of the workspace. Names are full names, as names.ts has them.
import type { CommandSpec } from "../../catalog";
import type { Span } from "../../syntax/tree";
import type { Place } from "../source/section";

/** Spans the name. */
export interface Declaration extends Place {
  name: string;
  /** The whole command that declares it. */
  extent: Span;
  /** It stands in a branch or a proc, so it may never come to be. */
  conditional: boolean;
}

/** Spans the name. */
export interface ProcedureParameter extends Span {
  name: string;
  defaultValue: string | undefined;
}

export type ClassSystem = "oo" | "itcl" | "snit";

/** The class that a definition or a method belongs to. */
export interface Owner {
  /** What its name can mean where it is written. */
  names: string[];
  system: ClassSystem;
  /** A command that we do not know defines it, and may give it more than we see. */
  guessed: boolean;
}

export interface ProcedureDeclaration extends Declaration {
  /** A method's name is not qualified. */
  kind: "proc" | "method";
  /** Missing if they are computed. */
  parameters: ProcedureParameter[] | undefined;
  body: Span | undefined;
  /** Where the body runs. */
  namespace: string;
  vocabulary: string | undefined;
  owner: Owner | undefined;
  /** A method of the class, and not of its instances. */
  onClass: boolean;
  /** How many frames up the body itself reaches. */
  reach: number;
  /** The last parts of the names of the procs and methods that it calls. */
  callees: Set<string> | undefined;
}

/** A command that stands for another with some first arguments. A computed word is `undefined`. */
export interface AliasDeclaration extends Declaration {
  kind: "alias" | "rename";
  prefix: (string | undefined)[];
  namespace: string;
}

export interface EnsembleDeclaration extends Declaration {
  kind: "ensemble";
  namespace: string;
  map: Map<string, string[]> | undefined;
  subcommands: string[] | undefined;
  /** It may have subcommands or arguments that we cannot see. */
  open: boolean;
}

export interface ClassDeclaration extends Declaration {
  kind: "class";
  owner: Owner;
}

/** The name of a class, as it is written in a namespace. */
export interface ClassName {
  name: string;
  namespace: string;
}

/** A coroutine, a widget or the like; or, if `className` turns out to be a class, its instance. */
export interface ObjectDeclaration extends Declaration {
  kind: "object";
  className: ClassName | undefined;
  /** It is made by `Class name`, without `create`, as Itcl and snit allow. */
  implicit?: boolean;
  /** What the catalog says that it takes. */
  instance?: CommandSpec;
}

export type CommandDeclaration =
  ProcedureDeclaration | AliasDeclaration | EnsembleDeclaration | ClassDeclaration | ObjectDeclaration;

export function isProcedure(declaration: CommandDeclaration | Member): declaration is ProcedureDeclaration {
  return declaration.kind === "proc" || declaration.kind === "method";
}

export interface MemberDeclaration extends Declaration {
  kind: "variable" | "superclass";
  owner: Owner;
  namespace: string;
}

export type Member = MemberDeclaration | (ProcedureDeclaration & { owner: Owner });

export type VariableForm = "scalar" | "array" | "any";

/** The first time that a section sets, unsets, declares or tests for a namespace variable in one way. */
export interface VariableDeclaration extends Declaration {
  kind: "set" | "unset" | "declare" | "probe";
  form: VariableForm;
  className: ClassName | undefined;
  holdsData: boolean | undefined;
}

export interface Directive extends Place {
  /**
   * `import`, `export` and `path` are those of `namespace`, and `subcommand` is added to an ensemble.
   * `commands` and `variables` are patterns for what the program creates under computed names.
   */
  kind: "import" | "export" | "path" | "subcommand" | "commands" | "variables";
  /** The namespace or ensemble that it applies to. */
  subject: string;
  value: string;
}

export interface Load extends Place {
  kind: "source" | "require" | "provide" | "binary";
  /** A package's name, or as much of the end of a path as is written out. Missing if it is computed. */
  name: string | undefined;
  version?: string;
}

export class Summary {
  readonly commands: CommandDeclaration[] = [];
  readonly members: Member[] = [];
  readonly variables: VariableDeclaration[] = [];
  readonly namespaces: Declaration[] = [];
  readonly directives: Directive[] = [];
  readonly loads: Load[] = [];
  /** Names given to commands that the catalog does not know, which may make variables or commands of them. */
  readonly mentions = new Set<string>();
  /** Names of variables that are set or tested in some frame or namespace that cannot be told. */
  readonly looseVariables = new Set<string>();
  /** Words of tables of data that look like the names of commands, and may be made into them. */
  readonly listedNames = new Set<string>();
  /** The end of a top-level `return` or `exit`, after which nothing runs. */
  stopsAt: number | undefined = undefined;

  get isEmpty(): boolean {
    const lists = [this.commands, this.members, this.variables, this.namespaces, this.directives, this.loads];
    return (
      lists.every((list) => list.length === 0) &&
      this.mentions.size + this.looseVariables.size + this.listedNames.size === 0
    );
  }
}

import type { Command } from "../commands/command";
import { TclError } from "../completion";
import type { TclObject } from "../oo/model";
import { HashTable } from "../values/hash-table";
import type { Value } from "../values/value";
import type { Variable } from "../variables/variable";
import { Lookups } from "./command-lookup";

const SEPARATOR = /::+/;
const NONE: readonly never[] = [];

export class Namespace {
  readonly fullName: string;
  /** The global namespace of its interpreter. */
  readonly root: Namespace;
  readonly children = new HashTable<Namespace>();
  readonly commands = new HashTable<Command>();
  readonly variables = new HashTable<Variable>();
  exports: readonly string[] = NONE;
  path: readonly Namespace[] = NONE;
  unknownHandler: Value | undefined = undefined;
  /** `dying` has been deleted while frames still use it. */
  state: "alive" | "dying" | "dead" = "alive";
  /** How many frames use it. */
  activations = 0;
  /** Run first when it is deleted, even while in use. */
  onDelete: (() => void)[] = [];
  /** Set on a global namespace by whoever waits for a namespace to be made. */
  onNewDescendant: (() => void) | undefined = undefined;
  /** Rises whenever the set of exported commands may have changed. */
  exportEpoch = 0;
  /** A call site has looked past it, so a new command in it may change what that site means. */
  passedOver = false;
  /** Generated code is shared among namespaces with the same key. See `inlineKeyOf`. */
  inlineKey: Namespace | undefined = undefined;
  /** The key of another namespace depends on it. */
  isOnPath = false;
  /** Shared by all namespaces of its interpreter. */
  readonly lookups: Lookups;
  /** The object whose namespace it is. */
  object: TclObject | undefined = undefined;
  era = 0;

  constructor(
    readonly name: string,
    public parent: Namespace | undefined,
  ) {
    this.fullName = parent === undefined ? "::" : parent.qualify(name);
    this.root = parent?.root ?? this;
    this.lookups = parent?.lookups ?? new Lookups();
  }

  qualify(tail: string): string {
    return this.root === this ? `::${tail}` : `${this.fullName}::${tail}`;
  }

  /** The child of that name, which is made if need be. */
  child(name: string): Namespace {
    let child = this.children.get(name);
    if (child !== undefined) return child;
    this.children.add(name, (child = new Namespace(name, this)));
    this.root.onNewDescendant?.();
    return child;
  }
}

export function namespaceNotFound(name: string, where = ""): TclError {
  return new TclError(`namespace "${name}" not found${where}`, ["TCL", "LOOKUP", "NAMESPACE", name]);
}

/** `qualifiers` keeps its closing separator, so that `::` and no qualifiers at all can be told apart. */
export function splitName(name: string): { qualifiers: string; tail: string } {
  const separator = name.lastIndexOf("::");
  return separator < 0
    ? { qualifiers: "", tail: name }
    : { qualifiers: name.slice(0, separator + 2), tail: name.slice(separator + 2) };
}

function walk(
  from: Namespace,
  name: string,
  step: (namespace: Namespace, child: string) => Namespace | undefined,
): Namespace | undefined {
  let namespace: Namespace | undefined = name.startsWith("::") ? from.root : from;
  if (name === "" || name === "::") return namespace;
  for (const child of name.includes(":::") ? name.split(SEPARATOR) : name.split("::")) {
    if (child !== "" && namespace !== undefined) namespace = step(namespace, child);
  }
  return namespace;
}

/** The namespace that a name means when taken from `from` alone. */
export function findNamespaceFrom(from: Namespace, name: string): Namespace | undefined {
  return walk(from, name, (namespace, child) => namespace.children.get(child));
}

/** Looks from `from`, and then from the global namespace. */
export function findNamespace(from: Namespace, name: string): Namespace | undefined {
  if (name === "") return from.root === from ? from : undefined;
  return findNamespaceFrom(from, name) ?? findNamespaceFrom(from.root, name);
}

/** As `findNamespaceFrom`, but makes what is missing. */
export function obtainNamespace(from: Namespace, name: string): Namespace {
  return walk(from, name, (namespace, child) => namespace.child(child)) as Namespace;
}

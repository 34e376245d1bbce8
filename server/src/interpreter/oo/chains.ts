// Works out which methods a call runs through, and in what order.
import type { Definitions, Method, TclClass, TclObject } from "./model";

export interface Link {
  readonly method: Method;
  /** Who asked for it as a filter. Missing where it is no filter. */
  readonly filterOf: Definitions | undefined;
}

export interface Chain {
  readonly links: readonly Link[];
  /** `unknown` stands in for a method that is not there. */
  readonly kind: "method" | "unknown" | "constructor" | "destructor";
  /** It was called from inside a filter, and so has none. */
  readonly isInsideFilter: boolean;
  /** It was called through the object's own command rather than `my`. */
  readonly isPublic: boolean;
}

/** What the chain depends on: an object, or just a class that stands for its plain instances. */
export interface Receiver {
  readonly class: TclClass;
  readonly own: Definitions | undefined;
}

type Selector = (definitions: Definitions) => Method | undefined;

/** Whether a method may be called is decided by the first entry of its name on the way to it. */
type Access = "granted" | "ifExported";

/** Lists the implementations that `select` picks: all that are reached through a mixin, and then the others. */
function implementations(receiver: Receiver, select: Selector, access: Access): Method[] {
  const mixedIn: Method[] = [];
  const inherited: Method[] = [];
  const visit = (tclClass: TclClass, found: Method[], soFar: Access): void => {
    for (const mixin of tclClass.mixins) visit(mixin, mixedIn, soFar);
    const method = select(tclClass);
    if (method !== undefined && soFar === "ifExported" && !method.isExported) return;
    if (method?.implementation !== undefined) found.push(method);
    for (const superclass of tclClass.superclasses) visit(superclass, found, method === undefined ? soFar : "granted");
  };
  const { own } = receiver;
  const ownMethod = own === undefined ? undefined : select(own);
  if (ownMethod !== undefined && access === "ifExported" && !ownMethod.isExported) return [];
  const remaining = ownMethod === undefined ? access : "granted";
  for (const mixin of own?.mixins ?? []) visit(mixin, mixedIn, remaining);
  if (ownMethod?.implementation !== undefined) inherited.push(ownMethod);
  visit(receiver.class, inherited, remaining);
  return [...mixedIn, ...inherited];
}

function named(name: string): Selector {
  return (definitions) => definitions.methods.get(name);
}

/** A method that is reached in several ways runs once, as late as it can. */
function withoutRepeats(links: Link[]): Link[] {
  return links.filter((link, at) => links.findLastIndex((other) => other.method === link.method) === at);
}

function linksTo(receiver: Receiver, select: Selector, access: Access, filterOf?: Definitions): Link[] {
  return withoutRepeats(implementations(receiver, select, access).map((method) => ({ method, filterOf })));
}

/** Those that may declare filters, in the order in which their filters run. */
function filterDeclarers({ own, class: ownClass }: Receiver): Definitions[] {
  const mixedIn: Definitions[] = [];
  const inherited: Definitions[] = [];
  const visit = (tclClass: TclClass, found: Definitions[]): void => {
    for (const mixin of tclClass.mixins) visit(mixin, mixedIn);
    found.push(tclClass);
    for (const superclass of tclClass.superclasses) visit(superclass, found);
  };
  for (const mixin of own?.mixins ?? []) visit(mixin, mixedIn);
  if (own !== undefined) mixedIn.push(own);
  visit(ownClass, inherited);
  return [...mixedIn, ...inherited];
}

function filterLinks(receiver: Receiver): Link[] {
  const seen = new Set<string>();
  const links: Link[] = [];
  for (const declarer of filterDeclarers(receiver)) {
    for (const name of declarer.filters) {
      if (seen.has(name) && declarer !== receiver.own) continue;
      seen.add(name);
      links.push(...linksTo(receiver, named(name), "granted", declarer));
    }
  }
  return withoutRepeats(links);
}

/** Gives nothing if there is neither such a method nor `unknown`. With no name, the chain leads to `unknown`. */
export function buildChain(
  receiver: Receiver,
  name: string | undefined,
  isPublic: boolean,
  isInsideFilter: boolean,
): Chain | undefined {
  const wanted = name === undefined ? [] : linksTo(receiver, named(name), isPublic ? "ifExported" : "granted");
  const methods = wanted.length > 0 ? wanted : linksTo(receiver, named("unknown"), "granted");
  if (methods.length === 0) return undefined;
  const links = isInsideFilter ? methods : [...filterLinks(receiver), ...methods];
  return { links, kind: wanted.length > 0 ? "method" : "unknown", isInsideFilter, isPublic };
}

function buildLifeChain(receiver: Receiver, kind: "constructor" | "destructor"): Chain {
  const select: Selector = (definitions) => {
    const tclClass = definitions.object.asClass;
    if (tclClass !== definitions) return undefined;
    return kind === "constructor" ? tclClass.constructorMethod : tclClass.destructorMethod;
  };
  return { links: linksTo(receiver, select, "granted"), kind, isInsideFilter: false, isPublic: false };
}

/** An object that takes any word as a method's name, through `unknown`, must not fill memory with chains. */
const MOST_CHAINS = 1000;

export class ChainCache {
  /** By name, for each of: private, public, private inside a filter, public inside a filter. */
  readonly byName: (Map<string, Chain> | undefined)[] = [undefined, undefined, undefined, undefined];
  constructors: Chain | undefined = undefined;
  destructors: Chain | undefined = undefined;

  constructor(readonly epoch: number) {}
}

function cacheOf(object: TclObject): ChainCache {
  const holder = object.own ?? object.class;
  const { epoch } = object.system;
  const { chains } = holder;
  return chains !== undefined && chains.epoch === epoch ? chains : (holder.chains = new ChainCache(epoch));
}

export function methodChain(object: TclObject, name: string, isPublic: boolean): Chain | undefined {
  const variant = (isPublic ? 1 : 0) + (object.isFiltering ? 2 : 0);
  const chains = (cacheOf(object).byName[variant] ??= new Map());
  const known = chains.get(name);
  if (known !== undefined) return known;
  const chain = buildChain(object, name, isPublic, object.isFiltering);
  if (chains.size >= MOST_CHAINS) chains.clear();
  if (chain !== undefined) chains.set(name, chain);
  return chain;
}

export function constructorChain(object: TclObject): Chain {
  return (cacheOf(object).constructors ??= buildLifeChain(object, "constructor"));
}

export function destructorChain(object: TclObject): Chain {
  return (cacheOf(object).destructors ??= buildLifeChain(object, "destructor"));
}

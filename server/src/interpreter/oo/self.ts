// `self`.
import { Command } from "../commands/command";
import { choose } from "../commands/options";
import { ArgumentsError, TclError, toCompletion, type Outcome } from "../completion";
import type { Interp } from "../interp";
import { TclList, type Value } from "../values/value";
import { methodCallOf, type MethodCall } from "./call";
import type { Link } from "./chains";
import { describeChain } from "./descriptions";
import type { Definitions } from "./model";
import { outsideMethod } from "./next";

function unmatched(message: string): TclError {
  return new TclError(message, ["TCL", "OO", "UNMATCHED_CONTEXT"]);
}

function describeLink(link: Link | undefined): Value {
  return link === undefined ? "" : new TclList([link.method.declarer.object.name, link.method.name]);
}

function filterDeclarer({ chain, index }: MethodCall): Definitions {
  const { filterOf } = chain.links[index];
  if (filterOf === undefined) throw unmatched("not inside a filtering context");
  return filterOf;
}

const SUBCOMMANDS: Record<string, (call: MethodCall, interp: Interp) => Outcome> = {
  call: ({ chain, index }) => new TclList([describeChain(chain), index]),
  caller(_call, { frame }) {
    const caller = frame.caller === undefined ? undefined : methodCallOf(frame.caller);
    if (caller === undefined) return new TclError("caller is not an object", ["TCL", "OO", "CONTEXT_REQUIRED"]);
    return new TclList([caller.method.declarer.object.name, caller.object.name, caller.method.name]);
  },
  class: ({ method: { declarer } }) =>
    declarer.kind === "class" ? declarer.object.name : unmatched("method not defined by a class"),
  filter(call) {
    const declarer = filterDeclarer(call);
    return new TclList([declarer.object.name, declarer.kind, call.method.name]);
  },
  method: ({ method }) => method.name,
  namespace: ({ object }) => object.namespace.fullName,
  next: ({ chain, index }) => describeLink(chain.links[index + 1]),
  object: ({ object }) => object.name,
  target(call) {
    filterDeclarer(call);
    return describeLink(call.chain.links.find((link) => link.filterOf === undefined));
  },
};

const NAMES = Object.keys(SUBCOMMANDS);

export class SelfCommand extends Command {
  invoke(interp: Interp, words: Value[]): Outcome {
    const call = methodCallOf(interp.frame);
    if (call === undefined) return outsideMethod("self");
    if (words.length === 1) return call.object.name;
    if (words.length > 2) return new ArgumentsError("subcommand", [words[0]]);
    try {
      return SUBCOMMANDS[choose(words[1], NAMES, "subcommand")](call, interp);
    } catch (thrown) {
      return toCompletion(thrown);
    }
  }
}

// Scripts, and the commands in them.
import { constructOf } from "../evaluation/constructs";
import { scriptOf, type Script, type Site } from "../evaluation/script";
import { runsScripts, type Term } from "../evaluation/terms";
import { expand, listToExpand, walkSite } from "../evaluation/walker";
import type { Value } from "../values/value";
import { compileBuiltin, resolveBuiltin } from "./builtins";
import { compilePureCall } from "./closed/pure-calls";
import { compileConstruct } from "./constructs";
import { EMPTY, type Emitter, type Operand } from "./emitter";
import { compileInOrder, compileTerm } from "./words";

/** V8's time to optimize a function grows faster than its size. Past this many lines, commands go into further functions. */
const LONG_FUNCTION = 500;
/** In characters. The rest of a script stays in line if it is no longer than this. */
const SHORT_SCRIPT = 200;

export function compileScript(emitter: Emitter, script: Script): Operand {
  const result = emitter.temporary();
  compileInto(emitter, script, result);
  return { code: result, type: "value" };
}

/** Compiles a body whose result goes to `target`, or nowhere. */
export function compileBody(emitter: Emitter, body: Value, target?: string): void {
  compileInto(emitter, scriptOf(body), target);
}

function compileInto(emitter: Emitter, { sites }: Script, target: string | undefined): void {
  if (sites.length === 0 && target !== undefined) emitter.line(`${target} = "";`);
  const { end } = sites.at(-1) ?? { end: 0 };
  for (let at = 0; at < sites.length;) {
    const isLong = emitter.lines.length > LONG_FUNCTION && end - sites[at].start > SHORT_SCRIPT;
    if (isLong && !emitter.setting.suspendable && emitter.closed === undefined)
      at = compileOutlined(emitter, sites, at, target);
    else compileSiteAt(emitter, sites, at++, target);
  }
}

function compileSiteAt(emitter: Emitter, sites: Site[], at: number, target: string | undefined): void {
  emitter.scoped(() => compileGuarded(emitter, sites[at], at === sites.length - 1 ? target : undefined));
}

/** Puts some commands from `start` on into a function of their own, and gives the position of the next. */
function compileOutlined(emitter: Emitter, sites: Site[], start: number, target: string | undefined): number {
  const parameters = ["interp", "activation", "frame", "slots"];
  let at = start;
  const compilePart = (): void => {
    const result = emitter.compute('""').code;
    do compileSiteAt(emitter, sites, at++, target && result);
    while (at < sites.length && emitter.lines.length < LONG_FUNCTION / 2);
    emitter.line(`return ${result};`);
  };
  const part = emitter.outline(parameters, () =>
    emitter.region({ intercepts: true }, compilePart, () => emitter.line("return completion;")),
  );
  emitter.scoped(() => emitter.outcome(`(mayBeStale = true, ${part}(${parameters.join(", ")}))`, target));
  return at;
}

/** The script in a `[…]`. The guard of the command around it serves for it too. */
export function compileSubstitution(emitter: Emitter, script: Script): Operand {
  const { sites } = script;
  if (sites.length === 0) return EMPTY;
  const { closed } = emitter;
  const wasInWord = closed?.isInWord ?? false;
  if (closed !== undefined) closed.isInWord = true;
  const result = sites.length === 1 ? compileCommand(emitter, sites[0], true) : compileScript(emitter, script);
  if (closed !== undefined) closed.isInWord = wasInWord;
  return result;
}

function compileGuarded(emitter: Emitter, site: Site, target: string | undefined): void {
  const compileInline = (): void => {
    const result = compileCommand(emitter, site, target !== undefined);
    if (target !== undefined) emitter.line(`${target} = ${emitter.value(result)};`);
  };
  if (emitter.closed !== undefined)
    return emitter.closed.step(site.hasRun, compileInline, () => walk(emitter, site, target));
  emitter.block(`if (${emitter.isStale})`, () => walk(emitter, site, target));
  emitter.block("else", compileInline);
}

function walk(emitter: Emitter, site: Site, target?: string): Operand {
  return emitter.outcome(emitter.call(walkSite, "interp", emitter.refer(site)), target);
}

function compileCommand(emitter: Emitter, site: Site, wanted: boolean): Operand {
  const { interp, mode } = emitter.setting;
  if (site.problem !== undefined || interp.observer?.isArmed(site)) {
    emitter.closed?.refuse();
    emitter.line("mayBeStale = true;");
    return walk(emitter, site);
  }
  const outer = emitter.site;
  emitter.site = site;
  const builtin = resolveBuiltin(emitter, site);
  // Of the commands in a `[…]`, a record keeps only those that are called, and so may lead into other code.
  if (site.script.node === undefined || builtin === undefined) emitter.reportCommand();
  const construct = builtin?.isRenamed === false ? constructOf(site, mode) : undefined;
  let result = construct === undefined ? undefined : compileConstruct(emitter, construct, wanted);
  result ??= builtin === undefined ? compileCall(emitter, site) : compileBuiltin(emitter, builtin, wanted);
  emitter.site = outer;
  return result;
}

function compileCall(emitter: Emitter, site: Site): Operand {
  if (emitter.closed !== undefined) return compilePureCall(emitter, emitter.closed, site);
  const compileWord = (term: Term, at: number): Operand => {
    const word = compileTerm(emitter, term);
    if (site.holdsWords && site.expanded?.[at])
      emitter.line(`${emitter.here}; ${emitter.call(listToExpand, "interp", emitter.value(word), `${at}`)};`);
    return word;
  };
  const values = compileInOrder(emitter, site.words, compileWord, runsScripts).map((word) => emitter.value(word));
  const place = emitter.refer(site);
  let words = `[${values.join(", ")}]`;
  emitter.line(`${emitter.here};`);
  if (site.expanded !== undefined)
    words = emitter.compute(emitter.call(expand, "interp", words, emitter.refer(site.expanded))).code;
  if (site.name !== undefined) return emitter.outcome(`${place}.resolve(interp).invoke(interp, ${words})`);
  const call = (name: string): string => `${place}.resolveComputed(interp, ${name}).invoke(interp, ${words})`;
  return emitter.outcome(
    site.expanded === undefined ? call(values[0]) : `${words}.length === 0 ? "" : ${call(`${words}[0]`)}`,
  );
}

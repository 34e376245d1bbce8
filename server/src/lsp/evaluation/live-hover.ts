// The live value of a variable, for its hover. Looking starts no interpreter and runs nothing.
import { subjectAt } from "../../analysis/features/subject";
import { symbolOf } from "../../analysis/resolution/variables";
import type { Request } from "../editing/requests";
import { codeBlock, plainText } from "../markdown";
import type { Session } from "../session";
import { TOO_LATE, answerWithin } from "./deadline";
import type { EvaluatorProcess } from "./evaluator-process";
import { LiveInterpreters } from "./live-interpreters";
import type { LiveVariable } from "./protocol";

const PATIENCE_MILLISECONDS = 1000;
/** An index that is written out, or that is one variable. */
const SIMPLE_INDEX = /^\((?:([^$[\\()]+)|\$[\w:]+)\)/;

/** The full name of the variable at a place, and where its name ends. Locals have no value between evaluations. */
function globalAt({ resolution, file }: Request, offset: number): { name: string; end: number } | undefined {
  const subject = subjectAt(resolution, file, offset);
  if (subject?.kind !== "variable") return undefined;
  const { section } = subject.model;
  const symbol = symbolOf(resolution, section, subject.use);
  return symbol.kind === "namespace" ? { name: `::${symbol.name}`, end: section.offset + subject.end } : undefined;
}

/** The element, where the index can be told without running anything, and otherwise the whole variable. */
async function lookUp(evaluator: EvaluatorProcess, request: Request): Promise<LiveVariable | undefined> {
  const variable = globalAt(request, request.offset);
  if (variable === undefined) return undefined;
  const index = SIMPLE_INDEX.exec(request.file.text.slice(variable.end, variable.end + 200));
  const keyHolder =
    index !== null && index[1] === undefined ? globalAt(request, variable.end + "($".length) : undefined;
  const key = keyHolder === undefined ? index?.[1] : (await evaluator.request("lookUp", keyHolder.name))?.value;
  const element = key === undefined ? undefined : await evaluator.request("lookUp", `${variable.name}(${key})`);
  return element ?? evaluator.request("lookUp", variable.name);
}

/** A block of Markdown, or none. */
export async function liveValueBlocks(session: Session, uri: string, request: Request): Promise<string[]> {
  const evaluator = LiveInterpreters.of(session)?.find(uri)?.process;
  if (evaluator === undefined) return [];
  // An interpreter that ends meanwhile has no value to show.
  const variable = await answerWithin(PATIENCE_MILLISECONDS, lookUp(evaluator, request)).catch(() => undefined);
  if (variable === undefined || variable === TOO_LATE) return [];
  const name = [variable.fullName, variable.linksTo].filter(Boolean).join(" → ");
  return [`Live value of ${plainText(name)}\n${codeBlock(variable.value, "text")}`];
}

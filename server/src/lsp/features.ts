import { evaluationCommands } from "./evaluation/commands";
import { sourceRequests } from "./evaluation/source-requests";
import type { Feature } from "./feature";
import { formatting } from "./formatting";

export const FEATURES: Feature[] = [
  sourceRequests,
  evaluationCommands,
  formatting,
  //
];

import { sourceRequests } from "./evaluation/source-requests";
import type { Feature } from "./feature";

export const FEATURES: Feature[] = [
  sourceRequests,
  //
];

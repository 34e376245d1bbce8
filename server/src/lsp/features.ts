import type { Feature } from "./feature";

export const FEATURES: Feature[] = [
  //
];

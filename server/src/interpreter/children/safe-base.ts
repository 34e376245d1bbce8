import type { Rows } from "../commands/table";
export const SAFE_BASE_ROWS: Rows = {};

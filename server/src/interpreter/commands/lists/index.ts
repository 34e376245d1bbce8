import type { CommandSet } from "../table";
import { joinRow } from "./join";
import { lappendRow } from "./lappend";
import { lindexRow } from "./lindex";
import { listRows } from "./list";
import { rangeRows } from "./lrange";
import { lsearchRow } from "./lsearch";
import { lsetRow } from "./lset";
import { lsortRow } from "./lsort";
import { splitRow } from "./split";

export const LIST_COMMANDS: CommandSet = {
  commands: {
    ...listRows,
    ...rangeRows,
    join: joinRow,
    lappend: lappendRow,
    lindex: lindexRow,
    lsearch: lsearchRow,
    lset: lsetRow,
    lsort: lsortRow,
    split: splitRow,
  },
};

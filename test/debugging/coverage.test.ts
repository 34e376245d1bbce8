import { expect, test } from "vitest";
import { debug, tcl } from "../support/debug-session";

const FILES = {
  "main.tcl": tcl`
    source sign.tcl
    set data {
        not code
    }
    for {set i 0} {$i < 500} {incr i} {
        sign $i
    }
    source sign.tcl
    exit 4
    puts never
  `,
  "sign.tcl": tcl`
    proc sign {number} {
        # A comment
        if {$number < 0} {
            return negative
        } elseif {$number == 0} {
            return zero
        }
        return positive
    }
  `,
};

test.each(["tree", "compiled"])("coverage counts each line that has a command, in the %s tier", async (tier) => {
  const session = await debug(undefined, FILES);
  await session.launchUntilHalt({ coverage: true, env: { TCLSCOPE_TIER: tier } });
  const [{ sources }] = session.eventsOf("tclscope/coverage");
  const countsOf = (name: string) => {
    const { lines } = sources.find(({ path }) => path === session.path(name));
    return Object.fromEntries(lines.map(({ line, count }) => [line, count]));
  };
  expect(countsOf("main.tcl")).toEqual({ 1: 1, 2: 1, 5: 500, 6: 500, 8: 1, 9: 1, 10: 0 });
  expect(countsOf("sign.tcl")).toEqual({ 1: 2, 3: 500, 4: 0, 6: 1, 8: 499 });
});

test("coverage in another Tcl is refused", async () => {
  const session = await debug("tclsh", FILES);
  await expect(session.begin({ coverage: true })).rejects.toThrow("Coverage needs the built-in runtime");
});

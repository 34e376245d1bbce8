// Times live evaluation through a real LSP client: the first evaluation, warm ones, and interrupts.
import { LanguageClient } from "../../test/support/language-client.mjs";

const WARM_RUNS = 500;
const INTERRUPT_RUNS = 30;
const uri = "untitled:benchmark";

const client = await LanguageClient.start();
const send = (command, argument) =>
  client.request("workspace/executeCommand", { command: `tclscope.${command}`, arguments: [{ uri, ...argument }] });

async function timeEvaluation(script, expected) {
  const start = performance.now();
  const { result } = await send("evaluate", { script });
  if (result !== expected) throw new Error(`${script} gave "${result}", not "${expected}"`);
  return performance.now() - start;
}

/** From sending the interrupt until the evaluation has answered. */
async function timeInterrupt(script) {
  const from = client.notifications.length;
  const running = send("evaluate", { script: `puts started; ${script}` });
  await client.waitFor("tclscope/output", () => true, from);
  await new Promise((resolve) => setTimeout(resolve, 50));
  const start = performance.now();
  const [{ result }] = await Promise.all([running, send("interrupt")]);
  if (result !== "interrupted") throw new Error(`${script} gave "${result}"`);
  return performance.now() - start;
}

async function report(label, runs, measure) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await measure(run));
  times.sort((first, second) => first - second);
  const [median, high] = [0.5, 0.95].map((share) => times[Math.floor(share * runs)].toFixed(1).padStart(6));
  console.log(`${label.padEnd(44)} median ${median} ms   95th percentile ${high} ms   (${runs} runs)`);
}

await report("first evaluation, with the interpreter's start", 5, async () => {
  await send("reset");
  return timeEvaluation("expr {6 * 7}", "42");
});
await report("warm evaluation", WARM_RUNS, (run) => timeEvaluation("incr count", String(run + 1)));
await timeEvaluation("set list [lrepeat 1000000 x]; while {[incr i] <= 100000} { set table($i) $i }", "");
await report("the same, beside 1,100,000 elements", WARM_RUNS, (run) => timeEvaluation("incr more", String(run + 1)));
for (const script of ["while 1 {}", "vwait forever", "while 1 {puts flood}"]) {
  await report(`interrupt of ${script}`, INTERRUPT_RUNS, () => timeInterrupt(script));
}
await client.stop();

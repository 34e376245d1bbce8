// The smallest embedder: it evaluates the scripts that it is sent, and can be interrupted and fed while it does.
import { FedInput } from "../../server/src/interpreter/channels/drivers/memory";
import { TextSink } from "../../server/src/interpreter/channels/drivers/text-sink";
import { useStandardDrivers } from "../../server/src/interpreter/channels/standard";
import { TclError } from "../../server/src/interpreter/completion";
import { createInterp } from "../../server/src/interpreter/create";
import { resultOf } from "../../server/src/interpreter/evaluation/return-options";
import { runEventsUntil } from "../../server/src/interpreter/events/loop";
import { onEmbedderMessage, sendToEmbedder } from "../../server/src/interpreter/host/embedder";

const input = new FedInput();
const sink = (stream: string) => new TextSink((text) => sendToEmbedder({ [stream]: text }));
useStandardDrivers({ stdin: input, stdout: sink("stdout"), stderr: sink("stderr") });
const interp = createInterp();
const scripts: string[] = [];

onEmbedderMessage<{ script?: string; feed?: string; ping?: true; interrupt?: true }>((message) => {
  if (message.script !== undefined) scripts.push(message.script);
  if (message.feed !== undefined) input.feed(message.feed);
  if (message.ping) sendToEmbedder({ pong: true });
  if (message.interrupt) throw Object.assign(new TclError("interrupted"), { unstoppable: true });
});

for (;;) {
  runEventsUntil(() => scripts.length > 0);
  sendToEmbedder({ result: String(resultOf(interp.complete(() => interp.run(scripts.shift()!)))) });
}

// Collects what is written to stdout, by putting another channel into its slot for a while.
import { decodeAll } from "../encodings/encoding";
import { utf8 } from "../encodings/unicode";
import { Channel } from "./channel";
import { closeChannel } from "./closing";
import type { ChannelDriver } from "./driver";
import { setStandardChannel, standardChannel } from "./standard";
import { ChannelTable } from "./table";

export class Capture {
  private readonly original = standardChannel("stdout");
  private readonly channel: Channel;
  private readonly holders: ChannelTable[];
  /** Gone once the capture is over. */
  private bytes: string | undefined = "";

  constructor(table: ChannelTable) {
    const driver: ChannelDriver = {
      takesChildOutput: true,
      takesAnyBlockSize: true,
      write: (bytes) => this.collect(bytes),
      isReady: () => true,
      close() {},
    };
    this.channel = new Channel("stdout", driver, ["write"]);
    this.channel.setEncoding(utf8);
    this.channel.output.translation = this.channel.nativeTranslation = "lf";
    this.channel.output.buffering = "line";
    setStandardChannel("stdout", this.channel);
    this.holders = this.original === undefined ? [] : ChannelTable.withdraw(this.original);
    for (const holder of [table, ...this.holders]) holder.share(this.channel);
  }

  /** Puts the original channel back, whatever the script has done to its stand-in, and gives the text. */
  finish(): string {
    const { original, channel } = this;
    // Some may have come by their standard channels only during the capture.
    const holders = [...this.holders, ...ChannelTable.withdraw(channel)];
    try {
      closeChannel(channel);
      return decodeAll(channel.encoding, this.bytes ?? "");
    } finally {
      this.bytes = undefined;
      setStandardChannel("stdout", original);
      if (original !== undefined && !original.closed) for (const table of holders) table.share(original);
    }
  }

  /** A child that was started in the background may write after the capture is over. That goes to the original. */
  private collect(bytes: string): number {
    if (this.bytes !== undefined) this.bytes += bytes;
    else if (this.original?.base.takesChildOutput) this.original.writeToBase(bytes);
    else if (this.original?.base.endpoint && !this.original.closed) this.original.writeToBase(bytes);
    return bytes.length;
  }
}

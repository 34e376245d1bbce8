// `tether.mjs PROGRAM ARG…` runs a program, and ends all of its processes when standard input closes, as it does
// however the starter ends. Start it detached, so that it leads a process group.
import { spawn } from "node:child_process";

const [program, ...argumentList] = process.argv.slice(2);
const endGroup = () => process.kill(-process.pid, "SIGKILL");

spawn(program, argumentList, { stdio: ["ignore", "inherit", "inherit"] }).on("exit", endGroup);
process.stdin.on("close", endGroup).resume();

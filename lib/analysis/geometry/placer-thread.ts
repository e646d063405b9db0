// The entry point of the thread that `threadPlacer` starts. A failure ends it.
import { parentPort } from "node:worker_threads";
import { placeHere, type Placing } from "./placer";

parentPort?.on("message", (placing: Placing) => {
  void placeHere(placing).then((placed) => parentPort?.postMessage(placed));
});

import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A relay to the server that can be cut. The browser is not told, as it is not in a shop with one bar of signal. */
export async function startSignal(serverUrl) {
  const { hostname, port } = new URL(serverUrl);
  const sockets = new Set();
  let up = true;
  let losesPushAnswer = false;

  const relay = createServer((near) => {
    if (!up) {
      near.destroy();
      return;
    }
    const far = connect(Number(port), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("error", () => to.destroy());
      from.on("close", () => {
        sockets.delete(from);
        to.destroy();
      });
      from.pipe(to);
    }
    near.on("data", (request) => {
      if (losesPushAnswer && request.includes("POST /chat/sync")) {
        losesPushAnswer = false;
        far
          .unpipe(near)
          .once("data", () => near.end("HTTP/1.1 502 Bad Gateway\r\nContent-Length: 0\r\n\r\n"))
          .resume();
      }
    });
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");

  function cut() {
    up = false;
    sockets.forEach((socket) => socket.destroy());
  }

  return {
    url: `http://127.0.0.1:${relay.address().port}`,
    cut,
    restore: () => (up = true),
    /** The next push reaches the server, and its answer never comes back. */
    loseNextPushAnswer: () => (losesPushAnswer = true),
    stop() {
      cut();
      relay.close();
    },
  };
}

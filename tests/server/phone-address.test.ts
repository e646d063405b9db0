import { expect, test } from "vitest";
import { addressForPhones } from "../../lib/server/processes/addresses";
import { LISTENING_HEADER } from "../../lib/server/site/listening";

const adapter = (address) => [{ address, family: "IPv4", internal: false }];
const interfaces = () => ({ docker0: adapter("172.17.0.1"), wlan0: adapter("192.168.1.4") });
const PROXIED = { host: "127.0.0.1:3000", "x-forwarded-host": "qms.example", "x-forwarded-proto": "https" };

test.each([
  ["0.0.0.0", { host: "localhost:3000" }, "http://192.168.1.4:3000", true],
  ["0.0.0.0", { host: "0.0.0.0:3000" }, "http://192.168.1.4:3000", true],
  ["::", { host: "[::1]:3000" }, "http://192.168.1.4:3000", true],
  ["0.0.0.0", { host: "not a host" }, "http://192.168.1.4:3000", true],
  ["0.0.0.0", { host: "laptop.local:3000" }, "http://laptop.local:3000", true],
  ["127.0.0.1", PROXIED, "https://qms.example", true],
  ["127.0.0.1", { host: "localhost:3000" }, "http://localhost:3000", false],
])("listening on %s and asked with %o, a sheet gives %s", (host, headers, origin, isShared) => {
  const asked = new Headers({ ...headers, [LISTENING_HEADER]: `${host} 3000` });
  expect(addressForPhones(asked, interfaces)).toEqual({ origin, isShared });
});

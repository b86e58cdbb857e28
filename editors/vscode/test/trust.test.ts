import assert from "node:assert/strict";
import { it } from "node:test";
import manifest from "../package.json";
import { serverDirectory, serverEnvironment } from "../src/trust";
import { posix, trusted, untrusted, windows } from "./hosts";

const env = { PATH: ".:/book/bin::/usr/bin", PYTHONPATH: "/book/lib:lib", LANG: "nb_NO.UTF-8" };

it("leaves the environment alone in a trusted workspace", () => {
  assert.deepEqual(serverEnvironment(posix([], env), trusted("/book")), env);
});

it("takes an untrusted workspace out of the paths that code is loaded from", () => {
  assert.deepEqual(serverEnvironment(posix([], env), untrusted("/book")), {
    PATH: "/usr/bin",
    LANG: "nb_NO.UTF-8",
  });
  const host = windows([], { Path: "C:\\book;C:\\Windows" });
  assert.deepEqual(serverEnvironment(host, untrusted("C:\\book")), { Path: "C:\\Windows" });
});

it("starts the server in the workspace only when it is trusted", () => {
  assert.equal(serverDirectory(posix([]), trusted("/book"), "/bin/samsvar"), "/book");
  assert.equal(serverDirectory(posix([]), untrusted("/book"), "/bin/samsvar"), "/");
  assert.equal(serverDirectory(windows([]), untrusted("C:\\book"), "D:\\samsvar.exe"), "D:\\");
});

it("has VS Code withhold the server path that an untrusted workspace sets", () => {
  const { restrictedConfigurations } = manifest.capabilities.untrustedWorkspaces;
  assert.ok(restrictedConfigurations.includes("samsvar.path"));
});

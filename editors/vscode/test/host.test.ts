/** The lookup on a real file system, where links and permissions matter. */

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { thisHost } from "../src/host";
import { findServer } from "../src/lookup";
import { trusted, untrusted } from "./hosts";

describe("on disk", { skip: process.platform === "win32" }, () => {
  let root: string;
  const at = (name: string) => join(root, name);
  const withPath = (...names: string[]) => ({
    ...thisHost,
    env: { PATH: names.map(at).join(":") },
  });

  before(() => {
    root = mkdtempSync(join(tmpdir(), "samsvar-"));
    for (const name of ["book/bin", "system", "links", "plain", "folder/samsvar"]) {
      mkdirSync(at(name), { recursive: true });
    }
    writeFileSync(at("book/bin/samsvar"), "", { mode: 0o755 });
    writeFileSync(at("system/samsvar"), "", { mode: 0o755 });
    writeFileSync(at("plain/samsvar"), "", { mode: 0o644 });
    symlinkSync(at("book/bin/samsvar"), at("links/samsvar"));
    symlinkSync(at("book"), at("alias"));
    symlinkSync(at("system"), at("book/out"));
  });
  after(() => rmSync(root, { recursive: true }));

  it("passes over what cannot be run", () => {
    const host = withPath("missing", "plain", "folder", "system");
    assert.equal(findServer(host, trusted(), ""), at("system/samsvar"));
  });

  for (const [what, folder, entry] of [
    ["a link to a program in the workspace", "book", "links"],
    ["a PATH entry that links into the workspace", "book", "alias/bin"],
    ["a link that leads out of the workspace", "book", "book/out"],
    ["a workspace opened through a link", "alias", "book/bin"],
  ] as const) {
    it(`needs trust for ${what}`, () => {
      const host = withPath(entry);
      assert.equal(findServer(host, untrusted(at(folder)), ""), undefined);
      assert.equal(findServer(host, trusted(at(folder)), ""), at(`${entry}/samsvar`));
    });
  }
});

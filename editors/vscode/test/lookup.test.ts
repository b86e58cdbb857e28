import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { findServer } from "../src/lookup";
import { posix, trusted, untrusted, windows } from "./hosts";

const SYSTEM = "/usr/bin/samsvar";
const VENV = "/book/.venv/bin/samsvar";

describe("a trusted workspace", () => {
  const book = trusted("/book");

  it("takes the setting, .venv, venv and the PATH in that order", () => {
    const order = ["/opt/samsvar", VENV, "/book/venv/bin/samsvar", SYSTEM];
    for (const [index, expected] of order.entries()) {
      const host = posix(order.slice(index), { PATH: "/bin:/usr/bin" });
      assert.equal(findServer(host, book, index === 0 ? "/opt/samsvar" : ""), expected);
    }
  });

  it("looks in every folder", () => {
    assert.equal(findServer(posix([VENV]), trusted("/notes", "/book"), ""), VENV);
  });

  it("finds nothing where there is nothing, not even a PATH", () => {
    assert.equal(findServer(posix([]), trusted(), ""), undefined);
  });

  it("does not fall back from a wrong setting", () => {
    const host = posix([VENV, SYSTEM], { PATH: "/usr/bin" });
    assert.equal(findServer(host, book, "/opt/samsvar"), undefined);
  });

  for (const [setting, expected] of [
    ["~/bin/samsvar", "/home/user/bin/samsvar"],
    ["tools/samsvar", "/book/tools/samsvar"],
    [`\${workspaceFolder}/tools/samsvar`, "/book/tools/samsvar"],
    ["samsvar-dev", "/usr/bin/samsvar-dev"],
  ] as const) {
    it(`resolves the setting ${setting}`, () => {
      assert.equal(findServer(posix([expected], { PATH: "/usr/bin" }), book, setting), expected);
    });
  }

  it("knows the Windows layout", () => {
    const venv = "C:\\book\\.venv\\Scripts\\samsvar.exe";
    assert.equal(findServer(windows([venv]), trusted("C:\\book"), ""), venv);
  });

  it("reads a Windows Path with quotes, and a setting with or without .exe", () => {
    const file = "C:\\My Tools\\samsvar.exe";
    const host = windows([file], { Path: 'C:\\Windows;"C:\\My Tools"' });
    for (const setting of ["", file, "C:/My Tools/samsvar"]) {
      assert.equal(findServer(host, trusted(), setting), file);
    }
  });
});

describe("an untrusted workspace", () => {
  const book = untrusted("/notes", "/book");

  it("passes over its virtual environment", () => {
    assert.equal(findServer(posix([VENV, SYSTEM], { PATH: "/usr/bin" }), book, ""), SYSTEM);
  });

  for (const entry of ["", ".", "bin", "../bin", "/book", "/book/..bin", "/usr/../book/bin"]) {
    it(`passes over the PATH entry '${entry}'`, () => {
      const host = { ...posix([], { PATH: `${entry}:/usr/bin` }), isExecutable: () => true };
      assert.equal(findServer(host, book, ""), SYSTEM);
      assert.equal(findServer(host, book, "samsvar"), SYSTEM);
    });
  }

  for (const setting of [VENV, "./samsvar", "../samsvar", `\${workspaceFolder}/samsvar`]) {
    it(`refuses the setting ${setting}`, () => {
      const host = { ...posix([]), isExecutable: () => true };
      assert.equal(findServer(host, book, setting), undefined);
      assert.ok(findServer(host, { ...book, trusted: true }, setting));
    });
  }

  it("accepts a setting outside it, even one that starts with its name", () => {
    const file = "/bookshelf/samsvar";
    assert.equal(findServer(posix([file]), book, file), file);
  });

  it("ignores case on Windows, and tells drives apart", () => {
    const files = ["C:\\BOOK\\bin\\samsvar.exe", "D:\\book\\samsvar.exe"];
    const host = windows(files, { Path: "C:\\BOOK\\bin;D:\\book" });
    assert.equal(findServer(host, untrusted("c:\\book"), ""), files[1]);
  });
});

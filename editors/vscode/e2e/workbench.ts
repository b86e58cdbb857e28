/** What a user does in the workbench, as keys and clicks. */

import { type Browser, chromium, type Locator, type Page } from "playwright-core";

export function launchChromium(executablePath: string | undefined): Promise<Browser> {
  return chromium.launch({
    executablePath,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

export class Workbench {
  constructor(readonly page: Page) {}

  get status(): Locator {
    return this.page.locator('[id="samsvar.samsvar.status"]');
  }

  async openFolder(url: string, folder: string): Promise<void> {
    await this.page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
    await this.page.locator(".explorer-item").first().waitFor();
  }

  /** By name, since the explorer's rows move under a click when a file has just been written. */
  async openFile(name: string): Promise<void> {
    await this.search(name);
    await this.page.locator(".quick-input-list .focused", { hasText: name }).waitFor();
    await this.page.keyboard.press("Enter");
    await this.page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
  }

  async run(command: string): Promise<void> {
    await this.search(`>${command}`);
    await this.page.locator(".quick-input-list-entry", { hasText: command }).first().click();
  }

  /** The palette lists files, or commands if the text begins with ">". */
  private async search(text: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(text);
  }

  async waitForFindings(count: number): Promise<void> {
    const shown =
      count > 0
        ? this.status.filter({ hasText: `samsvar: ${count}` })
        : this.status.locator(".codicon-check");
    await shown.waitFor();
  }

  /** Shows the editor alone in a small window, as a picture for the manual needs. */
  async photograph(path: string): Promise<void> {
    const size = this.page.viewportSize();
    await this.page.keyboard.press("Control+B");
    await this.page.setViewportSize({ width: 820, height: 280 });
    await this.page.waitForTimeout(1000); // Nothing signals that the layout has settled.
    await this.page.screenshot({ path });
    if (size) await this.page.setViewportSize(size);
    await this.page.keyboard.press("Control+B");
  }

  async save(): Promise<void> {
    await this.page.locator(".tab.active.dirty").waitFor();
    await this.page.keyboard.press("Control+S");
    await this.page.locator(".tab.active:not(.dirty)").waitFor();
  }
}

// Drives a real Chromium through its DevTools protocol, over a pipe.
'use strict';

const { spawn } = require('child_process');
const { EventEmitter, once } = require('events');
const fs = require('fs');
const path = require('path');
const { setTimeout: sleep } = require('timers/promises');

const PATIENCE = 60000;
const KEY_CODES = { Enter: 13, Escape: 27, Tab: 9 };

// Waits until `look` gives something true, and gives that.
async function until(look, describe = () => look.toString()) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(10)) {
    const seen = await look();
    if (seen)
      return seen;
  }
  throw new Error(`This never came: ${await describe()}`);
}

class Chromium extends EventEmitter {
  constructor(folder) {
    super();
    const options = ['--headless', '--no-sandbox', '--disable-gpu', '--disable-dev-shm-usage',
      '--disable-background-networking', '--disable-component-update', '--no-first-run',
      '--host-resolver-rules=MAP * ~NOTFOUND', '--remote-debugging-pipe', `--user-data-dir=${folder}`];
    this.process = spawn('chromium', options, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
    this.calls = 0;
    let rest = '';
    this.process.stdio[4].setEncoding('utf8').on('data', (text) => {
      const messages = (rest + text).split('\0');
      rest = messages.pop();
      for (const message of messages.map((each) => JSON.parse(each)))
        this.emit(message.id ?? `${message.sessionId} ${message.method}`, message);
    });
  }

  async call(method, params = {}, sessionId = undefined) {
    const id = ++this.calls;
    this.process.stdio[3].write(JSON.stringify({ id, method, params, sessionId }) + '\0');
    const [answer] = await once(this, id);
    if (answer.error)
      throw new Error(`${method}: ${answer.error.message}`);
    return answer.result;
  }

  // Gives a tab with storage of its own, which downloads into the folder.
  async newTab(downloadPath) {
    const { browserContextId } = await this.call('Target.createBrowserContext');
    await this.call('Browser.setDownloadBehavior', { behavior: 'allow', browserContextId, downloadPath });
    await this.call('Browser.grantPermissions',
        { browserContextId, permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'] });
    const { targetId } = await this.call('Target.createTarget', { url: 'about:blank', browserContextId });
    const { sessionId } = await this.call('Target.attachToTarget', { targetId, flatten: true });
    const tab = new Tab(this, sessionId, browserContextId);
    for (const domain of ['Page', 'Runtime', 'Network', 'Log'])
      await tab.call(`${domain}.enable`);
    await tab.call('Page.setInterceptFileChooserDialog', { enabled: true });
    return tab;
  }

  async close() {
    this.call('Browser.close').catch(() => {});
    await once(this.process, 'exit');
  }
}

class Tab {
  constructor(browser, session, context) {
    Object.assign(this, { browser, session, context, requests: [], faults: [] });
    this.on('Network.requestWillBeSent', ({ request }) => this.requests.push(request.url));
    this.on('Runtime.exceptionThrown', (fault) => this.faults.push(JSON.stringify(fault)));
    this.on('Log.entryAdded', ({ entry }) => entry.level === 'error' && this.faults.push(entry.text));
  }

  on(event, take) {
    this.browser.on(`${this.session} ${event}`, ({ params }) => take(params));
  }

  next(event) {
    return once(this.browser, `${this.session} ${event}`);
  }

  call(method, params) {
    return this.browser.call(method, params, this.session);
  }

  async value(expression) {
    const answer = await this.call('Runtime.evaluate', { expression, returnByValue: true, awaitPromise: true });
    if (answer.exceptionDetails)
      throw new Error(`${expression}: ${answer.result.description}`);
    return answer.result.value;
  }

  resize(width, height, mobile = false) {
    return this.call('Emulation.setDeviceMetricsOverride', { width, height, mobile, deviceScaleFactor: mobile ? 2 : 1 });
  }

  async open(url) {
    for (const each of ['about:blank', url])
      await Promise.all([this.next('Page.loadEventFired'), this.call('Page.navigate', { url: each })]);
  }

  async screen() {
    const rows = await this.value('[...document.querySelectorAll("#screen div")].map((row) => row.textContent)');
    return rows.map((row) => row.trimEnd()).join('\n');
  }

  // Gives the screen once it holds the text.
  shows(text) {
    const look = async () => {
      const screen = await this.screen();
      return screen.includes(text) && screen;
    };
    return until(look, async () => `${text}\n${await this.screen()}`);
  }

  dialog() {
    return until(() => this.value('[...document.querySelectorAll("dialog")].pop()?.textContent'));
  }

  // A key is named as in a browser's events; "Alt+n" holds Alt down.
  async press(...keys) {
    for (const name of keys) {
      const key = name.replace(/^Alt\+/, '');
      const event = { key, modifiers: key === name ? 0 : 1, windowsVirtualKeyCode: KEY_CODES[key] };
      await this.call('Input.dispatchKeyEvent', { ...event, type: 'keyDown' });
      await this.call('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
    }
  }

  type(text) {
    return this.call('Input.insertText', { text });
  }

  // Clicks the last button or word on the screen that is seen and has just this text.
  async click(text) {
    const box = await until(() => this.value(`[...document.querySelectorAll('button, #screen span')]
        .filter((each) => each.offsetParent && each.textContent.trim() === ${JSON.stringify(text)})
        .pop()?.getBoundingClientRect().toJSON()`), () => `a button ${text}`);
    const place = { x: box.x + box.width / 2, y: box.y + box.height / 2, button: 'left', clickCount: 1 };
    await this.call('Input.dispatchMouseEvent', { ...place, type: 'mousePressed' });
    await this.call('Input.dispatchMouseEvent', { ...place, type: 'mouseReleased' });
  }

  async pick(buttonText, ...files) {
    const [[{ params }]] = await Promise.all([this.next('Page.fileChooserOpened'), this.click(buttonText)]);
    await this.call('DOM.setFileInputFiles', { files, backendNodeId: params.backendNodeId });
  }

  async drop(...files) {
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await this.call('Input.dispatchDragEvent', { type, x: 200, y: 200, data: { items: [], files, dragOperationsMask: 1 } });
  }

  // Does nothing unless SCREENSHOTS names a folder.
  async photograph(name) {
    if (!process.env.SCREENSHOTS)
      return;
    const { data } = await this.call('Page.captureScreenshot');
    fs.writeFileSync(path.join(process.env.SCREENSHOTS, `${name}.png`), data, 'base64');
  }

  close() {
    return this.browser.call('Target.disposeBrowserContext', { browserContextId: this.context });
  }
}

module.exports = { Chromium, until };

// Firefox and WebKit as Linux distributions package them, which Playwright cannot drive. Both take
// WebDriver's commands. Each gets a proxy of the test's own, so that no request leaves the machine.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { eventually, scratch } from './harness.js';

const WINDOW = { width: 1280, height: 900 };

/** Each command's HTTP request, and its name in Firefox's own transport, Marionette. */
const COMMANDS = {
  resize: ['POST', '/window/rect', 'SetWindowRect'],
  goto: ['POST', '/url', 'Navigate'],
  execute: ['POST', '/execute/sync', 'ExecuteScript'],
  act: ['POST', '/actions', 'PerformActions'],
  screenshot: ['GET', '/screenshot', 'TakeScreenshot'],
};

/** Starts a program, which is killed with its children when the signal fires. */
function start(signal, command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
  const stop = () => child.exitCode ?? child.signalCode ?? process.kill(-child.pid);
  signal.addEventListener('abort', stop);
  return child;
}

export async function openFirefox(path, proxy, signal) {
  const profile = mkdtempSync(join(scratch, 'firefox-'));
  const preferences = { 'marionette.port': 0, 'network.proxy.type': 1, 'network.proxy.failover_direct': false };
  for (const scheme of ['http', 'ssl']) {
    preferences[`network.proxy.${scheme}`] = proxy.hostname;
    preferences[`network.proxy.${scheme}_port`] = Number(proxy.port);
  }
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  start(signal, path, ['--headless', '--marionette', '--no-remote', '--profile', profile]);
  const readPort = () => JSON.parse(readFileSync(join(profile, 'MarionetteActivePort')));
  const socket = connect(await eventually(readPort, 60_000), '127.0.0.1').unref();

  // A message is its length in bytes, a colon, and JSON. One command is under way at a time.
  const chunks = socket[Symbol.asyncIterator]();
  const receive = async () => {
    for (let bytes = Buffer.alloc(0); ;) {
      bytes = Buffer.concat([bytes, (await chunks.next()).value]);
      const body = bytes.subarray(bytes.indexOf(':') + 1);
      if (body.length === parseInt(bytes.subarray(0, 16))) return JSON.parse(body);
    }
  };
  const send = async (name, body = { full: false }) => {
    const message = JSON.stringify([0, 1, `WebDriver:${name}`, body]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , failure, result] = await receive();
    if (failure) throw new Error(`${failure.error}: ${failure.message}`);
    return result.value;
  };
  await receive();
  await send('NewSession', {});
  return browser((command, body) => send(COMMANDS[command][2], body));
}

export async function openWebKit(path, proxy, signal) {
  // Now and then the driver never hears from the browser that it has started, before any page is involved.
  for (let attempt = 1; ; attempt++) {
    const stuck = new AbortController();
    signal.addEventListener('abort', () => stuck.abort());
    const patience = setTimeout(() => stuck.abort(), 10_000 * attempt);
    try {
      return await startWebKit(path, proxy, stuck.signal);
    } catch (error) {
      if (signal.aborted || !stuck.signal.aborted || attempt === 4) throw error;
    } finally {
      clearTimeout(patience);
    }
  }
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startWebKit(path, proxy, signal) {
  const screen = ['-screen', '0', `${WINDOW.width}x${WINDOW.height}x24`];
  const display = start(signal, 'Xvfb', ['-displayfd', '1', ...screen], { stdio: ['ignore', 'pipe', 'ignore'] });
  const DISPLAY = `:${parseInt(await once(display.stdout, 'data'))}`;
  const port = parseInt(execFileSync(process.execPath, ['scripts/lib/port.js', '0']));
  start(signal, path, [`--port=${port}`], { env: { ...process.env, DISPLAY, GDK_BACKEND: 'x11' } });

  const send = async (method, route, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await eventually(() => send('GET', '/status'));
  const manual = { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host, noProxy: ['127.0.0.1'] };
  const { sessionId } = await send('POST', '/session', { capabilities: { alwaysMatch: { proxy: manual } } });
  return browser((command, body) => send(COMMANDS[command][0], `/session/${sessionId}${COMMANDS[command][1]}`, body));
}

async function browser(send) {
  await send('resize', WINDOW);
  return {
    goto: (url) => send('goto', { url }),
    /** Runs an expression as the page's own script would, and waits for it. */
    evaluate: (expression) => send('execute', { script: 'return window.eval(arguments[0])', args: [expression] }),
    click(x, y) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return send('act', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    screenshot: async () => Buffer.from(await send('screenshot'), 'base64'),
  };
}

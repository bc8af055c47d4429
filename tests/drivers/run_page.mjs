// node run_page.mjs PROGRAM.js [ARGUMENT...]   or   node run_page.mjs PAGE.html
// Runs a program that Emscripten built with -sSINGLE_FILE in headless Chromium, with its output and its exit status.
// It ends by Module.onExit (link with -sEXIT_RUNTIME), and sees the environment's TEXSTORE_* variables.
// A page of one's own writes with console.log, and ends by calling finish(status).
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [program, ...programArguments] = process.argv.slice(2);
if (!program || !existsSync(program)) {
  console.error('usage: node run_page.mjs PROGRAM.js [ARGUMENT...] | PAGE.html');
  process.exit(2);
}
const seconds = process.env.TEXSTORE_PAGE_SECONDS ?? '600';
const folder = mkdtempSync(join(tmpdir(), 'texstore-page-'));

function pageAround(script) {
  const literal = (value) => JSON.stringify(value).replaceAll('<', '\\u003c');
  const variables = Object.entries(process.env).filter(([name]) => /^(TEXSTORE_|CI$)/.test(name));
  const page = join(folder, 'page.html');
  writeFileSync(page, `<!doctype html><meta charset="utf-8"><body><canvas id="canvas"></canvas><script>
    var Module = {
      canvas: document.getElementById('canvas'),
      arguments: ${literal(programArguments)},
      preRun: [() => Object.assign(globalThis.ENV ?? {}, ${literal(Object.fromEntries(variables))})],
      onExit: finish,
    };</script><script src="${pathToFileURL(script)}"></script>`);
  return page;
}

// The DevTools protocol, over a pair of pipes.
const browser = spawn('timeout', [
  '-s', 'KILL', seconds, 'chromium', '--headless', ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  '--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', '--no-first-run',
  '--disable-background-networking', '--disable-component-update', '--disable-sync', `--user-data-dir=${folder}`,
  '--enable-features=WebAssemblyUnlimitedSyncCompilation', '--remote-debugging-pipe', 'about:blank',
], { stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'] });
const [, , log, commands, replies] = browser.stdio;
const waiting = [];
const send = (method, params, sessionId) => new Promise((resolve) => {
  commands.write(`${JSON.stringify({ id: waiting.push(resolve), method, params, sessionId })}\0`);
});

let status;
function end(code, reason) {
  if (reason) console.error(reason);
  if (status === undefined) send('Browser.close');
  status ??= code;
}

const events = {
  'Runtime.consoleAPICalled': ({ type, args }) =>
    (type === 'log' ? console.log : console.error)(args.map((part) => part.value ?? part.description).join(' ')),
  'Runtime.bindingCalled': ({ payload }) => end(Number(payload)),
  'Runtime.exceptionThrown': ({ exceptionDetails: { exception, text } }) =>
    status ?? end(1, exception?.description ?? exception?.value ?? text),
  'Inspector.targetCrashed': () => end(1, 'The page crashed.'),
};

let unread = '';
replies.setEncoding('utf8').on('data', (text) => {
  const messages = (unread + text).split('\0');
  unread = messages.pop();
  for (const { id, result, method, params } of messages.map((message) => JSON.parse(message)))
    id ? waiting[id - 1](result) : events[method]?.(params);
});

let logged = '';
log.on('data', (text) => (logged = (logged + text).slice(-2000)));
for (const pipe of [commands, replies]) pipe.on('error', () => {});  // the browser's exit tells more
browser.on('close', () => {
  if (status === undefined) console.error(`${logged}\nChromium ended before the page, or took over ${seconds} s.`);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  process.exitCode = status ?? 1;
});

const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
for (const [method, params] of [
  ['Runtime.enable'],
  ['Page.enable'],
  ['Runtime.addBinding', { name: 'reportStatus' }],
  ['Page.addScriptToEvaluateOnNewDocument', { source: 'var finish = (status) => reportStatus(String(status));' }],
  ['Page.navigate', { url: pathToFileURL(program.endsWith('.html') ? program : pageAround(program)).href }],
]) await send(method, params, sessionId);

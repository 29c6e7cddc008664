// Times the page in Chromium: node tests/bench/page.js GRAMMAR
import fs from 'node:fs';
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

const PAGE = new URL('../../lrtutor.html', import.meta.url).href;
const STARTS = 7;
const JUMPS = 30;
const STEPS_AFTER_A_JUMP = 5;

/** @param {string} what @param {number[]} times */
function report(what, times) {
  times.sort((a, b) => a - b);
  const figures = [0.5, 0.95, 1].map((share) => times[Math.floor(share * (times.length - 1))].toFixed(0));
  console.log(`${what}: median ${figures[0]} ms, 95% ${figures[1]} ms, worst ${figures[2]} ms`);
}

/** Runs in the page, and gives the time from a click on "Next" until the new page is laid out. */
function timeStep() {
  return new Promise((resolve) => {
    const began = performance.now();
    new MutationObserver((_, observer) => {
      if (document.body.ariaBusy !== 'false')
        return;
      observer.disconnect();
      document.body.getBoundingClientRect();
      resolve(performance.now() - began);
    }).observe(document.body, { attributeFilter: ['aria-busy'] });
    document.getElementById('next').click();
  });
}

/** @param {import('playwright-core').Page} page */
const rest = (page) => page.waitForSelector('body[aria-busy=false][data-place]');

/** @param {import('playwright-core').Browser} browser */
async function timeStarts(browser) {
  const times = [];
  for (let start = 0; start < STARTS; start++) {
    const page = await browser.newPage();
    await page.goto(PAGE);
    await page.waitForFunction(() => document.body.dataset.place);
    times.push(await page.evaluate(() => performance.now()));
    await page.close();
  }
  report('the first screen', times);
}

/** Most of a large grammar's steps fill its table. @param {import('playwright-core').Page} page @param {string} file */
async function timeSteps(page, file) {
  await page.goto(`${PAGE}#${new URLSearchParams({ name: 'large.y', g: fs.readFileSync(file, 'utf8'), m: 'lalr1' })}`);
  await rest(page);
  const count = Number(await page.getAttribute('#slider', 'max'));
  /** @type {Map<string, number[]>} */
  const times = new Map();
  for (let jump = 0; jump < JUMPS; jump++) {
    await page.fill('#slider', String(Math.floor((jump + 0.5) / JUMPS * count)));
    await rest(page);
    const phase = await page.innerText('#tabs [aria-current]');
    for (let step = 0; step < STEPS_AFTER_A_JUMP; step++)
      times.set(phase, [...times.get(phase) ?? [], await page.evaluate(timeStep)]);
  }
  times.forEach((some, phase) => report(`a step of ${phase}`, some));
}

const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
await timeStarts(browser);
await timeSteps(await browser.newPage({ viewport: { width: 1280, height: 720 } }), process.argv[2]);
await browser.close();

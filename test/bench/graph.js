import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { ensureBrowser, findBrowser } from '../../scripts/browser.js';
import { root } from '../../scripts/run.js';
import { branchingEvent } from './graph-event.js';
import { figure, median, range, verdict } from './measure.js';

const sizes = [10, 200];
const rounds = 5;
const frames = 40;

function run(...args) {
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
}

async function startStudio(cli, folder, size) {
  run(cli, 'new', folder);
  mkdirSync(join(folder, 'Studio/events'), { recursive: true });
  writeFileSync(join(folder, 'Studio/events/UBenchMaze.json'), JSON.stringify(branchingEvent(size), null, 2));
  return spawn(process.execPath, [cli, 'studio', folder, '--browser', '--no-open'], {
    env: { ...process.env, SCRIPTORIUM_DATA: `${folder}-data` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

async function openGraph(browser, studio) {
  const [line] = await once(createInterface({ input: studio.stdout }), 'line');
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  page.setDefaultTimeout(120_000);
  await page.goto(/http:\/\/\S+/.exec(line)[0]);
  await page.getByRole('treeitem', { name: 'The Maze' }).click();
  await page.getByRole('button', { name: 'Make the graph larger' }).click();
  const session = await page.context().newCDPSession(page);
  // The processor time of the page's main thread, which waiting for a frame or for a core does not add to.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  };
  return { page, busy };
}

const drawn = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Drags a page round a circle with real mouse input, a step to each frame. Gives milliseconds a frame. */
async function drag({ page, busy }) {
  const card = page.locator('[data-id="page:p4"]');
  const box = await card.boundingBox();
  const [x, y] = [box.x + box.width / 3, box.y + box.height / 8];
  const step = async (i) => {
    const angle = (2 * Math.PI * i) / frames;
    await page.mouse.move(x + 30 * Math.sin(angle), y + 30 - 30 * Math.cos(angle));
  };
  const viewed = () => page.locator('.react-flow__viewport').getAttribute('style');
  const view = await viewed();
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let i = 1; i <= 5; i++) await step(i);
  await drawn(page);
  const before = await busy();
  for (let i = 6; i <= frames + 5; i++) await step(i);
  await drawn(page);
  const ms = ((await busy()) - before) / frames;
  const held = await card.boundingBox();
  if (Math.hypot(held.x - box.x, held.y - box.y) < 5) throw new Error('The page did not follow the mouse.');
  if ((await viewed()) !== view) throw new Error('The view panned, so more than a drag was measured.');
  await step(1);
  await page.mouse.up();
  await page.getByLabel('Save state').getByText('Saved').waitFor();
  await drawn(page);
  return ms;
}

const views = {
  'at a size to read': async (page) => {
    await page.getByRole('button', { name: 'Tidy' }).click();
    await page.keyboard.press('Shift');
    await page.locator('[data-id="page:p4"] button').first().focus();
    const { x, y, width, height } = await page.locator('.react-flow').boundingBox();
    const card = await page.locator('[data-id="page:p4"]').boundingBox();
    // Away from the rim, where a drag would pan the view.
    await page.mouse.move(card.x + 20, card.y + 10);
    await page.mouse.down({ button: 'middle' });
    await page.mouse.move(x + width / 2, y + height / 3, { steps: 2 });
    await page.mouse.up({ button: 'middle' });
  },
  'with every page in view': (page) => page.getByRole('button', { name: 'Show the whole graph' }).click(),
};

async function compare(graphs) {
  console.log(`\nDragging a page: main-thread time a frame, median of ${rounds} rounds of ${frames} frames`);
  for (const [view, show] of Object.entries(views)) {
    for (const graph of graphs) {
      await show(graph.page);
      await drag(graph);
    }
    const times = sizes.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const [i, graph] of graphs.entries()) times[i].push(await drag(graph));
    for (const [i, size] of sizes.entries())
      console.log(`  ${size} pages, ${view}: ${range(times[i], 2)} ms`);
    const ratio = median(times[1].map((ms, round) => ms / times[0][round]));
    verdict(`${figure(ratio, 2)} times as long ${view}, against at most 2`, ratio <= 2);
  }
}

const found = ensureBrowser();
if (!found.ok) throw new Error(`The graph cannot be measured: ${found.reason}.`);
const home = mkdtempSync(join(tmpdir(), 'scriptorium-bench-'));
const dist = process.env.SCRIPTORIUM_DIST ?? join(home, 'dist');
const studios = [];
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  if (!process.env.SCRIPTORIUM_DIST)
    run(join(root, 'scripts/build.js'), '--out', dist, '--only', 'cli,renderer,templates');
  const graphs = [];
  for (const size of sizes) {
    studios.push(await startStudio(join(dist, 'cli.js'), join(home, `maze${size}`), size));
    graphs.push(await openGraph(browser, studios.at(-1)));
  }
  await compare(graphs);
} finally {
  await browser.close();
  for (const studio of studios) studio.kill();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}

import { execFileSync } from 'node:child_process';
import { diskFile } from '../src/cli/disk-file';
import { newStudy } from '../src/study/document';
import { batchEvaluation, type Evaluation } from '../src/study/evaluation';
import { crudeRatesOf, experienceOf } from '../src/study/experience/stages';
import { yearlyRatesOf } from '../src/study/experience/yearly-rates';
import { sourceOf } from '../src/study/sources/entry';
import { median, runR, time, timeOnce, type Timing } from './support/measure';
import { recordsFile } from './support/records';
import { compare, measure } from './support/report';

async function fromFileToRates(path: string): Promise<Evaluation> {
  const file = await diskFile(path);
  const source = await sourceOf(file, 'records.csv');
  const evaluation = batchEvaluation(
    newStudy({ sources: { files: [source] } }),
    new Map([[source.hash, file]]),
  );
  await crudeRatesOf(evaluation);
  await yearlyRatesOf(evaluation);
  return evaluation;
}

/** Each run has a new process, so that it is cold and its peak memory is its own. */
function coldRuns(path: string, runs: number): Timing & { megabytes: number } {
  const results = Array.from({ length: runs }, () =>
    JSON.parse(execFileSync(process.execPath, [process.argv[1], path], { encoding: 'utf8' })),
  );
  const [elapsed, cpu, megabytes] = ['elapsed', 'cpu', 'megabytes'].map((key) =>
    median(results.map((result) => result[key])),
  );
  return { elapsed, cpu, megabytes };
}

/** From choosing the file to the crude rates' status, then from a new end of period to the new count of deaths. */
async function browserRun(path: string): Promise<[imported: number, changed: number]> {
  // Loaded late: Playwright's heap would slow the collector in the timed processes.
  const { fileDialog, inBrowser } = await import('./support/browser');
  return inBrowser(async (page) => {
    const pick = await fileDialog(page);
    const start = performance.now();
    await pick(path);
    await page.waitForFunction(() => document.querySelector('.steps')?.textContent?.includes('Kaplan'));
    const imported = performance.now() - start;
    await page.waitForFunction(
      () => document.querySelector('.main-svg') && !document.querySelector('[aria-busy=true], .progress'),
    );
    const field = page.getByRole('textbox', { name: 'To', exact: true });
    await field.fill('30/11/2019');
    const changed = await field.evaluate(
      (input: HTMLElement) =>
        new Promise<number>((resolve) => {
          const pressed = performance.now();
          const status = document.querySelector('.steps a[href="#/data"]') as Element;
          const watched = { subtree: true, characterData: true, childList: true };
          new MutationObserver(() => resolve(performance.now() - pressed)).observe(status, watched);
          input.blur();
        }),
    );
    return [imported / 1e3, changed / 1e3];
  });
}

async function compareWithR(): Promise<void> {
  const path = await recordsFile(1e6);
  const r = runR('bench/experience.R', path);
  const total = (key: keyof Timing) => r.fread[key] + r.pyears[key] + r.survfit[key];
  const whole = {
    name: 'R: fread, pyears, survfit',
    timing: r && { elapsed: total('elapsed'), cpu: total('cpu') },
  };
  const pyears = { name: 'R: pyears', timing: r?.pyears ?? null };

  const million = coldRuns(path, 3);
  const work = '1 million records, from file to Kaplan–Meier rates by age and year';
  compare({ work, timing: million, baseline: whole, target: { faster: 1.5 } });

  const evaluation = await fromFileToRates(path);
  const { exposure, used } = (await experienceOf(evaluation)).reconciliation;
  if (r && (used.deaths !== r.deaths || Math.abs(exposure / r.exposure - 1) > 1e-4))
    throw new Error(
      `qxlab counts ${used.deaths} deaths in ${exposure} years, and R ${r.deaths} in ${r.exposure}`,
    );
  const endingOn = (day: number): Evaluation => ({
    ...evaluation,
    study: { ...evaluation.study, experience: { ...evaluation.study.experience, to: `2019-12-${day}` } },
  });
  const again = await time((run) => crudeRatesOf(endingOn(20 + run)), 7);
  compare({
    work: 'A change of period, to new crude rates',
    timing: again,
    baseline: pyears,
    target: { faster: 8 },
  });

  const runs = [await browserRun(path), await browserRun(path), await browserRun(path)];
  const [imported, changed] = [0, 1].map((at) => ({ elapsed: median(runs.map((run) => run[at])) }));
  compare({
    work: 'In the browser, from file to crude rates',
    timing: imported,
    baseline: whole,
    target: { faster: 1.5 },
  });
  compare({ work: 'In the browser, a change of period', timing: changed, baseline: pyears });

  const large = coldRuns(await recordsFile(1e7), 1);
  compare({
    work: '10 million records',
    timing: large,
    baseline: { name: '1 million', timing: million },
    target: { atMost: 12 },
  });
  measure('10 million records, peak memory', large.megabytes, 'MB', 1000);
}

if (process.argv[2]) {
  const timing = await timeOnce(() => fromFileToRates(process.argv[2]));
  console.log(JSON.stringify({ ...timing, megabytes: (1024 * process.resourceUsage().maxRSS) / 1e6 }));
} else await compareWithR();

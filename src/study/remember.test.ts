import { expect, test } from 'vitest';
import { Cancelled, Job } from './job';
import { remember } from './remember';

class TestJob extends Job {
  cancelled = false;
  checkpoint = async () => {
    if (this.cancelled) throw new Cancelled();
  };
}

test('a stage runs again only when its settings or the stage before it change', async () => {
  const runs = [];
  const first = remember((settings) => ({ value: settings.value }));
  const second = remember((earlier, factor) => runs.push(earlier.value * factor));
  for (const [value, factor] of [
    [1, 2],
    [1, 2],
    [1, 3],
    [5, 3],
    [1, 2],
  ])
    await second(await first({ value }), factor);
  expect(runs).toEqual([2, 3, 15]);
});

test('shared work goes on while one request still wants it, and stops when none does', async () => {
  let starts = 0;
  const stage = remember(async (name, job) => {
    starts++;
    for (let step = 0; step < 5; step++) await job.checkpoint(step / 5);
    return name;
  });
  const [leaving, staying, alone] = [new TestJob(), new TestJob(), new TestJob()];
  const answers = [stage('shared', leaving), stage('shared', staying), stage('unwanted', alone)];
  leaving.cancelled = alone.cancelled = true;
  await expect(answers[2]).rejects.toBeInstanceOf(Cancelled);
  expect(await answers[1]).toBe('shared');
  expect(starts).toBe(2);
  expect(await stage('unwanted', new TestJob())).toBe('unwanted');
});

import { expect, test } from 'vitest';
import { newStudy } from '../document';
import { batchEvaluation } from '../evaluation';
import { sourceOf } from './entry';
import { datasetOf } from './stages';

test('a file that has changed or gone since it was chosen gives no figures', async () => {
  const file = (deaths: number) => new Blob([`age,deaths,exposure\n60,${deaths},100\n`]);
  const source = await sourceOf(file(1), 'counts.csv');
  const read = (blob: Blob) =>
    datasetOf(batchEvaluation(newStudy({ sources: { files: [source] } }), new Map([[source.hash, blob]])));
  const gone = Object.assign(file(1), {
    arrayBuffer: () => Promise.reject(new Error('NotFoundError')),
    slice: () => gone,
  });
  expect([...(await read(file(1))).deaths]).toEqual([1]);
  await expect(read(file(2))).rejects.toThrow('file-changed');
  await expect(read(gone)).rejects.toThrow('file-changed');
  expect([...(await read(file(1))).deaths]).toEqual([1]);
});

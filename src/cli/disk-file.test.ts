import { createHash } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readText } from '../formats/sheets/decode';
import { sourceOf } from '../study/sources/entry';
import { diskFile } from './disk-file';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a file on disk gives its text and hash over several reads, until it changes', async () => {
  const path = join(folder, 'lives.csv');
  const text = Array.from({ length: 200_000 }, (_, line) => `${line};décédé\n`).join('');
  writeFileSync(path, text);
  const file = await diskFile(path);
  expect((await readText(file, 'lives.csv')) === text).toBe(true);
  expect((await sourceOf(file, 'lives.csv')).hash).toBe(createHash('sha256').update(text).digest('hex'));
  appendFileSync(path, 'more');
  await expect(sourceOf(file, 'lives.csv')).rejects.toMatchObject({ notice: { code: 'file-changed' } });
});

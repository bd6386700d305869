import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from './run';
import { formatVersion } from '../study/saved/format';
import { restoreSaved, restoreStudy } from '../study/saved/migrate';

// These files were saved from simulated lives. One of a released version is never written again.
const folder = 'src/study/saved/fixtures';
const names = readdirSync(folder).filter((name) => name.endsWith('.qxlab'));

test('there is a file of each format version', () => {
  for (let version = 1; version <= formatVersion; version++)
    expect(names).toContain(`version-${version}.qxlab`);
});

test.each(names)('%s opens whole, as a file and as the browser keeps it, and is reproduced', async (name) => {
  const text = readFileSync(`${folder}/${name}`, 'utf8');
  const stored = JSON.parse(text);
  expect(restoreSaved(text).study).toMatchObject(stored.study);
  expect(restoreStudy({ formatVersion: stored.formatVersion, study: stored.study })).toMatchObject(
    stored.study,
  );
  const { out } = await run(['verify', `${folder}/${name}`, '--json']);
  expect(JSON.parse(out)).toMatchObject({ reproduced: true, differences: [] });
});

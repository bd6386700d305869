import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { downloaded, expect, goToStep, openFiles, openSample, settled, test } from './support/workbench';

const qxlab = (...given) =>
  spawnSync('node', ['dist/cli/qxlab.js', ...given, '--language', 'en'], { encoding: 'utf8' });

test('a sample goes to an exported table, and Node reproduces the study @firefox', async ({ page }, {
  outputDir,
}) => {
  await openSample(page, /^Annuitants/);
  await goToStep(page, 'graduation');
  for (const model of ['Makeham', 'Thatcher', 'P-spline']) {
    await page.getByRole('button', { name: 'Add model' }).click();
    await page.getByRole('menuitem', { name: model }).first().click();
  }
  for (const step of ['rates', 'validation', 'table']) await goToStep(page, step);
  const menu = (button, item) =>
    downloaded(page, async () => {
      await page.getByRole('button', { name: button, exact: true }).click();
      await page.getByRole('menuitem', { name: item }).click();
    });
  expect((await menu('Export table', /^CSV, English/)).buffer.toString()).toMatch(/\r\n120,1,/);

  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/study.qxlab`, (await menu('Study', 'Save with its records')).buffer);
  const { status, stdout } = qxlab('verify', `${outputDir}/study.qxlab`);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Everything was recomputed')]);
});

test('the browser reproduces a study that Node saved @firefox', async ({ page }) => {
  const buffer = readFileSync('src/study/saved/fixtures/version-1.qxlab');
  await openFiles(page, { name: 'version-1.qxlab', mimeType: 'application/json', buffer });
  await expect(page.getByRole('dialog')).toContainText('Reproduced');
});

test('the main job can be done by keyboard', async ({ page }) => {
  async function tabTo(target) {
    await expect(target).toBeAttached();
    for (let presses = 0; presses < 120; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error('Tab never reaches it');
  }
  const activate = async (role, name) => {
    await tabTo(page.getByRole(role, { name }).first());
    await page.keyboard.press('Enter');
    await settled(page);
  };
  await activate('button', /^Borrowers/);
  await activate('link', /Graduation/);
  const first = page.getByRole('textbox', { name: 'Fitting ages, from', exact: true });
  const before = Number(await first.inputValue());
  await tabTo(page.getByRole('slider', { name: /^Fitting ages, from/ }));
  await page.keyboard.press('ArrowLeft');
  await expect(first).toHaveValue(String(before - 1));
  await activate('button', /^Brass/);
  await activate('button', /^Choose$/);
  await expect(page.getByRole('row', { name: 'Brass' })).toContainText('Chosen');
  await activate('button', 'Export table');
  const table = await downloaded(page, () => page.keyboard.press('Enter'));
  expect(table.name).toMatch(/\.csv$/);
});

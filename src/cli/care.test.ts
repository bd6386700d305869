import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { simulatedLaw } from '../engine/valuation/care/simulated-laws';
import { lawRows } from '../figures/care/laws';
import { writeCsv } from '../formats/write-csv';
import { wordsFor } from '../i18n/words';
import { importedLaw } from '../study/valuation/care-laws';
import { run } from './run';

const folder = mkdtempSync(join(tmpdir(), 'qxlab-care-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const policies = file(
  'contrats.csv',
  `N° contrat;Sexe;Date de naissance;Date d’effet;Rente mensuelle;Cotisation mensuelle;Statut;Date d’entrée en dépendance;Niveau
1;F;15/03/1950;01/01/2010;1 000;30;Autonome;;
2;H;15/03/1945;01/01/2010;1 000;30;Dépendant;20/06/2023;GIR 1-2
3;H;15/03/1945;01/01/2010;1 000;30;Dépendance partielle;20/06/2023;Partielle
4;F;15/03/1945;01/01/2010;1 000;30;Dépendant;;
5;F;15/03/1945;01/01/2010;1 000;30;Décédé;20/06/2023;Totale
6;F;15/03/1955;01/01/2015;1 000;;Autonome;;`,
);
const command = [
  'value',
  policies,
  '--product',
  'care',
  '--table',
  'TF00-02',
  '--date',
  '2025-12-31',
  '--rate',
  '0.02',
];

it('values a French file on constant laws, and puts disability into the life charge', async () => {
  const { out, errors } = await run([
    ...command,
    '--incidence',
    '0.02',
    '--continuance',
    '0.24',
    '--by-policy',
    '--json',
  ]);
  expect(errors).toBe('');
  const { care, reserve, scr, excluded, warnings, byPolicy } = JSON.parse(out);
  expect(care).toMatchObject({ healthy: 2, dependent: 2 });
  expect(care.claimReserve / (1500 / Math.expm1(0.02))).toBeCloseTo(1, 2);
  expect(care.claimReserve + care.increasingRiskReserve).toBeCloseTo(reserve, 6);
  expect(byPolicy[0].singlePremium).toBeGreaterThan(byPolicy[0].levelPremium);
  expect(excluded.map(({ id, reason }) => [id, reason])).toEqual([
    ['4', 'missing'],
    ['5', 'expired'],
  ]);
  const { mortality, longevity, disability, lapse, catastrophe, life } = scr;
  expect(Math.min(longevity, disability)).toBeGreaterThan(0);
  const cross =
    -mortality * longevity +
    (mortality + catastrophe) * disability +
    (longevity + catastrophe) * lapse +
    mortality * catastrophe;
  expect(life).toBeCloseTo(
    Math.sqrt(Math.hypot(mortality, longevity, disability, lapse, catastrophe) ** 2 + 0.5 * cross),
    6,
  );
  expect(warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['care-premiums-assumed', 'care-partial-on-total']),
  );
});

it('names the flag of a missing law', async () => {
  const { status, errors } = await run([...command, '--incidence', '0.02']);
  expect([status, errors]).toEqual([1, expect.stringContaining('--continuance')]);
});

it.each(['en', 'fr'] as const)(
  'reads back the laws that it exports in %s, then saves, verifies and reports',
  async (language) => {
    const flags = [];
    for (const kind of ['incidence', 'continuance'] as const) {
      const text = writeCsv(lawRows(wordsFor(language), kind, simulatedLaw(kind)), language);
      expect((await importedLaw(new Blob([text]), 'law.csv', kind)).law).toEqual(simulatedLaw(kind));
      flags.push(`--${kind}`, file(`${kind}.csv`, text));
    }
    const study = join(folder, `${language}.qxlab`);
    expect(await run([...command, ...flags, '--simulate', '--save', study])).toMatchObject({ status: 0 });
    expect(await run(['verify', study])).toMatchObject({ status: 0 });
    for (const name of ['report.html', 'report.xlsx'])
      expect(await run(['report', study, '--out', join(folder, name)])).toMatchObject({ status: 0 });
    expect(readFileSync(join(folder, 'report.html'), 'utf8')).toMatch(/Claim reserve|Provision de rentes/);
  },
);

import { groupOf } from '../../engine/experience/entry-ages';
import { beforeMargin } from '../../engine/finishing/finish';
import { notice, refuse, type Notice } from '../../engine/notice';
import { convertBasis } from '../../engine/tables/adjust';
import { periodSlice } from '../../engine/tables/rates';
import {
  constantLaw,
  rowsFor,
  type CareLaws,
  type Law,
  type CareLawKind,
  type LawRow,
} from '../../engine/valuation/care/laws';
import { simulatedLaw } from '../../engine/valuation/care/simulated-laws';
import { productOf } from '../../engine/valuation/products/registry';
import type { Book } from '../../engine/valuation/projector';
import { readContinuance, readIncidence } from '../../formats/valuation/care-laws';
import type { Study } from '../document';
import type { Evaluation } from '../evaluation';
import { segmentLevelsOf } from '../experience/stages';
import { finalTableOf } from '../finishing/stages';
import { tableFileEntry } from '../tables/import';
import { lawChoice, studiedLaw } from './care-choices';
import { kindOfSlot, lawSlots, type ImportedLaw, type LawSlot } from './care-section';

interface Group {
  level: string | null;
  sex: 'male' | 'female' | null;
  band: string | null;
}

async function ownRatesOf(evaluation: Evaluation, kind: CareLawKind, segment: string | null) {
  const final = await finalTableOf({ ...evaluation, segment });
  const own = beforeMargin(final);
  const table = own.kind === 'period' ? own : periodSlice(own, Math.floor(final.date ?? 0));
  if (kind === 'incidence') return convertBasis(table, 'exact');
  return table.firstAge === 0 ? table : refuse('care-law-starts-late', { first: table.firstAge });
}

/** The study's own law: that of one segment, or else one row for each sex and band of age at entry that it is split by. */
export async function ownLawOf(
  evaluation: Evaluation,
  kind: CareLawKind,
  segment: string | null = null,
): Promise<Law> {
  const { split, unit } = evaluation.study.experience;
  if (studiedLaw(evaluation.study) !== kind) refuse('care-law-not-studied', { law: `care.law.${kind}` });
  const groups: Group[] = (segment === null ? await segmentLevelsOf(evaluation) : []).flatMap((level) => {
    const group = groupOf(split, level);
    return group && group.sex !== 'unknown' ? [{ level, sex: group.sex, band: group.band }] : [];
  });
  if (!groups.some(({ band }) => band !== null)) groups.push({ level: segment, sex: null, band: null });
  const rows: LawRow[] = [];
  for (const { level, sex, band } of groups) {
    const { firstAge, q } = await ownRatesOf(evaluation, kind, level);
    rows.push({ sex: sex ?? 'all', age: band === null ? firstAge : parseInt(band), q });
  }
  return { monthly: kind === 'continuance' && unit === 'month', rows };
}

/** Null where no law is chosen. */
export async function lawOf(evaluation: Evaluation, slot: LawSlot): Promise<Law | null> {
  const [choice, kind] = [lawChoice(evaluation.study, slot), kindOfSlot(slot)];
  if (!choice) return null;
  if (choice.kind === 'constant') return constantLaw(kind, choice.intensity);
  if (choice.kind === 'experience') return ownLawOf(evaluation, kind, choice.segment);
  return choice.kind === 'simulated' ? simulatedLaw(kind) : choice.law;
}

export async function chosenLawsOf(evaluation: Evaluation): Promise<{ slot: LawSlot; law: Law }[]> {
  const laws = [];
  for (const slot of lawSlots) {
    const law = await lawOf(evaluation, slot);
    if (law) laws.push({ slot, law });
  }
  return laws;
}

/** Undefined for a product that needs none. */
export async function careLawsOf(evaluation: Evaluation): Promise<CareLaws | undefined> {
  if (!productOf(evaluation.study.valuation.product).hasDependency) return undefined;
  const needed = async (kind: CareLawKind) =>
    (await lawOf(evaluation, kind)) ?? refuse('care-law-missing', { law: `care.law.${kind}`, flag: kind });
  const [incidence, continuance] = [await needed('incidence'), await needed('continuance')];
  return [
    { incidence, continuance },
    {
      incidence: await lawOf(evaluation, 'partial-incidence'),
      continuance: (await lawOf(evaluation, 'partial-continuance')) ?? continuance,
    },
  ];
}

export async function importedLaw(blob: Blob, name: string, kind: CareLawKind): Promise<ImportedLaw> {
  const file = await tableFileEntry(blob, name);
  const read = kind === 'incidence' ? readIncidence : readContinuance;
  return { kind: 'imported', files: [file], ...(await read(blob, name)) };
}

/** Claims are mostly at high ages, so a law of incidence that stops short of this one weighs on the result. */
const oldestThatMatters = 100;

export function careWarnings(study: Study, { care, portfolio }: Book, priced: number): Notice[] {
  if (!care) return [];
  const chosen = lawSlots.map((slot) => lawChoice(study, slot));
  const uses = (kind: string) => chosen.some((choice) => choice?.kind === kind);
  const lastAges = care
    .flatMap(({ incidence }) => (incidence ? [1, 2].flatMap((sex) => rowsFor(incidence, sex)) : []))
    .flatMap(({ age, q }) => (q.length > 1 ? age + q.length - 1 : []));
  const last = Math.min(...lastAges);
  const partial = portfolio.columns.level.filter(
    (level, policy) => level === 1 && portfolio.columns.dependency_date[policy] <= portfolio.date,
  ).length;
  const { policies } = study.valuation;
  return [
    ...(priced > 0 && policies?.kind !== 'sample'
      ? [notice('care-premiums-assumed', { count: priced })]
      : []),
    ...(uses('simulated') && policies?.kind !== 'sample' ? [notice('care-law-simulated')] : []),
    ...(uses('experience') && study.finishing.margin.method !== 'none' ? [notice('care-margin-unused')] : []),
    ...(policies?.kind === 'in-force' && study.experience.measure.startsWith('dependency')
      ? [notice('care-one-state-only')]
      : []),
    ...(last < oldestThatMatters ? [notice('care-incidence-held', { age: last })] : []),
    ...(partial > 0 && !study.valuation.care['partial-continuance']
      ? [notice('care-partial-on-total', { count: partial })]
      : []),
  ];
}

import { basename } from 'node:path';
import type { Notice } from '../engine/notice';
import { withImported } from '../study/valuation/care-choices';
import { importedLaw } from '../study/valuation/care-laws';
import {
  kindOfSlot,
  largestIntensity,
  lawSlots,
  type LawChoice,
  type LawSlot,
} from '../study/valuation/care-section';
import { openFile, type Call, type Flags } from './command';

export const careFlags: Flags = Object.fromEntries(lawSlots.map((slot) => [slot, 'FILE|INTENSITY']));

/** A law is a constant yearly intensity, a file, or a file for each sex. */
async function lawFrom(call: Call, slot: LawSlot): Promise<LawChoice | null> {
  const texts = call.all(slot);
  if (texts.length === 1 && /^[-+]?[\d.,]+(e-?\d+)?%?$/.test(texts[0]))
    return { kind: 'constant', intensity: call.number(slot, { min: 0, max: largestIntensity }) ?? 0 };
  let choice: LawChoice | null = null;
  for (const path of texts)
    choice = withImported(choice, await importedLaw(await openFile(path), basename(path), kindOfSlot(slot)));
  return choice;
}

export async function careFrom(call: Call) {
  const care: Partial<Record<LawSlot, LawChoice | null>> = {};
  const warnings: Notice[] = [];
  for (const slot of lawSlots) {
    const choice = (care[slot] = await lawFrom(call, slot));
    if (choice?.kind === 'imported') warnings.push(...choice.assumptions);
  }
  return { care, warnings };
}

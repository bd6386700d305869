import { flatCurve, type Curve } from '../../engine/valuation/curve';
import { readCurve, type CurveChoices } from '../../formats/valuation/curve';
import type { Study } from '../document';
import type { StudyFile } from '../schema';
import type { CurveChoice } from './section';

export async function importedCurve(
  blob: Blob,
  file: StudyFile,
  choices: CurveChoices,
): Promise<CurveChoice> {
  return { kind: 'imported', file, ...(await readCurve(blob, file.name, choices)) };
}

export function curvesOf({ valuation: { curve } }: Study): { curve: Curve; basicCurve: Curve } {
  if (curve.kind === 'flat') return { curve: flatCurve(curve.rate), basicCurve: flatCurve(curve.rate) };
  return { curve: { spot: curve.spot }, basicCurve: { spot: curve.basicSpot ?? curve.spot } };
}

import type { Likelihood } from '../../engine/projection/model';
import { projectionModels } from '../../engine/projection/models/registry';
import type { Words } from '../../i18n/words';
import { rateAxis, type Axis } from '../figure';
import { paletteSize, seriesColour } from '../theme';

const modelRank = (id: string) => projectionModels.findIndex((model) => model.id === id);
// There are more models than colours in the palette, and all may be drawn together.
const furtherColours = ['#1c2430', '#8f9a00', '#b2182b'];
export const modelColour = (id: string) =>
  furtherColours[modelRank(id) - paletteSize] ?? seriesColour(Math.max(0, modelRank(id)));
export const modelName = (words: Words, id: string) =>
  modelRank(id) < 0 ? id : words.t(`projection-model.${id}`);

/** Central death rates, or probabilities where the model was fitted on initial exposure. */
export const projectedRateAxis = (words: Words, likelihood: Likelihood): Axis =>
  rateAxis(words, 'log', {
    title: { text: `${likelihood === 'central' ? 'm' : 'q'} (‰)`, standoff: 8 },
  });

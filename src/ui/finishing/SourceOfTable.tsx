import { candidateName } from '../../figures/names';
import { seriesColour } from '../../figures/theme';
import type { FinalTableView } from '../../study/finishing/views';
import { chosenCandidate } from '../../study/graduation/candidates';
import { NumberField } from '../controls/fields';
import { PanelTitle } from '../controls/panel';
import { useWords } from '../state/language';
import { edit, useStudy } from '../state/study';

/** The candidate that the table is built on and, if it is a surface, the part of it that is kept. */
export function SourceOfTable({ view }: { view?: FinalTableView }) {
  const words = useWords();
  const candidates = useStudy((study) => study.graduation.candidates);
  const chosen = useStudy(chosenCandidate);
  if (!chosen) return null;
  const surface = view?.surface;
  const byYear = surface?.by === 'year';
  return (
    <>
      <PanelTitle colour={seriesColour(chosen.colour)}>{candidateName(words, candidates, chosen)}</PanelTitle>
      {surface && (
        <NumberField
          integer
          label={words.t(`finishing.surface.${surface.by}`)}
          min={byYear ? surface.range[0] : 0}
          max={surface.range[1]}
          value={byYear ? Math.floor(view.date ?? 0) : surface.selectYears}
          onChange={(value) =>
            edit((study) => (study.finishing.surface[byYear ? 'year' : 'selectYears'] = value), 'surface')
          }
        />
      )}
    </>
  );
}

import type { TestId } from '../../engine/validation/assessment';
import type { Diagnostics } from '../../engine/validation/diagnostics';
import { usualScale, type Figure } from '../../figures/figure';
import { ratesFigure } from '../../figures/rates/rates-figure';
import { curvesFigure } from '../../figures/validation/curves-figure';
import { residualBars } from '../../figures/validation/residual-figures';
import {
  correlationFigure,
  cumulativeFigure,
  deathsFigure,
  quantileFigure,
} from '../../figures/validation/test-figures';
import type { Words } from '../../i18n/words';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import type { Scene } from './scene';

function figureOf(
  words: Words,
  test: TestId,
  diagnostics: Diagnostics,
  { selected, names, crude }: Scene,
): Figure {
  const { colour, assessment } = selected;
  const title = names.position;
  switch (test) {
    case 'total-deaths':
      return deathsFigure(words, diagnostics, { colour, level: crude.level, names });
    case 'band': {
      const [first, last] = assessment.range;
      const rows = crude.rows.filter(({ position }) => position >= first && position <= last);
      const curves = [{ ...selected, selected: true }];
      return ratesFigure(words, {
        crude: { ...crude, rows },
        reference: null,
        curves,
        view: 'rates',
        scale: usualScale(crude),
        names,
      });
    }
    case 'cumulative-deviations':
      return cumulativeFigure(words, diagnostics, colour, title);
    case 'box-pierce':
    case 'ljung-box':
      return correlationFigure(words, diagnostics, colour);
    case 'shapiro-wilk':
      return quantileFigure(words, diagnostics, colour);
    case 'rises':
      return curvesFigure(words, [selected], { title, marked: assessment.shape.fallsAt });
    case 'bounds':
      return curvesFigure(words, [selected], {
        title,
        scale: 'linear',
        marked: assessment.shape.outOfBounds,
      });
    default: {
      const rows = diagnostics.tested.map((cell) => ({ ...cell, position: cell.from }));
      return residualBars(words, rows, { colour, title, kind: test === 'deviance' ? 'deviance' : 'pearson' });
    }
  }
}

export function TestChart({ scene, test }: { scene: Scene; test: TestId }) {
  const words = useWords();
  const { id, name } = scene.selected;
  return (
    <Answered query={useQuery('diagnostics', id)}>
      {(diagnostics) =>
        diagnostics && (
          <ChartCard
            key={test}
            title={words.t('validation.test-chart', { test: words.t(`test.${test}`), name })}
            figure={figureOf(words, test, diagnostics, scene)}
            height={test === 'band' ? 320 : 'clamp(190px, calc(100vh - 570px), 340px)'}
          />
        )
      }
    </Answered>
  );
}

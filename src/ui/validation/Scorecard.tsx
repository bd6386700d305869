import { testIds, type TestId } from '../../engine/validation/assessment';
import { Card } from '../controls/Card';
import { MenuButton } from '../controls/MenuButton';
import { Swatch } from '../controls/panel';
import { tableActions } from '../controls/table-actions';
import { useWords } from '../state/language';
import type { Scene } from './scene';
import { TestVerdict, verdictText } from './TestVerdict';

interface ScorecardProps {
  scene: Scene;
  test: TestId;
  onOpen(test: TestId, candidate: string): void;
}

export function Scorecard({ scene: { comparison, fitted, selected }, test, onOpen }: ScorecardProps) {
  const words = useWords();
  const { t } = words;
  const { range } = comparison;
  const title = range
    ? t('validation.scorecard', { from: range[0], to: range[1] })
    : t('validation.scorecard.apart');
  const takeAway = tableActions(title, () => ({
    headers: [t('validation.test'), ...fitted.flatMap(({ name }) => [name, `${name}, p`])],
    rows: testIds.map((id) => [
      t(`test.${id}`),
      ...fitted.flatMap(({ assessment: { tests } }) => [t(`verdict.${tests[id].verdict}`), tests[id].pValue]),
    ]),
  }));
  return (
    <Card
      title={title}
      actions={<MenuButton icon="download" label={t('chart.take-away', { title })} actions={takeAway} />}
    >
      <div className="scorecard">
        <table aria-label={title}>
          <thead>
            <tr>
              <th scope="col">{t('validation.test')}</th>
              {fitted.map(({ id, name, colour, chosen }) => (
                <th key={id} scope="col">
                  <Swatch colour={colour} /> {name}{' '}
                  {chosen && <span className="badge">{t('validation.chosen')}</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {testIds.map((row) => (
              <tr key={row}>
                <th scope="row">{t(`test.${row}`)}</th>
                {fitted.map(({ id, name, assessment: { tests } }) => (
                  <td key={id}>
                    <button
                      type="button"
                      data-verdict={tests[row].verdict}
                      aria-pressed={row === test && id === selected.id}
                      aria-label={t('validation.cell', {
                        test: t(`test.${row}`),
                        name,
                        verdict: verdictText(words, tests[row]),
                      })}
                      onClick={() => onOpen(row, id)}
                    >
                      <TestVerdict result={tests[row]} />
                    </button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}

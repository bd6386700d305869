import { useState } from 'react';
import { expectancyAges, type ClosureTrial } from '../../engine/finishing/comparisons';
import type { RateScale } from '../../figures/figure';
import { closuresFigure } from '../../figures/finishing/closures';
import { seriesColour } from '../../figures/theme';
import type { ClosuresView } from '../../study/finishing/views';
import { ChartCard, ScaleToggle } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import type { Column } from '../controls/DataTable';
import { Callout } from '../controls/Notices';
import { Swatch } from '../controls/panel';
import { TableCard } from '../controls/TableCard';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { chooseMethod } from './edits';
import { SlicePicker, useSlice } from './SlicePicker';

const noticesOf = ({ outcome }: ClosureTrial) => (outcome.ok ? outcome.value.warnings : [outcome.failure]);

function Expectancies({ view: { trials, chosen } }: { view: ClosuresView }) {
  const words = useWords();
  const { t } = words;
  const name = ({ method }: ClosureTrial) => t(`closure.${method}`);
  const result = ({ outcome }: ClosureTrial) => (outcome.ok ? outcome.value : null);
  const columns: Column<ClosureTrial>[] = [
    {
      header: t('finishing.step.closure'),
      text: true,
      value: name,
      show: (trial) => (
        <>
          <Swatch colour={seriesColour(trials.indexOf(trial))} /> {name(trial)}
        </>
      ),
    },
    { header: t('finishing.pivot'), value: (trial) => result(trial)?.pivot ?? null },
    { header: 'ω', hint: t('setting.omega'), value: (trial) => result(trial)?.omega ?? null },
    ...expectancyAges.map((age, index) => ({
      header: t('finishing.e-at', { age }),
      decimals: 2,
      value: (trial: ClosureTrial) => result(trial)?.e[index] ?? null,
    })),
    {
      header: t('finishing.choice'),
      value: ({ method }) => (method === chosen ? t('finishing.chosen') : null),
      show: (trial) =>
        trial.method === chosen ? (
          <span className="badge">{t('finishing.chosen')}</span>
        ) : (
          trial.outcome.ok && (
            <Button
              look="link"
              aria-label={`${t('finishing.choose')} ${name(trial)}`}
              onClick={() => chooseMethod('closure', trial.method)}
            >
              {t('finishing.choose')}
            </Button>
          )
        ),
    },
  ];
  const remarks = trials.flatMap((trial) =>
    noticesOf(trial).map((notice) =>
      t('finishing.remark', { name: name(trial), remark: words.notice(notice) }),
    ),
  );
  return (
    <>
      <TableCard
        title={t('finishing.closures.table')}
        columns={columns}
        rows={trials}
        isSelected={({ method }) => method === chosen}
      />
      {remarks.length > 0 && (
        <Callout tone="note">
          {remarks.map((remark) => (
            <p key={remark}>{remark}</p>
          ))}
        </Callout>
      )}
    </>
  );
}

export function ClosuresTab() {
  const words = useWords();
  const [scale, setScale] = useState<RateScale>('linear');
  return (
    <Answered query={useQuery('closureTrials', useSlice())}>
      {(view) => (
        <>
          <ChartCard
            title={words.t('finishing.closures.chart')}
            figure={closuresFigure(words, view, scale)}
            height="clamp(260px, 38vh, 440px)"
            actions={
              <>
                <SlicePicker slice={view.slice} />
                <ScaleToggle value={scale} onChange={setScale} />
              </>
            }
          />
          <Expectancies view={view} />
        </>
      )}
    </Answered>
  );
}

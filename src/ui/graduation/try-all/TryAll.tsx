import { useState } from 'react';
import { usualScale } from '../../../figures/figure';
import { namesOf } from '../../../figures/names';
import { ratesFigure } from '../../../figures/rates/rates-figure';
import { colours, seriesColour } from '../../../figures/theme';
import type { Specification } from '../../../study/graduation/candidates';
import type { Ranking, Trial } from '../../../study/graduation/trials';
import { ChartCard } from '../../charts/ChartCard';
import { Answered } from '../../controls/Answered';
import { Checkbox, Segmented } from '../../controls/choices';
import { Callout, Notices } from '../../controls/Notices';
import { Section } from '../../controls/panel';
import { LinkToData } from '../../frame/NeedsData';
import { StepLayout } from '../../frame/StepLayout';
import { useWords } from '../../state/language';
import { useQuery } from '../../state/query';
import { useStudy } from '../../state/study';
import { candidateFor, isSameSpecification, trialName } from './trial-names';
import { TrialsTable } from './TrialsTable';

const rankings: Ranking[] = ['aic', 'bic', 'hold-out'];

function Preview({ trial: { specification, fit } }: { trial: Trial }) {
  const words = useWords();
  const crude = useQuery('crudeRates').value;
  const added = useStudy((study) => candidateFor(study.graduation.candidates, specification));
  if (!crude) return null;
  const colour = added ? seriesColour(added.colour) : colours.ink;
  const curves = fit ? [{ name: trialName(words, specification), colour, selected: true, fit }] : [];
  const scale = usualScale(crude);
  const picture = ratesFigure(words, {
    crude,
    reference: null,
    curves,
    view: 'rates',
    scale,
    names: namesOf(words, crude),
  });
  return (
    <ChartCard title={words.t('graduation.chart')} figure={picture} height="clamp(290px, 34vh, 480px)" />
  );
}

function Details({ trial: { specification, fit, failure, failedTests } }: { trial: Trial }) {
  const words = useWords();
  const tests = words.list(failedTests.map((id) => words.t(`test.${id}`)));
  return (
    <Section title={trialName(words, specification)}>
      <p className="muted">{words.t(`model.${specification.model}.summary`)}</p>
      {failure && <Notices notices={[failure]} tone="failure" />}
      {tests && <Callout>{words.t('trials.fails', { tests })}</Callout>}
      <Notices notices={fit?.warnings} />
    </Section>
  );
}

/** Every model at once, ranked. The ranking informs the choice: nothing enters the study until it is added. */
export function TryAll({ tabs }: { tabs: readonly string[] }) {
  const { t } = useWords();
  const [ranking, setRanking] = useState<Ranking>('aic');
  const [byYear, setByYear] = useState(false);
  const [picked, setPicked] = useState<Specification | null>(null);
  const query = useQuery('trials', { ranking, byYear });
  const { trials = [], notices, hasYears = ranking === 'hold-out' || byYear } = query.value ?? {};
  const selected =
    trials.find(({ specification }) => picked && isSameSpecification(specification, picked)) ?? trials.at(0);
  const options = rankings.map((value) => ({
    value,
    label: t(`trials.ranking.${value}`),
    disabled: value === 'hold-out' && !hasYears,
  }));
  const panel = (
    <>
      <h2 className="panel-title">{t('step.graduation.all')}</h2>
      <p className="muted">{t('trials.summary')}</p>
      <Segmented label={t('trials.ranking')} options={options} value={ranking} onChange={setRanking} />
      <p className="muted small">{t(`trials.ranking.${ranking}.summary`)}</p>
      {hasYears && <Checkbox label={t('trials.by-year')} value={byYear} onChange={setByYear} />}
      <Notices notices={notices} tone="note" />
      {selected && <Details trial={selected} />}
    </>
  );
  return (
    <StepLayout tabs={tabs} panel={panel}>
      <Answered query={query} remedy={<LinkToData />}>
        {(answer) =>
          selected && (
            <>
              <Preview trial={selected} />
              <TrialsTable
                trials={trials}
                ranking={answer.ranking}
                selected={selected}
                onSelect={({ specification }) => setPicked(specification)}
              />
            </>
          )
        }
      </Answered>
    </StepLayout>
  );
}

import { premiumLaws } from '../../engine/premiums/history';
import type { FittedLaw } from '../../engine/premiums/law';
import { premiumLawFigure, premiumTriangleFigure } from '../../figures/premiums';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Empty } from '../controls/Card';
import { Callout, Notices } from '../controls/Notices';
import { StepLayout, useTab } from '../frame/StepLayout';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { HistoryButton, PremiumsPanel } from './PremiumsPanel';

function LawCards({ fit }: { fit: FittedLaw }) {
  const words = useWords();
  const { t } = words;
  return (
    <>
      <ChartCard
        title={t(`law.${fit.law}`)}
        figure={premiumLawFigure(words, fit)}
        height="clamp(280px, 40vh, 460px)"
      >
        <p className="muted footnote">{t(`law.${fit.law}.summary`)}</p>
      </ChartCard>
      <Notices notices={fit.warnings} />
      {fit.issueYears.length > 1 && (
        <ChartCard title={t('triangle.title')} figure={premiumTriangleFigure(words, fit)} height={320} />
      )}
    </>
  );
}

function Laws() {
  const words = useWords();
  const query = useQuery('premiums');
  const given = query.value?.laws ?? [];
  const tabs = premiumLaws.filter((law) => given.some((each) => each.law === law));
  const tab = useTab(tabs);
  const shown = given.find(({ law }) => law === tab);
  return (
    <StepLayout tabs={tabs} panel={<PremiumsPanel premiums={query.value} shown={shown} />}>
      <Answered query={query}>
        {() =>
          shown &&
          (shown.fit.ok ? (
            <LawCards fit={shown.fit.value} />
          ) : (
            <Callout tone="failure">{words.notice(shown.fit.failure)}</Callout>
          ))
        }
      </Answered>
    </StepLayout>
  );
}

export default function PremiumsStep() {
  const { t } = useWords();
  if (useStudy((study) => study.premiums.history !== null)) return <Laws />;
  return (
    <StepLayout>
      <Empty title={t('premiums.empty')} text={t('premiums.empty-text')}>
        <HistoryButton look="primary" />
      </Empty>
    </StepLayout>
  );
}

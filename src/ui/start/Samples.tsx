import type { SampleStudyId } from '../../study/samples';
import { useWords } from '../state/language';

function SampleCard({ id }: { id: SampleStudyId }) {
  const { t } = useWords();
  return (
    <button type="button" onClick={async () => (await import('./open-sample')).openSample(id)}>
      <strong>{t(`sample.${id}`)}</strong>
      <span className="muted">{t(`sample.${id}.summary`)}</span>
    </button>
  );
}

const otherLaws: SampleStudyId[] = ['savers', 'care-incidence', 'care-continuance'];

export function Samples() {
  const { t } = useWords();
  return (
    <>
      <h2 className="eyebrow">{t('sample.title')}</h2>
      <div className="choices">
        <SampleCard id="borrowers" />
        <SampleCard id="annuitants" />
        <button
          type="button"
          onClick={async () => (await import('./actions')).startProjection(t('sample.national'))}
        >
          <strong>{t('sample.national')}</strong>
          <span className="muted">{t('sample.national.summary')}</span>
        </button>
      </div>
      <div className="choices">
        {otherLaws.map((id) => (
          <SampleCard key={id} id={id} />
        ))}
      </div>
    </>
  );
}

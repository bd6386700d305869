import { useWords } from '../state/language';

export function Samples() {
  const { t } = useWords();
  return (
    <>
      <h2 className="eyebrow">{t('sample.title')}</h2>
      <div className="choices">
        {(['borrowers', 'annuitants'] as const).map((id) => (
          <button key={id} type="button" onClick={async () => (await import('./open-sample')).openSample(id)}>
            <strong>{t(`sample.${id}`)}</strong>
            <span className="muted">{t(`sample.${id}.summary`)}</span>
          </button>
        ))}
        <button
          type="button"
          onClick={async () => (await import('./actions')).startProjection(t('sample.national'))}
        >
          <strong>{t('sample.national')}</strong>
          <span className="muted">{t('sample.national.summary')}</span>
        </button>
      </div>
    </>
  );
}

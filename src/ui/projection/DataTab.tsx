import { useState } from 'react';
import { sum } from '../../engine/numerics/statistics';
import { firstYearFigure } from '../../figures/projection/parameters';
import { improvementSurface, rateSurface } from '../../figures/projection/surfaces';
import { ChartCard } from '../charts/ChartCard';
import { Answered } from '../controls/Answered';
import { Button } from '../controls/Button';
import { Segmented, Select } from '../controls/choices';
import { FileButton } from '../controls/FileButton';
import { Callout, Notices } from '../controls/Notices';
import { Facts } from '../controls/panel';
import { RangeField } from '../controls/sliders';
import { openPopulationFiles } from '../import/open-files';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { changeData, editProjection, useProjection } from './section';

function FirstYear() {
  const words = useWords();
  const { t } = words;
  const years = useQuery('projectionExtent').value?.years;
  return (
    <Answered query={useQuery('projectionFirstYear')}>
      {(criterion) => (
        <ChartCard
          title={t('projection.first-year.title')}
          figure={firstYearFigure(words, criterion)}
          height={170}
          actions={
            <Button
              disabled={!years || years[0] === criterion.best}
              onClick={() => years && editProjection({ years: [criterion.best, years[1]] })}
            >
              {t('projection.first-year.use', { year: criterion.best })}
            </Button>
          }
        >
          <p className="muted small">{t('projection.first-year.text')}</p>
        </ChartCard>
      )}
    </Answered>
  );
}

export function DataTab() {
  const words = useWords();
  const { t } = words;
  const [suggests, setSuggests] = useState(false);
  return (
    <Answered query={useQuery('projectionGrid')}>
      {(grid) => (
        <>
          <div className="columns">
            <ChartCard
              title={t('projection.surface')}
              figure={rateSurface(words, grid)}
              height="max(300px, 48vh)"
            />
            <ChartCard
              title={t('projection.improvements')}
              figure={improvementSurface(words, grid)}
              height="max(300px, 48vh)"
            />
          </div>
          {suggests ? (
            <FirstYear />
          ) : (
            <div>
              <Button onClick={() => setSuggests(true)}>{t('projection.first-year')}</Button>
            </div>
          )}
        </>
      )}
    </Answered>
  );
}

function SourceField() {
  const { t } = useWords();
  const { data, files } = useProjection();
  const hasPortfolio = useStudy((study) => study.sources.files.length > 0);
  const offered = { files: files.length > 0, sample: true, portfolio: hasPortfolio };
  const options = (['files', 'sample', 'portfolio'] as const)
    .filter((source) => offered[source] || source === data)
    .map((value) => ({ value, label: t(`projection.source.${value}`) }));
  return (
    <div className="field">
      <Select
        label={t('projection.source')}
        options={[...options, { value: null, label: t('projection.source.none') }]}
        value={data}
        onChange={(source) => changeData({ data: source })}
      />
      {data === 'files' && <p className="muted small">{files.map(({ name }) => name).join(', ')}</p>}
      <div className="row">
        {data === 'files' && (
          <Button look="link" onClick={() => void openPopulationFiles([])}>
            {t('projection.source.columns')}
          </Button>
        )}
        <FileButton look="link" multiple onFiles={openPopulationFiles}>
          {t(data === 'files' ? 'projection.source.replace' : 'projection.source.choose')}
        </FileButton>
      </div>
    </div>
  );
}

export function DataPanel() {
  const words = useWords();
  const { t } = words;
  const section = useProjection();
  const extent = useQuery('projectionExtent').value;
  const grid = useQuery('projectionGrid').value;
  const given = (key: 'ages' | 'years') => (Array.isArray(section[key]) ? section[key] : undefined);
  return (
    <>
      <SourceField />
      {extent && (
        <>
          {extent.sexOfSegment && <p className="muted small">{t('projection.sex-of-segment')}</p>}
          {extent.sexes.length > 1 && !extent.sexOfSegment && (
            <Segmented
              label={t('projection.sex')}
              options={extent.sexes.map((value) => ({ value, label: t(`projection.sex.${value}`) }))}
              value={extent.sex}
              onChange={(sex) => editProjection({ sex })}
            />
          )}
          <RangeField
            label={t('projection.ages')}
            min={extent.allAges[0]}
            max={extent.allAges[1]}
            value={given('ages') ?? extent.ages}
            onChange={(ages) => editProjection({ ages })}
          />
          <RangeField
            label={t('projection.years')}
            min={extent.allYears[0]}
            max={extent.allYears[1]}
            value={given('years') ?? extent.years}
            onChange={(years) => editProjection({ years })}
          />
        </>
      )}
      {grid && (
        <Facts
          facts={[
            [t('projection.deaths'), words.number(sum(grid.deaths.map(sum)), 0)],
            [t('projection.exposure'), words.number(sum(grid.exposure.map(sum)), 0)],
          ]}
        />
      )}
      <Notices notices={extent?.warnings} />
      {section.data === 'sample' && <Callout tone="note">{t('projection.source.simulated')}</Callout>}
    </>
  );
}

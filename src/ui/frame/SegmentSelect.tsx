import { useEffect } from 'react';
import { levelName } from '../../figures/names';
import { Select } from '../controls/choices';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { useView } from '../state/view';

export function SegmentSelect() {
  const words = useWords();
  const split = useStudy((study) => study.experience.split);
  const segment = useView((view) => view.segment);
  const { value: levels, pending } = useQuery('segmentLevels', undefined, { enabled: split !== null });
  // A filter may have emptied the segment in view.
  const gone = segment !== null && !pending && levels !== undefined && !levels.includes(segment);
  useEffect(() => {
    if (gone) useView.setState({ segment: null });
  }, [gone]);
  if (!levels) return null;
  const options = [
    { value: null, label: words.t('frame.all-lives') },
    ...levels.map((level) => ({ value: level, label: levelName(words, split, level) })),
  ];
  return (
    <div className="segment-select">
      <Select
        label={words.t('frame.segment')}
        options={options}
        value={segment}
        onChange={(chosen) => useView.setState({ segment: chosen })}
      />
    </div>
  );
}

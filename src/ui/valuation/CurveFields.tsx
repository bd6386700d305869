import type { CurveChoices } from '../../formats/valuation/curve';
import { Button } from '../controls/Button';
import { Checkbox, Segmented, Select } from '../controls/choices';
import { NumberField } from '../controls/fields';
import { FileButton } from '../controls/FileButton';
import { Notices } from '../controls/Notices';
import { Facts } from '../controls/panel';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';
import { spotRate } from '../../engine/valuation/curve';
import { change, importCurve } from './actions';

const shownMaturities = [1, 10, 30];

export function CurveFields() {
  const words = useWords();
  const { t } = words;
  const curve = useStudy((study) => study.valuation.curve);
  const reading = t('valuation.reading-curve');
  const load = (
    <FileButton look="link" onFiles={([file]) => void importCurve(reading, file)}>
      {t('valuation.load-curve')}
    </FileButton>
  );
  if (curve.kind === 'flat')
    return (
      <div className="field valuation-form">
        <NumberField
          percent
          label={t('valuation.flat-rate')}
          min={-0.1}
          max={0.5}
          value={curve.rate}
          onChange={(rate) => change({ curve: { kind: 'flat', rate } })}
        />
        <div>{load}</div>
      </div>
    );

  const { file, column, columns, source, basicSpot } = curve;
  const rates = source === 'eiopa' ? undefined : source;
  const reread = (choices: CurveChoices) =>
    void importCurve(reading, file, { column, rates, volatilityAdjustment: basicSpot !== null, ...choices });
  const kinds = (['spot', 'forward'] as const).map((value) => ({
    value,
    label: t(`valuation.rates.${value}`),
  }));
  return (
    <>
      <Select
        label={t('valuation.curve')}
        options={columns.map((name) => ({ value: name, label: name }))}
        value={column}
        onChange={(name) => reread({ column: name, rates: undefined })}
      />
      {rates ? (
        <Segmented
          bare
          label={t('valuation.rates')}
          options={kinds}
          value={rates}
          onChange={(value) => reread({ rates: value })}
        />
      ) : (
        <Checkbox
          label={t('valuation.volatility-adjustment')}
          value={basicSpot !== null}
          onChange={(volatilityAdjustment) => reread({ volatilityAdjustment })}
        />
      )}
      <Facts
        facts={shownMaturities.map((count) => [
          t('valuation.spot-at', { count }),
          words.percent(spotRate(curve, count), 3),
        ])}
      />
      {rates && <Notices tone="note" notices={curve.assumptions} />}
      <div className="row">
        {load}
        <Button
          look="link"
          onClick={() => change({ curve: { kind: 'flat', rate: Number(spotRate(curve, 10).toFixed(4)) } })}
        >
          {t('valuation.use-flat-rate')}
        </Button>
      </div>
    </>
  );
}

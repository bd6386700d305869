import { productOf } from '../../engine/valuation/products/registry';
import { describeBasis } from '../../figures/valuation/names';
import { hasFloor, usualCurrent, usualTable } from '../../study/valuation/choices';
import { typedSettings } from '../../study/valuation/law-choices';
import type { BasisChoice } from '../../study/valuation/section';
import { Button } from '../controls/Button';
import { DateField, NumberField } from '../controls/fields';
import { Explanation } from '../controls/Formula';
import { PanelTitle, Section } from '../controls/panel';
import { perform } from '../state/activity';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { change } from './actions';
import { BasisPicker, firstUnisex } from './BasisPicker';
import { CurveFields } from './CurveFields';
import { LawFields } from './LawFields';
import { Form } from './shared';

function Tables() {
  const words = useWords();
  const { t } = words;
  const study = useStudy((whole) => whole);
  const { table, current, others, floor } = study.valuation;
  const usual = (choice: BasisChoice) => t('valuation.by-default', { name: describeBasis(words, choice) });
  const replace = (index: number, choice: BasisChoice | null) =>
    change({ others: others.toSpliced(index, 1, ...(choice ? [choice] : [])) });
  return (
    <Section
      title={t(productOf(study.valuation.product).hasDependency ? 'care.healthy-tables' : 'valuation.tables')}
    >
      <BasisPicker
        label={t('valuation.valued-under')}
        nullLabel={usual(usualTable(study))}
        value={table}
        onChange={(value) => change({ table: value })}
      />
      <BasisPicker
        label={t('valuation.current')}
        nullLabel={usual(usualCurrent(study))}
        value={current}
        onChange={(value) => change({ current: value })}
      />
      {hasFloor(study) && (
        <BasisPicker
          label={t('valuation.floor')}
          nullLabel={t((current ?? study.finishing.inForce) ? 'valuation.current' : 'common.none-feminine')}
          value={floor}
          onChange={(value) => change({ floor: value })}
        />
      )}
      {others.map((other, index) => (
        <BasisPicker
          key={index}
          label={t('valuation.other-table', { number: index + 1 })}
          nullLabel={t('common.remove')}
          value={other}
          onChange={(value) => replace(index, value)}
        />
      ))}
      <div>
        <Button look="link" onClick={() => replace(others.length, firstUnisex)}>
          {t('valuation.add-table')}
        </Button>
      </div>
    </Section>
  );
}

export function ValuationDate() {
  const { t } = useWords();
  const date = useStudy((study) => study.valuation.date);
  const assumed = useQuery('valuationDate').value;
  return (
    <DateField
      label={t('valuation.date')}
      value={date}
      assumed={assumed}
      onChange={(value) => change({ date: value })}
    />
  );
}

export function ReservesPanel() {
  const { t } = useWords();
  const { product, bandWidth } = useStudy((study) => study.valuation);
  const { formula } = productOf(product);
  const settings = typedSettings(useStudy((study) => study));
  const owner = `product.${product}`;
  const bands = (
    <NumberField
      integer
      label={t('valuation.band-width')}
      min={1}
      max={50}
      value={bandWidth}
      onChange={(value) => change({ bandWidth: value })}
    />
  );
  return (
    <>
      <PanelTitle>{t(owner)}</PanelTitle>
      <Explanation owner={owner} formula={formula} />
      <ValuationDate />
      <CurveFields />
      <Tables />
      <LawFields />
      <Section title={t('valuation.assumptions')}>
        <Form group="settings" owner={owner} declared={settings} rare={bands} />
      </Section>
      <Button
        icon="download"
        onClick={() =>
          void perform(t('export.working'), async (watch) =>
            (await import('../finishing/exports')).exportValuation(watch),
          )
        }
      >
        {t('valuation.export')}
      </Button>
    </>
  );
}

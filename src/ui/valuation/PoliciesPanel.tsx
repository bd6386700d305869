import { productOf } from '../../engine/valuation/products/registry';
import { dateOrders } from '../../formats/cells/date';
import type { PolicyFile } from '../../study/valuation/section';
import type { QueryResult } from '../../workers/study-client';
import { Button } from '../controls/Button';
import { Select } from '../controls/choices';
import { NumberField } from '../controls/fields';
import { Notices } from '../controls/Notices';
import { Fold, PanelTitle, Section } from '../controls/panel';
import { useWords } from '../state/language';
import { useQuery } from '../state/query';
import { useStudy } from '../state/study';
import { change } from './actions';
import { ValuationDate } from './ReservesPanel';
import { ProductSelect, SourceButtons } from './Start';

type Reading = QueryResult<'policySource'>;

function FileFields({ source, reading }: { source: PolicyFile; reading?: Reading }) {
  const { t } = useWords();
  const { columns } = productOf(useStudy((study) => study.valuation.product));
  const correct = (changes: Partial<PolicyFile>) => change({ policies: { ...source, ...changes } });
  const automatic = { value: undefined, label: t('valuation.recognised') };
  const headers = [
    { value: null, label: '–' },
    ...(reading?.headers ?? []).map((value) => ({ value, label: value })),
  ];
  return (
    <>
      <Fold
        title={t('valuation.columns')}
        open={
          reading &&
          (reading.lacking.length > 0 || reading.questions.some(({ code }) => code === 'column-tie'))
        }
      >
        {['id', ...columns.map(({ key }) => key)].map((key) => (
          <Select
            key={key}
            label={t(`policy-column.${key}`)}
            options={headers}
            value={reading?.mapping[key] ?? null}
            onChange={(header) => correct({ columns: { ...source.columns, [key]: header } })}
          />
        ))}
      </Fold>
      <Fold
        title={t('valuation.file-conventions')}
        open={reading?.questions.some(({ code }) => code !== 'column-tie')}
      >
        <Select
          label={t('valuation.date-order')}
          options={[
            automatic,
            ...dateOrders.map((value) => ({ value, label: t(`valuation.date-order.${value}`) })),
          ]}
          value={source.dateOrder}
          onChange={(dateOrder) => correct({ dateOrder })}
        />
        <Select
          label={t('valuation.decimal-mark')}
          options={[automatic, ...([',', '.'] as const).map((value) => ({ value, label: `1${value}5` }))]}
          value={source.decimalMark}
          onChange={(decimalMark) => correct({ decimalMark })}
        />
        {reading && reading.sheets.length > 1 && (
          <Select
            label={t('valuation.sheet')}
            options={[automatic, ...reading.sheets.map((value) => ({ value, label: value }))]}
            value={source.sheet}
            onChange={(sheet) => correct({ sheet, columns: {} })}
          />
        )}
        <NumberField
          integer
          label={t('valuation.header-row')}
          min={0}
          max={300}
          value={source.headerRow ?? null}
          onChange={(headerRow) => correct({ headerRow, columns: {} })}
          onClear={() => correct({ headerRow: undefined })}
        />
      </Fold>
    </>
  );
}

/** A field for each column that the product needs and the source lacks. */
function Constants({ supplied }: Reading) {
  const { t } = useWords();
  const { product, constants } = useStudy((study) => study.valuation);
  const lacking = productOf(product).columns.filter(
    ({ key, kind, required }) => required && kind !== 'date' && !supplied.includes(key),
  );
  if (lacking.length === 0) return null;
  return (
    <Section title={t('valuation.constants')}>
      <div className="stack valuation-form">
        {lacking.map(({ key, kind, max }) => (
          <NumberField
            key={key}
            label={t(`policy-column.${key}`)}
            percent={kind === 'rate'}
            min={0}
            max={max}
            value={constants[key] ?? null}
            onChange={(value) => change({ constants: { ...constants, [key]: value } })}
          />
        ))}
      </div>
    </Section>
  );
}

export function PoliciesPanel() {
  const { t } = useWords();
  const source = useStudy((study) => study.valuation.policies);
  const reading = useQuery('policySource').value;
  if (!source) return null;
  return (
    <>
      <PanelTitle>
        {source.kind === 'file' ? source.file.name : t(`valuation.source.${source.kind}`)}
      </PanelTitle>
      <ProductSelect />
      <ValuationDate />
      {source.kind === 'sample' && (
        <NumberField
          integer
          label={t('valuation.sample-size')}
          min={1}
          max={1_000_000}
          value={source.count}
          onChange={(count) => change({ policies: { kind: 'sample', count } })}
        />
      )}
      {reading && <Constants {...reading} />}
      {source.kind === 'file' && <FileFields source={source} reading={reading} />}
      <Notices tone="note" notices={reading?.assumptions} />
      <Section title={t('valuation.other-policies')}>
        <div className="valuation-links">
          <SourceButtons quiet />
        </div>
        <div>
          <Button look="link" onClick={() => change({ policies: null })}>
            {t('valuation.remove')}
          </Button>
        </div>
      </Section>
    </>
  );
}

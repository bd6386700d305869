import { products } from '../../engine/valuation/products/registry';
import { samplePolicySource } from '../../study/valuation/choices';
import { Button } from '../controls/Button';
import { Empty } from '../controls/Card';
import { Select } from '../controls/choices';
import { FileButton } from '../controls/FileButton';
import { useWords } from '../state/language';
import { useStudy } from '../state/study';
import { chooseProduct, importPolicies, takePolicies } from './actions';

export function ProductSelect() {
  const { t } = useWords();
  const product = useStudy((study) => study.valuation.product);
  const options = products.map(({ id }) => ({ value: id, label: t(`product.${id}`) }));
  return <Select label={t('valuation.product')} options={options} value={product} onChange={chooseProduct} />;
}

export function SourceButtons({ quiet }: { quiet?: boolean }) {
  const { t } = useWords();
  const hasData = useStudy((study) => study.sources.files.length > 0);
  const simulated = useStudy((study) => study.valuation.policies?.kind === 'sample');
  const look = quiet ? 'link' : 'plain';
  return (
    <>
      <FileButton
        look={quiet ? 'link' : 'primary'}
        onFiles={([file]) => void importPolicies(t('valuation.reading-policies'), file)}
      >
        {t('valuation.load-policies')}
      </FileButton>
      {hasData && (
        <Button look={look} onClick={() => void takePolicies({ kind: 'in-force' })}>
          {t('valuation.take-in-force')}
        </Button>
      )}
      {!simulated && (
        <Button look={look} onClick={() => void takePolicies(samplePolicySource)}>
          {t('valuation.take-sample')}
        </Button>
      )}
    </>
  );
}

export function Start() {
  const { t } = useWords();
  const product = useStudy((study) => study.valuation.product);
  return (
    <Empty title={t('valuation.empty')} text={t('valuation.empty-text')}>
      <div className="stack">
        <div className="valuation-start">
          <ProductSelect />
          <p className="muted">{t(`product.${product}.summary`)}</p>
        </div>
        <div className="row">
          <SourceButtons />
        </div>
      </div>
    </Empty>
  );
}

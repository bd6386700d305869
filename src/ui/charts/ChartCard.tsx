import { useState, type ReactNode } from 'react';
import type { Figure, RateScale } from '../../figures/figure';
import { figureTable } from '../../figures/figure-table';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { Segmented } from '../controls/choices';
import { DataTable, type CellValue, type Column } from '../controls/DataTable';
import { download } from '../controls/download';
import { MenuButton } from '../controls/MenuButton';
import { tableActions } from '../controls/table-actions';
import { useWords } from '../state/language';
import { Chart, type ChartProps } from './Chart';
import { figureImage } from './drawing';

interface ChartCardProps extends Omit<ChartProps, 'label'> {
  title: string;
  actions?: ReactNode;
  /** Shown under the chart. */
  children?: ReactNode;
}

const imageSize = [960, 540] as const;
const imageTypes = { png: 'image/png', svg: 'image/svg+xml' };

function FigureValues({ label, figure }: { label: string; figure: Figure }) {
  const { headers, rows } = figureTable(useWords(), figure);
  const columns = headers.map((header, index): Column<CellValue[]> => ({
    header,
    value: (row) => row[index],
    text: index === 0,
  }));
  return <DataTable label={label} columns={columns} rows={rows} maxHeight={320} />;
}

/** A chart, with the table behind it one click away, and both to take away. */
export function ChartCard({ title, actions, children, ...chart }: ChartCardProps) {
  const words = useWords();
  const [tabled, setTabled] = useState(false);
  const images = (['png', 'svg'] as const).map((format) => ({
    label: words.t(`chart.${format}`),
    run: async () =>
      download(
        `${title}.${format}`,
        await figureImage(chart.figure, format, ...imageSize),
        imageTypes[format],
      ),
  }));
  const takeAway = [...images, ...tableActions(title, () => figureTable(words, chart.figure))];
  return (
    <Card
      title={title}
      actions={
        <>
          {actions}
          <Button
            icon="table"
            aria-label={words.t('chart.table', { title })}
            aria-pressed={tabled}
            onClick={() => setTabled(!tabled)}
          />
          <MenuButton icon="download" label={words.t('chart.take-away', { title })} actions={takeAway} />
        </>
      }
    >
      {tabled ? <FigureValues label={title} figure={chart.figure} /> : <Chart label={title} {...chart} />}
      {children}
    </Card>
  );
}

export function ScaleToggle(props: { value: RateScale; onChange(scale: RateScale): void }) {
  const { t } = useWords();
  const options = (['log', 'linear'] as const).map((value) => ({ value, label: t(`axis.${value}`) }));
  return <Segmented bare label={t('axis.scale')} options={options} {...props} />;
}

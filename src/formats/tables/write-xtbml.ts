import { sequence } from '../../engine/numerics/vectors';
import { lastAge, rateAt, type Rate } from '../../engine/tables/rates';
import type { AgeBasis, LifeTable } from '../../engine/tables/table';
import { xmlText } from '../xml-text';

// The format has no field for the age basis: the Society of Actuaries states it in the description, in English.
const basisTerms: Record<AgeBasis, string> = {
  exact: 'Age Last Birthday',
  nearest: 'Age Nearest Birthday',
  'calendar-year': 'Difference of Calendar Years',
  days: 'Days / 365.25',
};

interface Axis {
  name: 'Age' | 'Duration' | 'Birth Year';
  first: number;
  last: number;
}

const leaf = (tag: string, text: string | number, attributes = '') =>
  `<${tag}${attributes}>${xmlText(String(text))}</${tag}>`;

const parent = (tag: string, lines: string[], attributes = '') => [
  `<${tag}${attributes}>`,
  ...lines.map((line) => `  ${line}`),
  `</${tag}>`,
];

function axisDefinition({ name, first, last }: Axis): string[] {
  const scale =
    name === 'Age' ? leaf('ScaleType', 'Age', ' tc="3"') : leaf('ScaleType', 'Ordinal Date', ' tc="2"');
  const fields = { AxisName: name, MinScaleValue: first, MaxScaleValue: last, Increment: 1 };
  const id = name === 'Birth Year' ? 'Year' : name;
  return parent(
    'AxisDef',
    [scale, ...Object.entries(fields).map(([tag, value]) => leaf(tag, value))],
    ` id="${id}"`,
  );
}

function tableElement(description: string, axes: Axis[], rate: (age: number, key: number) => Rate): string[] {
  const [ages, keys] = axes.map(({ first, last }) => sequence(first, last));
  const line = (places: number[], at: (place: number) => Rate) =>
    parent(
      'Axis',
      places.map((place) => leaf('Y', at(place) ?? '', ` t="${place}"`)),
    );
  const values = keys
    ? ages.flatMap((age) =>
        parent(
          'Axis',
          line(keys, (key) => rate(age, key)),
          ` t="${age}"`,
        ),
      )
    : line(ages, (age) => rate(age, 0));
  const metadata = [
    leaf('ScalingFactor', 0),
    leaf('DataType', 'Floating Point', ' tc="2"'),
    leaf('TableDescription', description),
    ...axes.flatMap(axisDefinition),
  ];
  return parent('Table', [...parent('MetaData', metadata), ...parent('Values', values)]);
}

function tableElements(table: LifeTable, description: string): string[] {
  const ages: Axis = { name: 'Age', first: table.firstAge, last: lastAge(table) };
  if (table.kind === 'generational') {
    const born: Axis = {
      name: 'Birth Year',
      first: table.firstGeneration,
      last: table.firstGeneration + table.q.length - 1,
    };
    return tableElement(description, [ages, born], (age, birthYear) => rateAt(table, age, { birthYear }));
  }
  const ultimate = tableElement(description, [ages], (age) => rateAt(table, age));
  if (table.kind === 'period') return ultimate;
  const { select, firstEntryAge } = table;
  const axes: Axis[] = [
    { name: 'Age', first: firstEntryAge, last: firstEntryAge + select.length - 1 },
    { name: 'Duration', first: 1, last: Math.max(...select.map((rates) => rates.length)) },
  ];
  return [
    ...tableElement(description, axes, (age, year) => select[age - firstEntryAge][year - 1] ?? null),
    ...ultimate,
  ];
}

export function tableXtbml(table: LifeTable): string {
  const description = `Basis: ${basisTerms[table.basis]}.`;
  const [code, content] =
    table.kind === 'generational' ? [3, 'Generational Mortality'] : [4, 'Insured Lives Mortality'];
  const about = [
    leaf('TableIdentity', 0),
    leaf('ProviderDomain', ''),
    leaf('ProviderName', 'qxlab'),
    leaf('TableReference', ''),
    leaf('ContentType', content, ` tc="${code}"`),
    leaf('TableName', table.name),
    leaf('TableDescription', description),
    leaf('Comments', ''),
  ];
  const document = parent('XTbML', [
    ...parent('ContentClassification', about),
    ...tableElements(table, description),
  ]);
  return `<?xml version="1.0" encoding="utf-8"?>\n${document.join('\n')}\n`;
}

import { XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { chartText } from '../../figures/figure';
import { figureSvg } from './figure-svg';

const drawn = (data, layout = {}, language = 'en') =>
  figureSvg(
    { kind: 'chart', caption: 'A', comment: '', height: 300, figure: { data, layout } },
    language,
    'a',
  );

const numbers = (svg, pattern) => [...svg.matchAll(pattern)].map((match) => match.slice(1).map(Number));
const points = (svg) => numbers(svg, /<circle cx="([\d.]+)" cy="([\d.]+)"/g);
const tickHeight = (svg, text) => Number(new RegExp(`y="([\\d.]+)" text-anchor="end">${text}<`).exec(svg)[1]);

test('on a log axis, decades are evenly spaced, each point is beside its tick, and a zero is not drawn', () => {
  const trace = { mode: 'markers', x: [1, 2, 3, 4, 5], y: [0.1, 1, 10, 0, null] };
  const svg = drawn([trace], { yaxis: { type: 'log' } }, 'fr');
  const heights = points(svg).map(([, y]) => y);
  expect(heights).toHaveLength(3);
  expect(heights[0] - heights[1]).toBeCloseTo(heights[1] - heights[2], 1);
  expect(heights[0]).toBeGreaterThan(heights[1]);
  ['0,1', '1', '10'].forEach((text, index) =>
    expect(Math.abs(tickHeight(svg, text) - heights[index])).toBeLessThan(5),
  );
});

test('a missing value breaks a line', () => {
  const svg = drawn([{ x: [1, 2, 3, 4, 5], y: [1, 2, null, 2, 1], line: { color: '#123456' } }]);
  expect(/d="([^"]*)" fill="none" stroke="#123456"/.exec(svg)[1].match(/M/g)).toHaveLength(2);
});

test('stacked bars start where the last ended, in proportion to their values', () => {
  const bar = (y) => ({ type: 'bar', x: ['a'], y: [y], marker: { color: '#123456' } });
  const svg = drawn([bar(1), bar(3)], { barmode: 'relative' });
  const [[lowTop, low], [highTop, high]] = numbers(
    svg,
    /y="([\d.]+)" width="[\d.]+" height="([\d.]+)" fill="#123456"/g,
  );
  expect(high / low).toBeCloseTo(3, 2);
  expect(highTop + high).toBeCloseTo(lowTop, 1);
});

test('a heatmap follows its scale and leaves empty cells blank', () => {
  const colorscale = [
    [0, '#0000ff'],
    [1, '#ff0000'],
  ];
  const svg = drawn([
    { type: 'heatmap', x: [1, 2, 3, 4], y: [1], z: [[-9, 0, 3, null]], zmin: -3, zmax: 3, colorscale },
  ]);
  expect(/<g clip-path.*?<\/g>/.exec(svg)[0].match(/rgb\([\d,]+\)/g)).toEqual([
    'rgb(0,0,255)',
    'rgb(128,0,128)',
    'rgb(255,0,0)',
  ]);
});

test('names stay text, and the result is well formed whatever the data', () => {
  const name = chartText('<b>"a" & \u0007b');
  const svg = drawn([
    { name, type: 'bar', x: [name], y: [0] },
    { name, x: [], y: [] },
  ]);
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).toContain('&lt;b&gt;&quot;a&quot; &amp; b');
  expect(svg).not.toMatch(/NaN|Infinity/);
});

test('a kind of trace that it does not know is declined', () => {
  expect(drawn([{ type: 'pie' }])).toBeNull();
});

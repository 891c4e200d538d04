import { CATEGORIES } from './categories.ts';
import { attribute, element, INFERRED, UNDRAWN } from './declare.ts';

export const FONTS = [
  'arial',
  'bookshelf symbol',
  'courier',
  'gothic',
  'lucida console',
  'marlett',
  'normal',
  'reference',
  'reference serif',
  'symbol',
  'times',
  'unicode',
  'wingdings',
] as const;

export const DOCUMENTED = { evidence: 'documented' } as const;

export const rtl = attribute('rtl', 'Right to left', 'boolean', { advanced: true });

/** The options of an `rtl` attribute on one of an element's field elements. */
export const RTL_ATTRIBUTE = { attribute: 'rtl', advanced: true } as const;

export const text = element('text', 'Text', 'text', DOCUMENTED);

export const textRtl = attribute('textRtl', 'Text right to left', 'boolean', {
  ...RTL_ATTRIBUTE,
  element: 'Text',
});

export const tooltip = attribute('tooltip', 'Tooltip', 'text', INFERRED);

export const query = attribute('query', 'Searches for', 'text', DOCUMENTED);

export const category = attribute('category', 'Category', 'choice', {
  ...UNDRAWN,
  choices: CATEGORIES,
});

export const font = attribute('font', 'Font', 'choice', {
  ...INFERRED,
  choices: FONTS,
  default: 'normal',
  advanced: true,
});

export const forPay = attribute('forPay', 'Paid content', 'boolean', {
  ...UNDRAWN,
  default: false,
});

/** The attributes that Content, Form and Document share. */
export const resultAttributes = [
  attribute('revision', 'Revision', 'unsigned', { advanced: true }),
  attribute('build', 'Build', 'text', { maxLength: 255, advanced: true }),
  attribute('rtl', 'Right to left', 'boolean'),
] as const;

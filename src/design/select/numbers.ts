/** A currency sign, with the letters of its country if any (`US$`), or a code such as `EUR`. */
const CURRENCY = String.raw`(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}(?=\s)|kr\.?|Fr\.)`;
/** A currency, a percent sign, or a short unit after a space. */
const UNIT = String.raw`(?:\s*\p{Sc}|\s*%|\s+\p{L}{1,3}\.?)`;
const AMOUNT = new RegExp(
  String.raw`^([-+]?)\s*${CURRENCY}?\s*([-+]?)([\d.,](?:[\d.,'’\s]*\d)?)([eE][-+]?\d+)?(?:[.,]-)?${UNIT}?$`,
  'u',
);

const DIGITS = {
  // Groups of two before the last group of three are the Indian way.
  '.': /^(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{2,3})*[,'’\s]\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
};

/** The value of a number or an amount such as `-$1,200.50`, `(12)` or `1.200,50 €`. */
export function numberIn(text: string, decimalMark: '.' | ','): number | undefined {
  const plain = text.normalize('NFKC').trim().replace('−', '-');
  const inBrackets = /^\((.*)\)$/.exec(plain)?.[1];
  const [, early, late, digits = '', exponent = ''] = AMOUNT.exec(inBrackets ?? plain) ?? [];
  const [, whole, fraction] = DIGITS[decimalMark].exec(digits) ?? [];
  if (!whole && !fraction) return undefined;
  const size = Number(`${whole?.replace(/\D/g, '')}.${fraction ?? 0}${exponent}`);
  const isNegative = inBrackets !== undefined || early === '-' || late === '-';
  return isNegative ? -size : size;
}

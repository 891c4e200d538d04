// How PostgreSQL trims, folds, collates and reads a cell of text. All of it can be indexed, so
// constants are written out and not passed as parameters.
import { sql } from 'kysely';
import { KINDS, rangeIn, type Kind } from '../../design/select/kinds.ts';
import { fold } from '../../design/select/rows.ts';
import type { Abilities } from './postgresCatalog.ts';
import { NATURAL_COLLATION } from './postgresNames.ts';
import type { Sql } from './sqlDatabase.ts';

/** What JavaScript's `trim` removes. */
const ASCII_SPACES = String.raw` \t\n\x0b\f\r`;
const OTHER_SPACES = String.raw`\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff`;
const ACCENTS = String.raw`[\u0300-\u036f]`;

const MONTH_AND_DAY =
  '(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31';
const LEAP_YEAR = '[1-9][0-9](0[48]|[2468][048]|[13579][26])|([2468][048]|[13579][26])00';
const TIME = '[T ][0-2][0-9]:[0-5][0-9](:[0-5][0-9]([.][0-9]{1,6})?)?Z?';
/** Only dates that exist, since PostgreSQL fails on others. */
const ISO_DATE = `^([1-9][0-9]{3}-(${MONTH_AND_DAY})|(${LEAP_YEAR})-02-29)(${TIME})?$`;

export class PostgresText {
  /** Compared byte for byte, whatever the column's collation. */
  readonly text: Sql;
  readonly trimmed: Sql;
  readonly folded: Sql;
  readonly #abilities: Abilities;
  readonly #readings: Sql | undefined;

  /** `readings` is the column of that name, in a seeded table. */
  constructor(cell: Sql, abilities: Abilities, readings?: Sql) {
    this.#abilities = abilities;
    this.#readings = readings;
    const spaces = abilities.hasUnicode ? ASCII_SPACES + OTHER_SPACES : ASCII_SPACES;
    this.text = sql`(coalesce(${cell}, '') collate "C")`;
    this.trimmed = sql`btrim(${this.text}, ${sql.raw(`E'${spaces}'`)})`;
    this.folded = this.#fold();
  }

  /** The number, or the milliseconds since 1970, or NULL. */
  value(kind: Kind): Sql {
    const plain = this.#plainValue(kind);
    return this.#readings ? sql`coalesce(${this.#reading(kind)}::float8, ${plain})` : plain;
  }

  /** A text in the collation that is nearest to the preview's. */
  collated(text: Sql): Sql {
    const { hasNaturalOrder, hasIcu } = this.#abilities;
    if (hasNaturalOrder) return sql`(${text} collate ${sql.id(NATURAL_COLLATION)})`;
    return hasIcu ? sql`(${text} collate "en-x-icu")` : text;
  }

  /** The terms that order two cells. */
  get order(): Sql[] {
    return this.#abilities.hasIcu ? [this.collated(this.trimmed)] : [this.folded, this.trimmed];
  }

  #fold(): Sql {
    const { hasUnicode, hasIcu } = this.#abilities;
    const ascii = sql`lower(${this.trimmed})`;
    if (!hasUnicode) {
      return this.#readings ? sql`coalesce(${this.#reading('folded')}, ${ascii})` : ascii;
    }
    const bare = sql`regexp_replace(normalize(${this.trimmed}, nfd), ${sql.lit(ACCENTS)}, '', 'g')`;
    const lower = sql`lower(${bare} collate ${sql.id(hasIcu ? 'en-x-icu' : 'default')})`;
    // Most cells are ASCII, which is several times quicker to fold.
    const isAscii = sql`octet_length(${this.text}) = length(${this.text})`;
    return sql`(case when ${isAscii} then ${ascii} else ${lower} collate "C" end)`;
  }

  /** The key holds the text, so a reading never outlives an edit of its cell. */
  #reading(kind: Kind | 'folded'): Sql {
    return sql`(${this.#readings} ->> (${sql.lit(`${kind} `)} || ${this.text}))`;
  }

  /** Reads the common spellings, for cells that the seed command did not write. */
  #plainValue(kind: Kind): Sql {
    const text = this.trimmed;
    switch (kind) {
      case 'decimalPoint':
        return this.#plainNumber('.', ',');
      case 'decimalComma':
        return this.#plainNumber(',', '.');
      case 'dayFirst':
      case 'monthFirst':
        return sql`(case when ${text} ~ ${sql.lit(ISO_DATE)} then ${isoMilliseconds(text)} end)`;
      case 'yesNo':
        return sql`(case when lower(${text}) in ('true', 'yes', 'y', '1') then 1::float8
          when lower(${text}) in ('false', 'no', 'n', '0') then 0 end)`;
      case 'text':
        return sql`null::float8`;
    }
  }

  #plainNumber(mark: string, separator: string): Sql {
    const sign = this.#abilities.hasUnicode ? '[$€£¥]' : '[$]';
    const whole = `[0-9]{1,30}|[1-9][0-9]{0,2}([${separator}][0-9]{3}){1,9}`;
    const amount = `^-?${sign}?(${whole})([${mark}][0-9]{1,30})?( ?(${sign}|%))?$`;
    const digits = sql`regexp_replace(${this.trimmed}, ${sql.lit(`[^0-9${mark}-]`)}, '', 'g')`;
    return sql`(case when ${this.trimmed} ~ ${sql.lit(amount)}
      then replace(${digits}, ',', '.')::float8 end)`;
  }
}

function isoMilliseconds(text: Sql): Sql {
  const part = (start: number, length: number): Sql => {
    return sql`('0' || substr(${text}, ${sql.lit(start)}, ${sql.lit(length)}))::int`;
  };
  const days = sql`make_date(${part(1, 4)}, ${part(6, 2)}, ${part(9, 2)}) - date '1970-01-01'`;
  const seconds = sql`('0' || rtrim(substr(${text}, 18), 'Z'))::float8`;
  return sql`(${days})::float8 * 86400000
    + ((${part(12, 2)} * 60 + ${part(15, 2)}) * 60 + ${seconds}) * 1000`;
}

/** The JSON for a seeded row. It has every kind, so that a redesign may change a column's. */
export function readingsOf(cells: readonly string[], { hasUnicode }: Abilities): string {
  const readings: Record<string, string> = {};
  for (const text of cells) {
    for (const kind of KINDS) {
      const value = rangeIn(text, kind)?.from;
      if (value !== undefined) readings[`${kind} ${text}`] = String(value);
    }
    if (!hasUnicode && /\P{ASCII}/u.test(text)) readings[`folded ${text}`] = fold(text);
  }
  return JSON.stringify(readings);
}

/** An index entry has a size limit, so indexes hold only the start of a text. */
export function headOf(text: Sql): Sql {
  return sql`left(${text}, 200)`;
}

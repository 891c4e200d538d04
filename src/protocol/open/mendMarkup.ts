import type { Repair } from '../read/repair.ts';
import type { MappedText } from '../xml/mappedText.ts';
import { DECLARATION } from './declaration.ts';
import { excerpt, NOT_WELL_FORMED, type Lister } from './listing.ts';

export const CDATA = /<!\[CDATA\[[^]*?(?:\]\]>|$)/.source;
/** A comment or a processing instruction. */
export const ASIDE = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/.source;

const START_TAG = /<[^\s<>!?/"'][^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/.source;
const MARKUP = new RegExp(`${CDATA}|${ASIDE}|${START_TAG}|\\]\\]>`, 'g');

const QUOTED = /"[^"]*"|'[^']*'/.source;
const CURLY = /[“”„][^“”"]*[“”]|[‘’][^‘’"]*[‘’]/.source;
const UNQUOTED = /[^\s"'“”„‘’>]+?(?=\s|\/?>)/.source;
const ATTRIBUTE = new RegExp(
  `(?<=\\s)([^\\s="']+)(\\s*=\\s*)(${QUOTED}|${CURLY}|${UNQUOTED})`,
  'g',
);

// It keeps apart the text on either side, which might otherwise form a reference.
const EMPTY_COMMENT = '<!---->';

/** Mends tags, comments, stray declarations and `]]>`. */
export function mendMarkup(source: MappedText, list: Lister): MappedText {
  return source.replace(MARKUP, (found, offset) => {
    const listHere = (repair: Repair, within = 0): void => list(source, offset + within, repair);
    if (found.startsWith('<![')) return found;
    if (found.startsWith('<!') || found.startsWith('<?')) return mendAside(found, listHere);
    if (found.startsWith('<')) return mendTag(found, listHere);
    listHere(malformed('cdata-end', 'Escaped the > of ]]>, which may not stand in text.'));
    return ']]&gt;';
  });
}

function mendAside(aside: string, list: (repair: Repair) => void): string {
  if (DECLARATION.exec(aside)?.[0] === aside) {
    list(malformed('declaration', 'Left out an XML declaration that is not at the very start.'));
    return EMPTY_COMMENT;
  }
  const isClosedComment = aside.startsWith('<!--') && aside.endsWith('-->');
  if (isClosedComment && aside.slice('<!--'.length, -'->'.length).includes('--')) {
    list(malformed('comment', 'Left out a comment with -- inside it.'));
    return EMPTY_COMMENT;
  }
  const message = 'Left out a comment or processing instruction, which the pane ignores.';
  list({ rule: 'comment', severity: 'note', message });
  return aside;
}

function mendTag(tag: string, list: (repair: Repair, within: number) => void): string {
  return tag.replace(
    ATTRIBUTE,
    (found, name: string, equals: string, value: string, at: number) => {
      if (/^["']/.test(value)) {
        // The parser trims a namespace, though XML compares it letter for letter.
        if (/^xmlns(:|$)/.test(name) && /^.\s|\s.$/.test(value)) {
          const message = `Removed white space around the namespace ${excerpt(value.slice(1, -1))}. With it, it is another namespace.`;
          list({ rule: 'padding', severity: 'error', message }, at);
        }
        return found;
      }
      const isCurly = /^[“”„‘’]/.test(value);
      const done = isCurly ? 'Straightened the curly quotes' : 'Put quotes';
      list(malformed('attribute-quotes', `${done} around the value of ${name}.`), at);
      return `${name}${equals}"${isCurly ? value.slice(1, -1) : value}"`;
    },
  );
}

function malformed(rule: Repair['rule'], done: string): Repair {
  return { rule, severity: 'error', message: `${done} ${NOT_WELL_FORMED}` };
}

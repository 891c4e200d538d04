import { followableUrl, isEmbeddedImage } from '../../protocol/vocabulary/simpleTypes.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { eachField, nameOf } from '../eachField.ts';
import { quoted, setFields } from '../fixes.ts';
import type { ElementRule } from '../rule.ts';

export const urlRules: ElementRule[] = [
  {
    id: 'script-url',
    severity: 'error',
    summary: 'An address is a script.',
    check: eachField((text, field, site) => {
      if (field.kind !== 'url' || !isScript(text)) return undefined;
      return {
        message: `The ${nameOf(field, site)} is a script. The pane runs no script, so it leads nowhere.`,
        fix: setFields('Remove the address', { [field.name]: undefined }),
      };
    }),
  },
  {
    id: 'bad-url',
    severity: 'warning',
    summary: 'An address is relative, malformed, or not http, https or mailto.',
    check: eachField((text, field, site) => {
      if (field.kind !== 'url' || text === '' || isScript(text)) return undefined;
      if (followableUrl(text)) return undefined;
      if (isEmbeddedImage(text) && ['Image', 'Media'].includes(site.node.type)) {
        const message =
          'No source says that the pane shows a picture held in a data address. Serve it over http to be safe.';
        return { message, severity: 'note', once: message };
      }
      const isRelative = !/^[a-z][a-z\d+-]*:/i.test(text);
      const cause = isRelative
        ? 'is relative, and the pane has no page to resolve it against'
        : 'is not a valid http, https or mailto address';
      const absolute = `https://${text.replace(/^\/\//, '')}`;
      const looksLikeHost = /^(\/\/|www\.|[\w.-]+\.(com|org|net)(\/|$))/i.test(text);
      const canMend = looksLikeHost && followableUrl(absolute);
      return {
        message: `The ${nameOf(field, site)}, ${quoted(text)}, ${cause}. It may lead nowhere.`,
        fix: canMend ? setFields('Add https://', { [field.name]: absolute }) : undefined,
      };
    }),
  },
  {
    id: 'missing-url',
    severity: 'warning',
    summary: 'A link or an image has no address.',
    types: ['Hyperlink', 'Image', 'Media'],
    check: ({ node }) => {
      const field = definitionOf(node.type).fields.find(({ kind }) => kind === 'url');
      if (!field || node[field.name]) return undefined;
      const outcome = node.type === 'Hyperlink' ? 'leads nowhere' : 'shows no picture';
      return { message: `The ${node.type} has no address, so it ${outcome}.` };
    },
  },
];

function isScript(url: string): boolean {
  const protocol = URL.canParse(url) ? new URL(url).protocol : '';
  return protocol === 'javascript:' || protocol === 'vbscript:' || /^\s*data:text\/html/i.test(url);
}

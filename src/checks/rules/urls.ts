import { valueOf } from '../../protocol/packet/node.ts';
import { isControl } from '../../protocol/vocabulary/index.ts';
import { followableUrl, isEmbeddedImage } from '../../protocol/vocabulary/simpleTypes.ts';
import { asAnyUri } from '../../protocol/vocabulary/valueTypes.ts';
import { eachField, nameOf } from '../support/eachField.ts';
import { setFields } from '../support/fixes.ts';
import { quoted } from '../support/quoted.ts';
import type { ElementRule } from '../support/rule.ts';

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
    summary: 'An address is relative or malformed.',
    check: eachField((text, field, site) => {
      if (field.kind !== 'url' || text === '' || isScript(text)) return undefined;
      const encoded = asAnyUri(text);
      if (encoded !== text) {
        return {
          message: `The ${nameOf(field, site)}, ${quoted(text)}, has a %, a # or a bracket where an address cannot. The pane may refuse the reply.`,
          // Validators differ on brackets.
          severity:
            encoded.replaceAll('%5B', '[').replaceAll('%5D', ']') === text ? 'warning' : 'error',
          fix: setFields('Encode those characters', { [field.name]: encoded }),
        };
      }
      if (isEmbeddedImage(text) && ['Image', 'Media'].includes(site.node.type)) {
        const message =
          'No source says that the pane shows a picture held in a data address. Serve it over http to be safe.';
        return { message, severity: 'note', once: message };
      }
      if (isAbsolute(text)) return undefined;
      const cause = text.includes(':')
        ? 'is not a valid address'
        : 'is relative, and the pane has no page to resolve it against';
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
    check: ({ node, definition }) => {
      const field = definition.fields.find(({ kind }) => kind === 'url');
      if (!field || isControl(definition) || valueOf(node, field.name) || node.icon)
        return undefined;
      const outcome = node.type === 'Hyperlink' ? 'leads nowhere' : 'shows no picture';
      return { message: `The ${node.type} has no address, so it ${outcome}.` };
    },
  },
];

/** File shares count too. Browsers forgive a colon or an @ too many in the host; the schema does not. */
function isAbsolute(address: string): boolean {
  if (address.startsWith('\\\\')) return true;
  const [, host = ''] = /^[^/]*\/\/([^/?#]*)/.exec(address) ?? [];
  const isHost = /^([^@]*@)?(\[.*\]|[^:@]*)(:\d+)?$/.test(host);
  return isHost && /^[a-z][a-z\d+-]*:/i.test(address) && URL.canParse(address);
}

function isScript(url: string): boolean {
  const protocol = URL.canParse(url) ? new URL(url).protocol : '';
  return protocol === 'javascript:' || protocol === 'vbscript:' || /^\s*data:text\/html/i.test(url);
}

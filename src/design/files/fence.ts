import type { MappedText } from '../../protocol/xml/mappedText.ts';

/** Text copied from an article or a chat may still be in its Markdown code fence. */
export function withoutFence(source: MappedText): MappedText {
  const opening = /^\s*```\w*\s*\n/.exec(source.text)?.[0];
  return opening && source.text.trimEnd().endsWith('```')
    ? source.slice(opening.length, source.text.lastIndexOf('```'))
    : source;
}

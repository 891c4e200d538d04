import type { Template } from '../../protocol/packet/node.ts';

/** In an address, a field after `?` or `#` is percent-encoded. One before them may be a whole address. */
export function isInQueryPart(address: Template, index: number): boolean {
  return address.slice(0, index).some((part) => typeof part === 'string' && /[?#]/.test(part));
}

/** `encodeURIComponent` throws on half a surrogate pair. */
export function percentEncoded(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, ''));
}

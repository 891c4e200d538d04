import type { KeptImage } from '../model/design.ts';

export const FORMATS = [
  { label: 'PNG', extension: 'png', type: 'image/png', start: ['\x89PNG\r\n\x1A\n'], end: 'IEND' },
  { label: 'JPEG', extension: 'jpg', type: 'image/jpeg', start: ['\xFF\xD8\xFF'], end: '\xFF\xD9' },
  { label: 'GIF', extension: 'gif', type: 'image/gif', start: ['GIF87a', 'GIF89a'], end: '\0;' },
];

export function mediaTypeOf({ name }: KeptImage): string {
  return FORMATS.find(({ extension }) => name.endsWith(`.${extension}`))?.type ?? '';
}

export function bytesOfImage({ base64 }: KeptImage): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

// generated.json: what an export wrote, so that the next can tell its own files from the developer's.
import { z } from 'zod';
import { idOfText } from '../../design/model/ids.ts';

export const RECORD_FILE = 'generated.json';
export const DATA_CHOICES = ['sample', 'sql'] as const;

export type DataChoice = (typeof DATA_CHOICES)[number];
export type FileContent = string | Uint8Array;

/** An update removes the files that are listed, so a path cannot leave the project. */
const OWN_PATH = /^(?:README\.md|(?:src|data|images|scripts)(?:\/[^./\\:][^/\\:]*)+)$/;

const screenName = z.object({
  id: z.string().optional(),
  name: z.string(),
  code: z.string().regex(/^\p{ID_Start}\p{ID_Continue}*$/u),
});

export const recordSchema = z.object({
  data: z.enum(DATA_CHOICES),
  /** Deleted screens stay listed, so that their names are not given to others. */
  screens: z.array(screenName),
  /** The checksum of each file. */
  files: z.record(z.string().regex(OWN_PATH), z.string()),
});

export type ScreenName = z.infer<typeof screenName>;
export type ExportRecord = z.infer<typeof recordSchema>;

/** Git on Windows changes line ends and editors add a byte order mark, and neither is an edit. */
export function checksumOf(content: FileContent): string {
  const text = typeof content === 'string' ? content : new TextDecoder().decode(content);
  return idOfText(text.replaceAll('\r\n', '\n'));
}

import type { FileHandle } from './base/disk.ts';
import { messageOf } from './base/notices.svelte.ts';

const NOT_ALLOWED = 'The browser was not given permission to change it.';
const REASONS: Record<string, string> = {
  NotAllowedError: NOT_ALLOWED,
  NotFoundError: 'It was moved, renamed or deleted.',
  NoModificationAllowedError: 'It is read-only, or another program is using it.',
  QuotaExceededError: 'The disk is full.',
};

export async function hashOf(content: Blob): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', await content.arrayBuffer());
  return new Uint8Array(digest).join();
}

export async function askToWrite(handle: FileHandle): Promise<void> {
  const answer = (await handle.requestPermission?.({ mode: 'readwrite' })) ?? 'granted';
  if (answer !== 'granted') throw new Error(NOT_ALLOWED);
}

/** A write that fails leaves the file as it was. */
export async function writeWhole(handle: FileHandle, content: Blob): Promise<void> {
  const stream = await handle.createWritable();
  try {
    await stream.write(content);
    await stream.close();
  } catch (error) {
    await stream.abort().catch(() => undefined);
    throw error;
  }
}

export function whyNotWritten(error: unknown): string {
  return (error instanceof Error && REASONS[error.name]) || messageOf(error);
}

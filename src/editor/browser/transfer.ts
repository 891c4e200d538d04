import type { Notices } from '../../workspace/base/notices.svelte.ts';

export function download(content: BlobPart, fileName: string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** `what` names the text in the confirmation. Says whether it was copied. */
export async function copyText(notices: Notices, text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) {
      notices.fail(`Cannot copy ${what}`, 'The browser does not allow it.');
      return false;
    }
  }
  notices.show({ message: `Copied ${what}.` });
  return true;
}

/** Plain http has no clipboard API, but it has the copy command. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener('copy', fill, true);
  const isCopied = document.execCommand('copy');
  window.removeEventListener('copy', fill, true);
  return isCopied;
}

/** Takes over a paste of several lines or cells. A single value is left to the text box. */
export function takePastedCells(event: ClipboardEvent): string | undefined {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n]/.test(text.trimEnd())) return undefined;
  event.preventDefault();
  return text;
}

import { flushSync } from 'svelte';
import { paragraphAround } from '../../design/text/richText.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { locateKey } from '../../protocol/packet/walk.ts';
import { focusOn } from '../browser/events.ts';
import { drawn } from './marks.ts';
import { editor } from '../../workspace/open/openDesign.svelte.ts';
import type { InlineEditing } from './inline/editing.svelte.ts';

let loaded: InlineEditing | undefined;

/** Undefined until ProseMirror has loaded. */
export function inlineEditing(): InlineEditing | undefined {
  return loaded;
}

export async function loadInlineEditing(): Promise<InlineEditing> {
  loaded = (await import('./inline/editing.svelte.ts')).editing;
  return loaded;
}

/** Edits the text at `clicked`, or that of the selection. With no text to edit, goes to the inspector. */
export async function editInPlace(clicked?: Element): Promise<void> {
  if (!begin(loaded ?? (await loadInlineEditing()), clicked)) await focusOn('inspector');
}

/** A letter typed at a selected element replaces its text, as in a spreadsheet. */
export function typeOverSelection(): void {
  if (loaded && editor.single) begin(loaded);
}

function begin(editing: InlineEditing, clicked?: Element): boolean {
  flushSync();
  const clickedKey = clicked?.closest<HTMLElement>('[data-key]')?.dataset.key;
  const picked = clickedKey
    ? locateKey(editor.screen.packet, Number(clickedKey))
    : editor.selected.at(-1);
  if (!picked) return false;
  // Styled words are edited as a part of their paragraph.
  const at = paragraphAround(picked) ?? picked;

  const key = keyOf(at.node);
  const holder = clicked?.closest(`[data-key="${key}"]`) ?? drawn(key)[0];
  const own = [...(holder?.querySelectorAll<HTMLElement>('[data-field]') ?? [])].filter((field) => {
    return field.closest('[data-key]') === holder;
  });
  const element = own.find((field) => field.contains(clicked ?? null)) ?? own[0];
  if (element) editing.start(at, element);
  return !!element;
}

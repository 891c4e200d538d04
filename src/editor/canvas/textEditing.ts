import { flushSync } from 'svelte';
import { paragraphAround } from '../../design/text/paragraphAround.ts';
import type { InlineEditing } from './inline/editing.svelte.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { definitionAt } from '../../protocol/packet/places.ts';
import { locateKey } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { drawnAround, drawnCopies, ownTexts } from './drawn.ts';

/** Finds the text to edit in the preview, and hands it to the editor, which loads on demand. */
export class TextEditing {
  /** Undefined until it has loaded. */
  inline: InlineEditing | undefined;
  readonly #current: OpenDesign;
  readonly #preview: HTMLElement;
  readonly #focusPreview: () => void;

  constructor(current: OpenDesign, preview: HTMLElement, focusPreview: () => void) {
    this.#current = current;
    this.#preview = preview;
    this.#focusPreview = focusPreview;
  }

  async load(): Promise<void> {
    const { InlineEditing } = await import('./inline/editing.svelte.ts');
    this.inline ??= new InlineEditing(this.#current, {
      focusPreview: this.#focusPreview,
      copiesOf: (key) => drawnCopies(this.#preview, key),
    });
  }

  /** Replaces the selected element's text, and goes on editing it. */
  typeOver(text: string): void {
    const { single } = this.#current;
    if (!single) return;
    const hasCaption = definitionAt(single).fields.some(({ name }) => name === 'text');
    if (this.begin()) {
      this.inline?.type(text);
    } else if (hasCaption && !single.node.text) {
      // An empty caption is not drawn, so it can be edited only once it has a text.
      this.inline?.giveCaption(single, text);
      this.begin(undefined, Infinity);
    }
  }

  /** Edits the text at `clicked`, or that of the selection. Says whether there was one. */
  begin(clicked?: Element, caret?: number): boolean {
    flushSync();
    const { screen, selected } = this.#current;
    const clickedKey = drawnAround(clicked ?? null)?.key;
    const picked = clickedKey ? locateKey(screen.packet, clickedKey) : selected.at(-1);
    if (!picked) return false;
    // Styled words are edited as a part of their paragraph.
    const at = paragraphAround(picked) ?? picked;

    const copies = drawnCopies(this.#preview, keyOf(at.node));
    const texts = ownTexts(copies.find((copy) => copy.contains(clicked ?? null)) ?? copies[0]);
    const text = texts.find((each) => each.contains(clicked ?? null)) ?? texts[0];
    if (text) this.inline?.start(at, text, caret);
    return !!text;
  }
}

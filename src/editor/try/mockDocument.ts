/** What Insert writes into. Its text lasts as long as the tab. */
class MockDocument {
  #page: HTMLTextAreaElement | undefined;
  #text = '';

  readonly attach = (page: HTMLTextAreaElement): (() => void) => {
    this.#page = page;
    page.value = this.#text;
    return () => (this.#text = page.value);
  };

  insert(text: string): void {
    this.#page?.setRangeText(text, this.#page.selectionStart, this.#page.selectionEnd, 'end');
  }
}

export const mockDocument = new MockDocument();

import { mount, unmount } from 'svelte';
import type { Located } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { isComposing } from '../browser/events.ts';
import FieldList from './FieldList.svelte';
import { fieldOptions, type FieldOption } from './fieldOptions.ts';

export interface FieldRequest {
  at: Located;
  /** The name so far. */
  typed: string;
  /** Keeps the focus while the list is open, and hands it its keys. */
  owner: HTMLElement;
  /** What the list stands below. Absent: the owner. */
  anchor?: () => Pick<DOMRect, 'left' | 'top' | 'bottom'>;
  onpick: (text: string) => void;
}

const FIELD_LIST_ID = 'field-list';

/** Opens the list of fields for a box, a button or text that is edited in place. */
export class FieldCompletion {
  request = $state.raw<FieldRequest>();
  options = $state.raw<readonly FieldOption[]>([]);
  activeIndex = $state(0);
  readonly #current: OpenDesign;
  #list: ReturnType<typeof FieldList> | undefined;

  constructor(current: OpenDesign) {
    this.#current = current;
  }

  open(request: FieldRequest): void {
    this.request = request;
    this.options = fieldOptions(this.#current, request.at, request.typed);
    const props = { id: FIELD_LIST_ID, completion: this };
    this.#list ??= mount(FieldList, { target: document.body, props });
    request.owner.setAttribute('aria-controls', FIELD_LIST_ID);
    this.activate(0);
  }

  close(): void {
    if (!this.#list) return;
    this.request?.owner.removeAttribute('aria-controls');
    this.request?.owner.removeAttribute('aria-activedescendant');
    void unmount(this.#list);
    this.#list = undefined;
    this.request = undefined;
  }

  activate(index: number): void {
    this.activeIndex = index;
    const owner = this.request?.owner;
    if (this.options[index])
      owner?.setAttribute('aria-activedescendant', `${FIELD_LIST_ID}-${index}`);
    else owner?.removeAttribute('aria-activedescendant');
  }

  pick(index: number): void {
    const { request } = this;
    const option = this.options[index];
    this.close();
    if (option) request?.onpick(option.text);
  }

  /** Says whether the list took the key. */
  takeKey(event: KeyboardEvent): boolean {
    if (!this.request || isComposing(event) || !this.#obey(event)) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  #obey({ key, shiftKey }: KeyboardEvent): boolean {
    const count = this.options.length;
    if (['Escape', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) {
      this.close();
      return key === 'Escape';
    }
    if (count === 0 || shiftKey) return false;
    if (key === 'ArrowDown') this.activate((this.activeIndex + 1) % count);
    else if (key === 'ArrowUp') this.activate((this.activeIndex + count - 1) % count);
    else if (key === 'Enter' || key === 'Tab') this.pick(this.activeIndex);
    else return false;
    return true;
  }
}

import { stylable, toggleStyle } from '../../workspace/actions/styles.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import type { Command } from './commands.ts';

const STYLES = [
  { style: 'bold', label: 'Bold', key: 'Ctrl+B' },
  { style: 'italic', label: 'Italic', key: 'Ctrl+I' },
  { style: 'underline', label: 'Underline', key: 'Ctrl+U' },
] as const;

/** For whole paragraphs. While text is edited in place, the same keys style its selected words. */
export function styleCommands(current: OpenDesign): Command[] {
  return STYLES.map(({ style, label, key }) => ({
    label,
    keys: [key],
    reach: 'notTyping',
    run: () => toggleStyle(current, style),
    isEnabled: () => current.mode === 'design' && stylable(current, style).length > 0,
  }));
}

import Box from '@lucide/svelte/icons/box';
import Braces from '@lucide/svelte/icons/braces';
import CircleDot from '@lucide/svelte/icons/circle-dot';
import ClipboardList from '@lucide/svelte/icons/clipboard-list';
import Copy from '@lucide/svelte/icons/copy';
import FileText from '@lucide/svelte/icons/file-text';
import Frame from '@lucide/svelte/icons/frame';
import Heading from '@lucide/svelte/icons/heading';
import Image from '@lucide/svelte/icons/image';
import Import from '@lucide/svelte/icons/import';
import Italic from '@lucide/svelte/icons/italic';
import Layers from '@lucide/svelte/icons/layers';
import Link from '@lucide/svelte/icons/link';
import List from '@lucide/svelte/icons/list';
import Minus from '@lucide/svelte/icons/minus';
import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
import Pilcrow from '@lucide/svelte/icons/pilcrow';
import RectangleHorizontal from '@lucide/svelte/icons/rectangle-horizontal';
import Rows2 from '@lucide/svelte/icons/rows-2';
import Search from '@lucide/svelte/icons/search';
import SquareCheck from '@lucide/svelte/icons/square-check';
import Table from '@lucide/svelte/icons/table';
import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import Type from '@lucide/svelte/icons/type';
import Zap from '@lucide/svelte/icons/zap';
import type { Component } from 'svelte';

const ICONS: Record<string, Component> = {
  Actions: Zap,
  Button: RectangleHorizontal,
  Char: Italic,
  Checkbox: SquareCheck,
  Content: Layers,
  Copy,
  Document: FileText,
  Edit: TextCursorInput,
  Form: ClipboardList,
  Frame,
  Heading,
  HorizontalRule: Minus,
  Hyperlink: Link,
  Image,
  Insert: Import,
  Label: Type,
  Line: MoveHorizontal,
  Listbox: List,
  Media: Image,
  NewQuery: Search,
  Option: CircleDot,
  P: Pilcrow,
  Properties: Table,
  Property: Rows2,
  RadioGroup: CircleDot,
  Record: Rows2,
  Tabular: Table,
  Unknown: Braces,
};

export function iconOf(type: string): Component {
  return ICONS[type] ?? Box;
}

// The real pane loads images from the web, so exports put a base address before their paths.
import type { PacketNode } from '../../protocol/packet/node.ts';
import type { Design, Screen } from './design.ts';
import { imagePath } from './images.ts';
import { withChangedAddresses } from './imageUses.ts';

export function imageBaseFault(text: string): string | undefined {
  if (!/^\s*https?:\/\//i.test(text) || !URL.canParse(text))
    return 'The address of the images must be a whole web address, such as https://example.com/.';
  if (/[?#]/.test(text)) return 'The address of the images cannot have a ? or a #.';
  const { username, password } = new URL(text);
  return username || password
    ? 'The address of the images cannot have a user name or password.'
    : undefined;
}

/** Ends with a slash. Undefined while the settings have none that can be used. */
export function imageBaseOf({ service }: Design): string | undefined {
  const text = service?.imageBaseUrl;
  if (!text || imageBaseFault(text)) return undefined;
  return new URL(text).href.replace(/\/?$/, '/');
}

function addressPairs(design: Design): [path: string, address: string][] {
  const base = design.images && imageBaseOf(design);
  const paths = design.images?.map(imagePath) ?? [];
  return base ? paths.map((path) => [path, base + path]) : [];
}

/** The element as it is exported. Without a base address the paths stay relative. */
export function withWebAddresses(design: Design, node: PacketNode): PacketNode {
  return withChangedAddresses(node, new Map(addressPairs(design)));
}

/** The way back, for exported XML that was edited. */
export function withImagePaths(design: Design, node: PacketNode): PacketNode {
  const reversed = addressPairs(design).map(([path, address]) => [address, path] as const);
  return withChangedAddresses(node, new Map(reversed));
}

export function exportedScreen(design: Design, screen: Screen): Screen {
  const packet = withWebAddresses(design, screen.packet);
  return packet === screen.packet ? screen : { ...screen, packet };
}

export function exportedDesign(design: Design): Design {
  return { ...design, screens: design.screens.map((screen) => exportedScreen(design, screen)) };
}

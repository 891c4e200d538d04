import { unusedImages, withoutUnusedImages } from '../../design/edits/images.ts';
import { imageBaseOf } from '../../design/model/imageAddresses.ts';
import { imageShownBy, imagesIn } from '../../design/model/imageUses.ts';
import { findFirst } from '../../protocol/packet/walk.ts';
import type { ScreenRule } from '../support/rule.ts';

export const imageRules: ScreenRule[] = [
  {
    id: 'image-address',
    severity: 'warning',
    summary: 'An image from disk has no web address for the real pane.',
    check: (design, index) => {
      const screen = design.screens[index];
      if (!screen || imageBaseOf(design) || imagesIn(design, [screen.packet]).length === 0)
        return [];
      const path = findFirst(screen.packet, (node) => !!imageShownBy(design, node))?.path;
      const message =
        'The real pane loads images from the web, so it cannot show those from your disk yet. ' +
        'Say where they will be, in the service settings.';
      return [{ message, path }];
    },
  },
  {
    id: 'unused-image',
    severity: 'note',
    summary: 'The design keeps an image that no screen shows.',
    check: (design, index) => {
      const names = index === 0 ? unusedImages(design).map(({ name }) => name) : [];
      if (names.length === 0) return [];
      return [
        {
          message: `No screen shows ${names.join(' or ')}, which the design still keeps.`,
          fix: { label: 'Remove unused images', apply: (current) => withoutUnusedImages(current) },
        },
      ];
    },
  },
];

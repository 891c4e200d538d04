import * as z from 'zod';
import { IMAGE_NAME, keptImageFault } from './imageFile.ts';

const NAME_RULE =
  'An image needs a file name of small letters, digits and hyphens, ending in .png, .jpg or .gif.';

export const imageSchema = z
  .strictObject({ name: z.string().regex(IMAGE_NAME, NAME_RULE), base64: z.string() })
  .superRefine((image, context) => {
    const fault = keptImageFault(image);
    const message = `The image "${image.name}" cannot be used. ${fault}`;
    if (fault) context.addIssue({ code: 'custom', message, path: ['base64'] });
  });

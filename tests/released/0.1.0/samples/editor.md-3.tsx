import { detect } from '@fieldwright/core/detect';
import { DetectedText } from '@fieldwright/react/detect';

detect('Call (202) 555-0143', ['phone']);
// [{ type: 'phone', start: 5, end: 19, text: '(202) 555-0143', value: '+12025550143', href: 'tel:+12025550143' }]

export const message = (
  <DetectedText
    text="See example.org, or come to 5 Main St."
    getHref={({ type, value }) =>
      type === 'address' ? `https://maps.example/?q=${encodeURIComponent(value)}` : undefined
    }
  />
);

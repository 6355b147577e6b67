import { expect, it } from 'vitest';
import { directionsOf } from './directions';

it('takes a line’s direction from its words, or else from the line above', () => {
  const lines = ['', '| Time |', '| --- |', '- [x] تم', '![](/api/files/1/content)', '', '# Next'];
  expect(directionsOf(lines)).toEqual([undefined, 'ltr', 'ltr', 'rtl', 'rtl', 'rtl', 'ltr']);
});

import { limits } from './limits';

const [opening, closing, slash, question, bang] = Array.from('<>/?!', (sign) => sign.charCodeAt(0));

/** Whether the elements of an XML text in UTF-8 nest past the limit. */
export function nestsTooDeep(xml: Uint8Array): boolean {
  let depth = 0;
  let inStartTag = false;
  for (let at = 0; at < xml.length; at++) {
    if (xml[at] === opening) {
      const next = xml[at + 1];
      if (next === slash) depth--;
      inStartTag = next !== slash && next !== question && next !== bang;
    } else if (xml[at] === closing && inStartTag) {
      inStartTag = false;
      if (xml[at - 1] !== slash && ++depth > limits.nesting) return true;
    }
  }
  return false;
}

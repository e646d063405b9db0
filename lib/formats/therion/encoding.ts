import { type Decoded, decode } from "../../base/text/decode";

const DECLARED = /^[ \t]*encoding[ \t]+(?:(?:cp|windows-?)(125\d)|iso-?8859-(\d\d?))/im;

/**
 * Valid UTF-8 is UTF-8 whatever the file declares, since editors convert files and leave the line.
 * Only for other bytes does `encoding` choose the code page.
 */
export function declaredDecoding(bytes: Buffer): Decoded {
  const decoded = decode(bytes);
  const damaged = !decoded.encoding.startsWith("utf-16") && bytes.includes(0);
  const [, windows, iso] = (decoded.encoding === "utf-8" ? null : DECLARED.exec(decoded.text)) ?? [];
  const label = windows ? `windows-${windows}` : `iso-8859-${iso}`;
  if (
    !/^(?:windows-125[013-8]|iso-8859-(?:[2-8]|1[0345]))$/.test(label) ||
    decoded.encoding !== "windows-1252"
  )
    return { ...decoded, damaged };
  return { ...decoded, text: new TextDecoder(label).decode(bytes).replaceAll("\0", ""), damaged };
}

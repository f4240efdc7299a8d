export { portableTextToPlainText } from "./plain-text.js";
export type { PortableTextBlock } from "./types.js";

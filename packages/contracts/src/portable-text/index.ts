export { createBlockKey } from "./keys.js";
export { findMediaInText } from "./media.js";
export { portableTextToPlainText } from "./plain-text.js";
export { prosemirrorToPortableText } from "./to-portable-text.js";
export { portableTextToProsemirror } from "./to-prosemirror.js";
export type {
	PortableTextBlock,
	PortableTextMarkDef,
	PortableTextSpan,
	PortableTextTextBlock,
	ProseMirrorDocument,
	ProseMirrorMark,
	ProseMirrorNode,
} from "./types.js";

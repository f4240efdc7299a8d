export { frameOf, HTML_ATTRIBUTES, HTML_TAGS } from "./allowed-html.js";
export { createBlockKey } from "./keys.js";
export { findMediaInText } from "./media.js";
export { portableTextToPlainText } from "./plain-text.js";
export { playerOf } from "./players.js";
export { extraDigitsOf, fileNameIn, galleryColumnsOf } from "./shown-values.js";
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

import Block from "./renderers/block.astro";
import Break from "./renderers/break.astro";
import Code from "./renderers/code.astro";
import PTImage from "./renderers/image.astro";
import Link from "./renderers/link.astro";
import StrikeThrough from "./renderers/strike-through.astro";
import Subscript from "./renderers/subscript.astro";
import Superscript from "./renderers/superscript.astro";
import Underline from "./renderers/underline.astro";

/** The built-in renderers, for a site that wraps one or calls `astro-portabletext` itself. */
export const emdashComponents = {
	type: { code: Code, break: Break, image: PTImage },
	block: {
		normal: Block,
		h1: Block,
		h2: Block,
		h3: Block,
		h4: Block,
		h5: Block,
		h6: Block,
		blockquote: Block,
	},
	mark: {
		link: Link,
		underline: Underline,
		"strike-through": StrikeThrough,
		superscript: Superscript,
		subscript: Subscript,
	},
};

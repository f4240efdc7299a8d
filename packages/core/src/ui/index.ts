export { mergeComponents, usePortableText } from "astro-portabletext";

export { default as Blocks } from "./blocks.astro";
export { emdashComponents } from "./emdash-components.js";
export { default as Image } from "./image.astro";
export { default as PortableText } from "./portable-text.astro";
export type { PortableTextComponents } from "./portable-text/plan.js";
export { default as Block } from "./renderers/block.astro";
export { default as Break } from "./renderers/break.astro";
export { default as Code } from "./renderers/code.astro";
export { default as PTImage } from "./renderers/image.astro";
export { default as Link } from "./renderers/link.astro";
export { default as StrikeThrough } from "./renderers/strike-through.astro";
export { default as Subscript } from "./renderers/subscript.astro";
export { default as Superscript } from "./renderers/superscript.astro";
export { default as Underline } from "./renderers/underline.astro";

export type { PortableTextBlock } from "./types.js";

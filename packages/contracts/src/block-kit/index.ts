export { type Block, BLOCK_SCHEMAS, type BlockKind, type BlockOf } from "./blocks.js";
export {
	type BlockElement,
	ELEMENT_SCHEMAS,
	type ElementOf,
	type ElementType,
	routeOptions,
} from "./elements.js";
export {
	type BlockInteraction,
	type BlockReply,
	type BlockResponse,
	blockResponse,
} from "./exchange.js";
export { BLOCK_KIT_LIMITS, type PartSchema } from "./parts.js";

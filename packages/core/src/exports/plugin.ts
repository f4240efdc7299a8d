// For plugins in the standard format. It is bundled into them, so it holds next to no code.

export type {
	Block,
	BlockElement,
	BlockInteraction,
	BlockResponse,
} from "@emdash-cms/contracts/block-kit";

export type { EventOf as HookEvent, HookName } from "../hooks/declarations.js";
export type { PluginContext, RequestMeta } from "../plugins/api/context.js";
export type { KVAccess, QueryOptions, StorageCollection } from "../plugins/api/data.js";
export type {
	HookHandler,
	PluginDescriptor,
	SandboxedPlugin,
	SandboxedRoute,
	SandboxedRouteContext,
} from "../plugins/api/definition.js";
export type * from "../plugins/api/site.js";
export type { PluginCapability } from "../plugins/capabilities.js";
export { PluginRouteError } from "../plugins/guest/route-error.js";

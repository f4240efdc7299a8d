import type { Permission } from "@emdash-cms/auth";
import type { pluginAdmin } from "@emdash-cms/contracts";
import type * as z from "zod";

import type { EventOf, HookName, ReturnOf } from "../../hooks/declarations.js";
import type { PluginCapability } from "../capabilities.js";
import type { RouteTask } from "../guest/protocol.js";
import type { HookOptions, StorageDeclarations } from "../manifest.js";
import type { PluginContext } from "./context.js";

export type PluginAdminConfig = z.input<typeof pluginAdmin>;

/** A zod schema, of any version. */
export interface InputSchema<Input = unknown> {
	safeParse(
		input: unknown,
	):
		| { success: true; data: Input }
		| { success: false; error: { issues: readonly { path: PropertyKey[]; message: string }[] } };
}

export type HookHandler<Name extends HookName, Collection extends string = string> = (
	event: EventOf<Name>,
	ctx: PluginContext<Collection>,
) => ReturnOf<Name> | Promise<ReturnOf<Name>>;

export type PluginHooks<Collection extends string = string> = {
	[Name in HookName]?:
		| HookHandler<Name, Collection>
		| (Partial<HookOptions> & { handler: HookHandler<Name, Collection> });
};

interface RouteSettings<Input> {
	input?: InputSchema<Input>;
	/** Anyone may call it. Otherwise it takes `permission`, which is `plugins:manage` by default. */
	public?: boolean;
	/** A public route that gets `user` from a caller who is signed in. */
	knowsUser?: boolean;
	permission?: Permission;
	/** For a public GET. */
	cacheControl?: string;
}

/** `params` has the `:name` segments of the route's name. */
export interface SandboxedRouteContext<Input = unknown> extends Pick<
	RouteTask,
	"params" | "request" | "requestMeta" | "user"
> {
	input: Input;
}

export interface RouteContext<Input = unknown, Collection extends string = string>
	extends PluginContext<Collection>, Omit<SandboxedRouteContext<Input>, "request"> {
	request: Request;
}

export interface PluginRoute<
	Input = unknown,
	Collection extends string = string,
> extends RouteSettings<Input> {
	/** What it returns is the reply's `data`. A `Response` is sent as it is. */
	handler(ctx: RouteContext<Input, Collection>): unknown;
}

export interface SandboxedRoute<Input = unknown> extends RouteSettings<Input> {
	handler(call: SandboxedRouteContext<Input>, ctx: PluginContext): unknown;
}

interface McpTools {
	tools: Record<
		string,
		{
			description: string;
			route: string;
			input: InputSchema;
			output?: InputSchema;
			destructive?: boolean;
		}
	>;
}

interface Declared {
	id: string;
	version: string;
	/** For the admin, which otherwise shows the id. */
	name?: string;
	description?: string;
	capabilities?: readonly PluginCapability[];
	allowedHosts?: readonly string[];
}

/** `Inputs` has what each route's schema gives, by the route's name. */
export interface PluginDefinition<
	Collection extends string = string,
	Inputs = Record<string, unknown>,
> extends Declared {
	storage?: Record<Collection, StorageDeclarations[string]>;
	hooks?: PluginHooks<NoInfer<Collection>>;
	routes?: { [Name in keyof Inputs]: PluginRoute<Inputs[Name], NoInfer<Collection>> };
	mcp?: McpTools;
	admin?: PluginAdminConfig;
}

/** The default export of a plugin in the standard format. Its descriptor declares the rest. */
export interface SandboxedPlugin {
	hooks?: PluginHooks;
	routes?: Record<string, SandboxedRoute | SandboxedRoute["handler"]>;
	mcp?: McpTools;
}

/** A plugin as a site's config lists it. It is plain data. */
export interface PluginDescriptor<Options = object>
	extends
		Declared,
		Pick<PluginAdminConfig, "settingsSchema" | "portableTextBlocks" | "fieldWidgets"> {
	/** A package's specifier, or a `file:` URL. So are the other entries. */
	entrypoint: string;
	format?: "native" | "standard";
	/** For `createPlugin`. */
	options?: Options;
	adminEntry?: string;
	componentsEntry?: string;
	adminPages?: PluginAdminConfig["pages"];
	adminWidgets?: PluginAdminConfig["widgets"];
	storage?: StorageDeclarations;
}

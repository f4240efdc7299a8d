import { ownValue } from "@emdash-cms/contracts";

import { recordedOrigin } from "../../auth/setup-origin.js";
import { currentScope } from "../../cache/request-scope.js";
import { EmDashError } from "../../errors.js";
import { readStoredSettings } from "../../settings/site-settings.js";
import type { Grant, HostCall } from "../guest/protocol.js";
import type { PluginSite } from "../plugin.js";
import type { Host, HostMethod } from "./method.js";
import { HOST_METHODS } from "./methods.js";

async function isGranted({ needs, isOffered }: HostMethod, host: Host): Promise<boolean> {
	if (needs && !host.plugin.manifest.capabilities.includes(needs)) return false;
	return isOffered ? isOffered(host) : true;
}

async function describeSite({ store, config, urls }: PluginSite): Promise<Grant["site"]> {
	const request = currentScope()?.asked?.url ?? new URL("http://localhost");
	return {
		name: (await readStoredSettings(store)).title ?? "",
		url: urls.origin(request, await recordedOrigin(store)) + config.base,
		locale: config.defaultLocale,
		trailingSlash: config.trailingSlash,
	};
}

/** What one run of a handler may do. `call` trusts nothing that it is given. */
export async function connect(host: Host): Promise<{ grant: Grant; call: HostCall }> {
	const { id, version, storage } = host.plugin.manifest;
	const granted: Record<string, HostMethod> = {};
	for (const [name, method] of Object.entries(HOST_METHODS)) {
		if (await isGranted(method, host)) granted[name] = method;
	}
	return {
		grant: {
			plugin: { id, version },
			site: await describeSite(host.site),
			methods: Object.keys(granted),
			collections: Object.keys(storage),
		},
		async call(name, args) {
			const method = ownValue(granted, name);
			if (!method) throw new EmDashError(`The plugin may not call ctx.${name}.`, "FORBIDDEN");
			const scope = currentScope();
			if (scope && !method.isCacheable) scope.isUncacheable = true;
			return JSON.stringify(await method.run(Object(JSON.parse(args)), host));
		},
	};
}

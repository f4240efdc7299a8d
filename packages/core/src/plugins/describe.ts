import { hasPermission } from "@emdash-cms/auth";
import type { PluginInfo, PluginInManifest } from "@emdash-cms/contracts";

import { accessOf } from "./access-of.js";
import type { Plugin } from "./plugin.js";
import { reachableHosts } from "./reachable-hosts.js";
import type { Registered } from "./registry.js";

export function describePlugin(
	{ plugin: { manifest, source, isSandboxed }, status }: Registered,
	recentErrors: PluginInfo["recentErrors"],
): PluginInfo {
	const { id, name, description, version, admin } = manifest;
	return {
		id,
		name,
		description,
		version,
		enabled: status === "active",
		status,
		source,
		sandboxed: isSandboxed,
		...accessOf(manifest),
		hasAdminPages: admin.pages.length > 0,
		hasDashboardWidgets: admin.widgets.length > 0,
		hasHooks: Object.keys(manifest.hooks).length > 0,
		hasSettings: Object.keys(admin.settingsSchema).length > 0,
		recentErrors,
	};
}

function adminModeOf({
	hasAdminEntry,
	manifest: { admin },
}: Plugin): PluginInManifest["adminMode"] {
	if (hasAdminEntry) return "react";
	return admin.pages.length + admin.widgets.length > 0 ? "blocks" : "none";
}

export function describeForAdmin(
	{ plugin, status }: Registered,
	user: { id: string; role: number },
): PluginInManifest {
	const { name, version, admin, routes } = plugin.manifest;
	const enabled = status === "active";
	const adminMode = adminModeOf(plugin);
	// Block Kit's pages come from this route, so they are of no use to someone whom it refuses.
	const mayLoad =
		adminMode !== "blocks" ||
		routes.admin?.public ||
		hasPermission(user, routes.admin?.permission ?? "plugins:manage");
	const isShown = ({ minRole = 0 }): boolean => enabled && mayLoad && user.role >= minRole;
	return {
		name,
		version,
		enabled,
		adminMode,
		imageHosts: plugin.isSandboxed ? reachableHosts(plugin.manifest) : ["*"],
		adminPages: admin.pages.filter(isShown),
		dashboardWidgets: admin.widgets.filter(isShown),
		portableTextBlocks: enabled ? admin.portableTextBlocks : [],
		fieldWidgets: enabled ? admin.fieldWidgets : [],
	};
}

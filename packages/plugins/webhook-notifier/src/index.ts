import type { PluginDescriptor } from "emdash/plugin";

import { name, version } from "../package.json";
import { settingsSchema } from "./settings.js";

const ADMIN = 50;

const webhookNotifier: PluginDescriptor = {
	id: "webhook-notifier",
	version,
	name: "Webhook notifier",
	description: "Sends a signed request to a URL of your choice when content changes.",
	format: "standard",
	entrypoint: `${name}/sandbox`,
	// The host is the administrator's choice, so none can be listed here.
	capabilities: ["content:read", "media:read", "network:request:unrestricted"],
	storage: { deliveries: { indexes: ["createdAt", "status", "dueAt"] }, bodies: { indexes: [] } },
	settingsSchema: settingsSchema(),
	adminPages: [{ path: "/deliveries", label: "Webhooks", icon: "send", minRole: ADMIN }],
};

export default webhookNotifier;

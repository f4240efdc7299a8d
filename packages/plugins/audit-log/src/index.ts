import type { PluginDescriptor } from "emdash/plugin";

import { name, version } from "../package.json";
import { DEFAULT_RETENTION_DAYS, MAX_RETENTION_DAYS } from "./retention.js";

const ADMIN = 50;

const auditLog: PluginDescriptor = {
	id: "audit-log",
	version,
	name: "Audit log",
	description: "Records who changed which entry or uploaded which file, and when.",
	format: "standard",
	entrypoint: `${name}/sandbox`,
	capabilities: ["content:read", "media:read", "users:read"],
	storage: { records: { indexes: ["at", "action", "actorId", "itemId", "searchTitle"] } },
	settingsSchema: {
		retentionDays: {
			type: "number",
			label: "Days to keep a record",
			description: "Older records are deleted within the hour. With 0, none are.",
			default: DEFAULT_RETENTION_DAYS,
			min: 0,
			max: MAX_RETENTION_DAYS,
		},
	},
	adminPages: [{ path: "/history", label: "Audit log", icon: "history", minRole: ADMIN }],
	adminWidgets: [{ id: "recent-activity", title: "Recent activity", size: "full", minRole: ADMIN }],
};

export default auditLog;

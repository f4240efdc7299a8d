import type { Capability, PluginAccess } from "@emdash-cms/contracts";
import {
	Code,
	DoorOpen,
	FileText,
	Globe,
	Images,
	ListTree,
	type LucideIcon,
	Mail,
	Tags,
	Users,
} from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../messages/index.js";
import { Badge } from "../ui/badge.js";

import "./capability-list.css";

const ICONS: Record<Capability, LucideIcon> = {
	"content:read": FileText,
	"content:write": FileText,
	"media:read": Images,
	"media:write": Images,
	"users:read": Users,
	"taxonomies:read": Tags,
	"menus:read": ListTree,
	"email:send": Mail,
	"network:request": Globe,
	"network:request:unrestricted": Globe,
	"hooks.email-transport:register": Mail,
	"hooks.email-events:register": Mail,
	"hooks.page-fragments:register": Code,
};

/** The words for the second say all that those for the first do. */
const COVERED_BY: Partial<Record<Capability, Capability>> = {
	"content:read": "content:write",
	"media:read": "media:write",
	"network:request": "network:request:unrestricted",
};

interface CapabilityListProps {
	access: PluginAccess;
	/** What the installed version may do. Whatever an update asks beyond it is marked as new. */
	granted?: PluginAccess;
}

/** What a plugin may do, in plain words. */
export function CapabilityList({ access, granted = access }: CapabilityListProps): ReactNode {
	const { capabilities, allowedHosts, publicRoutes } = access;
	const shown = capabilities.filter((each) => !capabilities.some((c) => c === COVERED_BY[each]));
	if (shown.length + publicRoutes.length === 0) {
		return <p className="muted">{m.plugins.noCapabilities}</p>;
	}
	const mark = (name: string, had: readonly string[]): ReactNode =>
		!had.includes(name) && <Badge tone="warning">{m.plugins.newlyAsked}</Badge>;
	const hosts = allowedHosts.map((host) => (
		<span key={host}>
			{host === "*" ? m.plugins.anyHost : <code dir="ltr">{host}</code>}{" "}
			{mark(host, granted.allowedHosts)}
		</span>
	));
	return (
		<ul className="plain-list capability-list">
			{shown.map((capability) => {
				const Icon = ICONS[capability];
				return (
					<li key={capability}>
						<Icon />
						<div className="cluster">
							{m.plugins.capabilities[capability]} {mark(capability, granted.capabilities)}
							{capability === "network:request" && (hosts.length > 0 ? hosts : m.common.none)}
						</div>
					</li>
				);
			})}
			{publicRoutes.length > 0 && (
				<li>
					<DoorOpen />
					<div className="cluster">
						{m.marketplace.publicRoutes}
						{publicRoutes.map((route) => (
							<span key={route}>
								<code dir="ltr">{route}</code> {mark(route, granted.publicRoutes)}
							</span>
						))}
					</div>
				</li>
			)}
		</ul>
	);
}

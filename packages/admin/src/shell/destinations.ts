import { hasPermission, type Permission } from "@emdash-cms/auth";
import type { CollectionWithFields } from "@emdash-cms/contracts";
import {
	Blocks,
	CalendarDays,
	CircleUser,
	House,
	Images,
	Import,
	KeyRound,
	LayoutTemplate,
	ListTree,
	LogIn,
	type LucideIcon,
	Mail,
	MessageSquare,
	PanelRight,
	Puzzle,
	Search,
	Settings,
	Signpost,
	Tags,
	UserPen,
	Users,
} from "lucide-react";

import type { Shortcut } from "../commands/shortcuts.js";
import { m } from "../messages/index.js";
import { activePlugins } from "../plugins/active-plugins.js";
import { pluginIconOf } from "../plugins/plugin-icons.js";
import { paths } from "../routing/paths.js";
import type { Site } from "../site-context.js";
import { iconOf } from "../ui/collection-icons.js";

export interface Destination {
	href: string;
	label: string;
	icon: LucideIcon;
	shortcut?: Shortcut;
}

export interface DestinationGroup {
	title?: string;
	items: Destination[];
}

interface Listed extends Destination {
	needs?: Permission;
}

const OVERVIEWS: readonly Listed[] = [
	{ href: paths.dashboard, label: m.dashboard.title, icon: House, shortcut: "dashboard" },
	{ href: paths.search, label: m.search.title, icon: Search },
	{
		href: paths.calendar,
		label: m.scheduling.calendar,
		icon: CalendarDays,
		needs: "content:read_drafts",
	},
];

const BESIDE_ENTRIES: readonly Listed[] = [
	{ href: paths.media, label: m.media.title, icon: Images, shortcut: "media" },
	{
		href: paths.comments,
		label: m.comments.title,
		icon: MessageSquare,
		needs: "comments:moderate",
		shortcut: "comments",
	},
];

const STRUCTURE: readonly Listed[] = [
	{ href: paths.taxonomies, label: m.taxonomies.title, icon: Tags, needs: "taxonomies:manage" },
	{ href: paths.bylines, label: m.bylines.title, icon: UserPen, needs: "bylines:manage" },
	{ href: paths.menus, label: m.menus.title, icon: ListTree, needs: "menus:manage" },
	{ href: paths.widgets, label: m.widgets.title, icon: PanelRight, needs: "widgets:manage" },
	{ href: paths.sections, label: m.sections.title, icon: LayoutTemplate, needs: "sections:manage" },
];

const MANAGEMENT: readonly Listed[] = [
	{ href: paths.contentTypes, label: m.contentTypes.title, icon: Blocks, needs: "schema:read" },
	{ href: paths.redirects, label: m.redirects.title, icon: Signpost, needs: "redirects:read" },
	{ href: paths.plugins, label: m.plugins.title, icon: Puzzle, needs: "plugins:read" },
	{ href: paths.users, label: m.users.title, icon: Users, needs: "users:read" },
	{
		href: paths.settings,
		label: m.settings.title,
		icon: Settings,
		needs: "settings:read",
		shortcut: "settings",
	},
	{ href: paths.imports, label: m.importing.title, icon: Import, needs: "import:execute" },
];

/** Screens that the navigation leads to only by way of another. */
const FURTHER: readonly Listed[] = [
	{ href: paths.account, label: m.shell.account, icon: CircleUser },
	{
		href: paths.signInSettings,
		label: m.palette.signInSettings,
		icon: LogIn,
		needs: "users:manage",
	},
	{
		href: paths.emailSettings,
		label: m.palette.emailSettings,
		icon: Mail,
		needs: "settings:manage",
	},
	{
		href: paths.apiTokens,
		label: m.settings.tabs.apiTokens,
		icon: KeyRound,
		needs: "users:manage",
	},
];

function allowed({ user }: Site, items: readonly Listed[]): Destination[] {
	return items.filter(({ needs }) => !needs || hasPermission(user, needs));
}

function listOf({ slug, label, icon }: CollectionWithFields): Destination {
	return { href: paths.entries(slug), label, icon: iconOf(icon) };
}

function pluginPages(site: Site): Destination[] {
	return activePlugins(site).flatMap(({ id, adminPages }) =>
		adminPages.map(({ path, label, icon }) => ({
			href: paths.pluginPage(id, path),
			label,
			icon: pluginIconOf(icon),
		})),
	);
}

/** The navigation, as far as the role reaches. */
export function navigationGroups(site: Site): DestinationGroup[] {
	const lists = site.collections.filter(({ hidden }) => !hidden).map(listOf);
	return [
		{ items: allowed(site, OVERVIEWS) },
		{ title: m.shell.content, items: [...lists, ...allowed(site, BESIDE_ENTRIES)] },
		{ title: m.shell.structure, items: allowed(site, STRUCTURE) },
		{ title: m.plugins.inNavigation, items: pluginPages(site) },
		{ title: m.shell.manage, items: allowed(site, MANAGEMENT) },
	].filter(({ items }) => items.length > 0);
}

export function allDestinations(site: Site): Destination[] {
	return [
		...navigationGroups(site).flatMap(({ items }) => items),
		...site.collections.filter(({ hidden }) => hidden).map(listOf),
		...allowed(site, FURTHER),
	];
}

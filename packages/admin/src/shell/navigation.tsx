import { hasPermission } from "@emdash-cms/auth";
import { useMutation } from "@tanstack/react-query";
import {
	Blocks,
	CalendarDays,
	ExternalLink,
	House,
	Images,
	LogOut,
	type LucideIcon,
	Settings,
} from "lucide-react";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";

import { useAdmin } from "../admin-context.js";
import { statusOf } from "../api/failure.js";
import { m } from "../messages/index.js";
import { mayLeave } from "../routing/location.js";
import { paths } from "../routing/paths.js";
import { useSite } from "../site-context.js";
import { IconButton } from "../ui/button.js";
import { iconOf } from "../ui/collection-icons.js";
import { showFailure } from "../ui/toasts.js";
import { BrandMark } from "./brand.js";
import { ThemeSwitch } from "./theme-switch.js";

interface Item {
	href: string;
	label: string;
	icon: LucideIcon;
}

interface GroupProps {
	title?: string;
	items: readonly Item[];
	onFollow?: () => void;
}

function Group({ title, items, onFollow }: GroupProps): ReactNode {
	const [path] = useLocation();
	if (items.length === 0) return null;
	return (
		<div>
			{title && <p className="nav-title">{title}</p>}
			<ul className="plain-list" aria-label={title}>
				{items.map(({ href, label, icon: Icon }) => (
					<li key={href}>
						<Link
							href={href}
							className="nav-link"
							aria-current={path === href || path.startsWith(`${href}/`) ? "page" : undefined}
							onClick={onFollow}
						>
							<Icon />
							<span className="truncate">{label}</span>
						</Link>
					</li>
				))}
			</ul>
		</div>
	);
}

function Account(): ReactNode {
	const { api, root } = useAdmin();
	const { user } = useSite();
	const name = user.name || user.email;
	const signOut = useMutation({
		async mutationFn() {
			if (!(await mayLeave())) return;
			await api.authLogout({}).catch((error: unknown) => {
				if (statusOf(error) !== 401) throw error;
			});
			// A full load leaves nothing of this user's in memory.
			location.assign(root + paths.login);
		},
		onError: showFailure,
	});
	return (
		<div className="account">
			<span className="avatar" aria-hidden="true">
				{Array.from(name)[0]}
			</span>
			<span className="truncate" title={user.email}>
				{name}
			</span>
			<IconButton
				icon={LogOut}
				label={m.shell.signOut}
				isPending={signOut.isPending}
				onClick={() => signOut.mutate()}
			/>
		</div>
	);
}

export function Navigation({ onFollow }: { onFollow?: () => void }): ReactNode {
	const { base } = useAdmin();
	const { user, title, collections } = useSite();
	const home = { href: paths.dashboard, label: m.dashboard.title, icon: House };
	const media = { href: paths.media, label: m.media.title, icon: Images };
	const calendar = { href: paths.calendar, label: m.scheduling.calendar, icon: CalendarDays };
	const overviews = hasPermission(user, "content:read_drafts") ? [home, calendar] : [home];
	const content = collections
		.filter(({ hidden }) => !hidden)
		.map((each) => ({
			href: paths.entries(each.slug),
			label: each.label,
			icon: iconOf(each.icon),
		}));
	const management = (
		[
			{ href: paths.contentTypes, label: m.contentTypes.title, icon: Blocks, needs: "schema:read" },
			{ href: paths.settings, label: m.settings.title, icon: Settings, needs: "settings:read" },
		] as const
	).filter(({ needs }) => hasPermission(user, needs));

	return (
		<nav className="navigation" aria-label={m.shell.navigation}>
			<div className="site-name">
				<BrandMark />
				<span className="truncate">{title}</span>
			</div>
			<div className="nav-groups">
				<Group items={overviews} onFollow={onFollow} />
				<Group title={m.shell.content} items={[...content, media]} onFollow={onFollow} />
				<Group title={m.shell.manage} items={management} onFollow={onFollow} />
			</div>
			<div className="nav-extras">
				<a className="nav-link" href={`${base}/`} target="_blank" rel="noreferrer">
					<ExternalLink />
					{m.shell.viewSite}
				</a>
				<ThemeSwitch />
			</div>
			<Account />
		</nav>
	);
}

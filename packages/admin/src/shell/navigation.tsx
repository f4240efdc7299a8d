import { Command, ExternalLink, LogOut } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";

import { useAdmin } from "../admin-context.js";
import { KeyCaps } from "../commands/key-caps.js";
import { SHORTCUTS } from "../commands/shortcuts.js";
import { m } from "../messages/index.js";
import { paths } from "../routing/paths.js";
import { useSite } from "../site-context.js";
import { IconButton } from "../ui/button.js";
import { BrandMark } from "./brand.js";
import { type DestinationGroup, navigationGroups } from "./destinations.js";
import { LanguageSwitch } from "./language-switch.js";
import { ThemeSwitch } from "./theme-switch.js";
import type { SignOut } from "./use-sign-out.js";

interface NavigationProps {
	signOut: SignOut;
	onPalette: () => void;
	onFollow?: () => void;
}

/** Not `scrollIntoView`, after which Tab would go on from there and pass the skip link. */
function reveal(item: HTMLElement | null): void {
	const list = item?.closest(".nav-groups");
	if (!item || !list) return;
	const below = item.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom;
	if (below > 0) list.scrollTop += below + item.offsetHeight;
}

function Group({
	title,
	items,
	onFollow,
}: DestinationGroup & { onFollow?: () => void }): ReactNode {
	const [path] = useLocation();
	// One of a plugin's pages may be below another.
	const [current] = items
		.filter(({ href }) => path === href || path.startsWith(`${href}/`))
		.toSorted((a, b) => b.href.length - a.href.length);
	const isCurrent = (href: string): boolean => href === current?.href;
	return (
		<div>
			{title && <p className="nav-title">{title}</p>}
			<ul className="plain-list" aria-label={title}>
				{items.map(({ href, label, icon: Icon }) => (
					<li key={href} ref={isCurrent(href) ? reveal : undefined}>
						<Link
							href={href}
							className="nav-link"
							aria-current={isCurrent(href) ? "page" : undefined}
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

function Account({ signOut, onFollow }: NavigationProps): ReactNode {
	const { user } = useSite();
	const name = user.name || user.email;
	return (
		<div className="account">
			<Link href={paths.account} className="nav-link" title={m.shell.account} onClick={onFollow}>
				<span className="disc avatar" aria-hidden="true">
					{Array.from(name)[0]}
				</span>
				<span className="truncate">{name}</span>
			</Link>
			<IconButton
				icon={LogOut}
				label={m.shell.signOut}
				isPending={signOut.isPending}
				onClick={() => {
					onFollow?.();
					signOut.start();
				}}
			/>
		</div>
	);
}

export function Navigation(props: NavigationProps): ReactNode {
	const { base } = useAdmin();
	const site = useSite();
	return (
		<nav className="navigation" aria-label={m.shell.navigation}>
			<div className="site-name">
				<BrandMark />
				<span className="truncate">{site.title}</span>
			</div>
			<div className="nav-groups">
				<button
					type="button"
					className="nav-link palette-button"
					aria-haspopup="dialog"
					onClick={props.onPalette}
				>
					<Command />
					<span className="truncate">{m.palette.open}</span>
					<span className="palette-keys" aria-hidden="true">
						<KeyCaps keys={SHORTCUTS.palette[0]} />
					</span>
				</button>
				{navigationGroups(site).map((group) => (
					<Group key={group.title ?? ""} {...group} onFollow={props.onFollow} />
				))}
			</div>
			<div className="nav-extras">
				<a className="nav-link" href={`${base}/`} target="_blank" rel="noreferrer">
					<ExternalLink />
					{m.shell.viewSite}
				</a>
				<LanguageSwitch />
				<ThemeSwitch />
			</div>
			<Account {...props} />
		</nav>
	);
}

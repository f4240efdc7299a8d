import { hasPermission, type Permission } from "@emdash-cms/auth";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";

import { useSite } from "../site-context.js";

import "./page-tabs.css";

export interface PageTab {
	href: string;
	label: string;
	needs: Permission;
}

/** Links between a screen's pages, if the user may open more than one. */
export function PageTabs({ label, tabs }: { label: string; tabs: readonly PageTab[] }): ReactNode {
	const { user } = useSite();
	const [path] = useLocation();
	const open = tabs.filter(({ needs }) => hasPermission(user, needs));
	if (open.length <= 1) return null;
	return (
		<nav className="page-tabs" aria-label={label}>
			{open.map((tab) => (
				<Link key={tab.href} href={tab.href} aria-current={path === tab.href ? "page" : undefined}>
					{tab.label}
				</Link>
			))}
		</nav>
	);
}

import { ChevronLeft } from "lucide-react";
import { type ReactNode, use, useEffect, useId } from "react";
import { Link } from "wouter";

import { m } from "../messages/index.js";
import { SiteContext } from "../site-context.js";

import "./page.css";

export function useDocumentTitle(title: string): void {
	const site = use(SiteContext)?.title ?? m.common.product;
	useEffect(() => {
		document.title = m.common.documentTitle(title, site);
	}, [title, site]);
}

export function BackLink({ href, label }: { href: string; label: string }): ReactNode {
	return (
		<Link href={href} className="back-link">
			<ChevronLeft />
			<span className="truncate">{label}</span>
		</Link>
	);
}

interface PageProps {
	title: string;
	description?: string;
	back?: { href: string; label: string };
	actions?: ReactNode;
	/** Forms read better in a narrow column. */
	isNarrow?: boolean;
	children: ReactNode;
}

export function Page({
	title,
	description,
	back,
	actions,
	isNarrow,
	children,
}: PageProps): ReactNode {
	useDocumentTitle(title);
	return (
		<div className="page" data-narrow={isNarrow ? "" : undefined}>
			<header className="page-header">
				<div>
					{back && <BackLink {...back} />}
					<h1>{title}</h1>
					{description && <p className="muted">{description}</p>}
				</div>
				{actions && <div className="cluster">{actions}</div>}
			</header>
			{children}
		</div>
	);
}

interface SectionProps {
	title: string;
	description?: string;
	actions?: ReactNode;
	children: ReactNode;
}

export function Section({ title, description, actions, children }: SectionProps): ReactNode {
	const id = useId();
	return (
		<section className="section" aria-labelledby={id}>
			<div className="section-header">
				<div>
					<h2 id={id}>{title}</h2>
					{description && <p className="muted">{description}</p>}
				</div>
				{actions}
			</div>
			{children}
		</section>
	);
}

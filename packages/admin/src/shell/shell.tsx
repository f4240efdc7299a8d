import { Menu } from "lucide-react";
import { type ReactNode, Suspense, useEffect, useRef, useState } from "react";

import { m } from "../messages/index.js";
import { usePlace } from "../routing/location.js";
import { useSite } from "../site-context.js";
import { IconButton } from "../ui/button.js";
import { ErrorBoundary } from "../ui/error-boundary.js";
import { Skeleton } from "../ui/query-view.js";
import { Drawer } from "./drawer.js";
import { Navigation } from "./navigation.js";
import { Screens } from "./screens.js";

import "./shell.css";

export function Shell(): ReactNode {
	const { title } = useSite();
	const { visit } = usePlace();
	const [isDrawerOpen, setDrawerOpen] = useState(false);
	const closeDrawer = (): void => setDrawerOpen(false);
	const main = useRef<HTMLElement>(null);

	// As after a page load, the keyboard starts from the new screen, unless that has taken the focus.
	useEffect(() => {
		if (visit > 0 && !main.current?.contains(document.activeElement)) {
			main.current?.focus({ preventScroll: true });
		}
	}, [visit]);

	return (
		<div className="shell">
			<header className="shell-header">
				<a
					className="skip-link"
					href="#screen"
					onClick={(event) => {
						event.preventDefault();
						main.current?.focus();
					}}
				>
					{m.shell.skip}
				</a>
				<div className="phone-bar">
					<IconButton icon={Menu} label={m.shell.openMenu} onClick={() => setDrawerOpen(true)} />
					<span className="truncate">{title}</span>
				</div>
				<Navigation />
			</header>
			<Drawer isOpen={isDrawerOpen} onClose={closeDrawer}>
				<Navigation onFollow={closeDrawer} />
			</Drawer>
			<main ref={main} id="screen" tabIndex={-1}>
				<ErrorBoundary key={visit} isScreen>
					<Suspense fallback={<Skeleton isScreen />}>
						<Screens />
					</Suspense>
				</ErrorBoundary>
			</main>
		</div>
	);
}

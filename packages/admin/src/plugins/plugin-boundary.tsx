import { Component, type ReactNode, Suspense } from "react";

import { m } from "../messages/index.js";
import { Banner } from "../ui/banner.js";
import { Skeleton } from "../ui/query-view.js";
import type { ActivePlugin } from "./active-plugins.js";

import "./plugin-area.css";

export function PluginFailure(props: { plugin: ActivePlugin; reason: string }): ReactNode {
	return (
		<Banner tone="danger" title={m.plugins.crashed(props.plugin.name)}>
			<bdi>{props.reason}</bdi>
		</Banner>
	);
}

interface PluginBoundaryProps {
	plugin: ActivePlugin;
	/** In place of the usual notice. */
	onFailure?: (reason: string) => ReactNode;
	whileLoading?: ReactNode;
	children: ReactNode;
}

/** Keeps a plugin's loading and its failures to its own part of the screen. */
export class PluginBoundary extends Component<PluginBoundaryProps, { reason?: string }> {
	override state: { reason?: string } = {};

	static getDerivedStateFromError(error: unknown): { reason: string } {
		return { reason: error instanceof Error ? error.message : String(error) };
	}

	override render(): ReactNode {
		const { plugin, onFailure, whileLoading = <Skeleton />, children } = this.props;
		const { reason } = this.state;
		if (reason === undefined) return <Suspense fallback={whileLoading}>{children}</Suspense>;
		return onFailure ? onFailure(reason) : <PluginFailure plugin={plugin} reason={reason} />;
	}
}

/** Gives the plain elements inside it the admin's look. */
export function PluginArea({ children }: { children: ReactNode }): ReactNode {
	return <div className="plugin-area">{children}</div>;
}

import { Bug, RotateCw } from "lucide-react";
import { Component, type ReactNode } from "react";

import { m } from "../messages/index.js";
import { Button } from "./button.js";
import { EmptyState } from "./empty-state.js";

interface ErrorBoundaryProps {
	isScreen?: boolean;
	children: ReactNode;
}

/** Offers a reload, which also cures the commonest cause: a lazy chunk that a deploy replaced. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { hasFailed: boolean }> {
	override state = { hasFailed: false };

	static getDerivedStateFromError(): { hasFailed: boolean } {
		return { hasFailed: true };
	}

	override render(): ReactNode {
		if (!this.state.hasFailed) return this.props.children;
		return (
			<div role="alert">
				<EmptyState
					icon={Bug}
					title={m.shell.crashTitle}
					isScreen={this.props.isScreen}
					action={
						<Button icon={RotateCw} onClick={() => location.reload()}>
							{m.shell.reload}
						</Button>
					}
				>
					{m.shell.crashBody}
				</EmptyState>
			</div>
		);
	}
}

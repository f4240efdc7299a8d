import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";

import { m } from "../messages/index.js";

import "./block-kit.css";

export function Notice({ children }: { children: string }): ReactNode {
	return (
		<p className="kit-notice">
			<TriangleAlert />
			{children}
		</p>
	);
}

interface SparingProps {
	/** It tries again once this changes. */
	part: object;
	children: ReactNode;
}

/** Keeps a part that fails while it is drawn from taking the others with it. */
export class Sparing extends Component<SparingProps, { hasFailed: boolean }> {
	override state = { hasFailed: false };

	static getDerivedStateFromError(): { hasFailed: boolean } {
		return { hasFailed: true };
	}

	override componentDidUpdate(before: SparingProps): void {
		// oxlint-disable-next-line react/no-did-update-set-state -- A boundary has no other way to reset.
		if (this.state.hasFailed && before.part !== this.props.part)
			this.setState({ hasFailed: false });
	}

	override render(): ReactNode {
		return this.state.hasFailed ? <Notice>{m.blockKit.crashed}</Notice> : this.props.children;
	}
}

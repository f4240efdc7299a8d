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

interface SparingState {
	part?: object;
	hasFailed: boolean;
}

/** Keeps a part that fails while it is drawn from taking the others with it. */
export class Sparing extends Component<SparingProps, SparingState> {
	override state: SparingState = { hasFailed: false };

	static getDerivedStateFromError(): SparingState {
		return { hasFailed: true };
	}

	static getDerivedStateFromProps({ part }: SparingProps, state: SparingState): SparingState {
		return part === state.part ? state : { part, hasFailed: false };
	}

	override render(): ReactNode {
		return this.state.hasFailed ? <Notice>{m.blockKit.crashed}</Notice> : this.props.children;
	}
}

import type { ReactNode } from "react";

export function DividerBlock(): ReactNode {
	return <hr className="kit-divider" />;
}

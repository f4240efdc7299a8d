import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export function IconTile({ icon: Icon }: { icon: LucideIcon }): ReactNode {
	return (
		<span className="icon-tile">
			<Icon />
		</span>
	);
}

interface RowSummaryProps {
	icon: LucideIcon;
	name: string;
	detail: ReactNode;
}

/** What goes inside a `.row-target`. */
export function RowSummary({ icon, name, detail }: RowSummaryProps): ReactNode {
	return (
		<>
			<IconTile icon={icon} />
			<span>
				<strong className="truncate">{name}</strong> <small className="truncate">{detail}</small>
			</span>
		</>
	);
}

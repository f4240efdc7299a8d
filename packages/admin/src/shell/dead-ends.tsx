import { Compass, Lock, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../messages/index.js";
import { paths } from "../routing/paths.js";
import { ButtonLink } from "../ui/button.js";
import { EmptyState } from "../ui/empty-state.js";
import { useDocumentTitle } from "../ui/page.js";

interface WayOut {
	reason?: string;
	back?: { href: string; label: string };
}

const TO_DASHBOARD = { href: paths.dashboard, label: m.shell.toDashboard };

function DeadEnd(props: WayOut & { icon: LucideIcon; title: string }): ReactNode {
	const { icon, title, reason, back = TO_DASHBOARD } = props;
	useDocumentTitle(title);
	return (
		<EmptyState
			isScreen
			icon={icon}
			title={title}
			action={<ButtonLink href={back.href}>{back.label}</ButtonLink>}
		>
			{reason}
		</EmptyState>
	);
}

export function NotFound({ reason = m.shell.notFoundBody, back }: WayOut): ReactNode {
	return <DeadEnd icon={Compass} title={m.shell.notFoundTitle} reason={reason} back={back} />;
}

export function Forbidden(): ReactNode {
	return <DeadEnd icon={Lock} title={m.shell.forbiddenTitle} reason={m.shell.forbiddenBody} />;
}

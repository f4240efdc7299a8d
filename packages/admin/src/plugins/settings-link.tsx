import type { PluginInfo } from "@emdash-cms/contracts";
import { Settings } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../messages/index.js";
import { paths } from "../routing/paths.js";
import { ButtonLink } from "../ui/button.js";

export function SettingsLink({ plugin }: { plugin: PluginInfo }): ReactNode {
	if (!plugin.hasSettings) return null;
	return (
		<ButtonLink
			href={paths.pluginSettings(plugin.id)}
			icon={Settings}
			aria-label={m.plugins.settingsOf(plugin.name)}
		>
			{m.plugins.settings}
		</ButtonLink>
	);
}

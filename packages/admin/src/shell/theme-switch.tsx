import { Monitor, Moon, Sun } from "lucide-react";
import { type ReactNode, useId, useState } from "react";

import { m } from "../messages/index.js";
import { chooseTheme, storedTheme, THEMES } from "./theme.js";

const ICONS = { system: <Monitor />, light: <Sun />, dark: <Moon /> };

export function ThemeSwitch(): ReactNode {
	const [current, setCurrent] = useState(storedTheme);
	const name = useId();
	return (
		<div className="theme-switch" role="radiogroup" aria-label={m.shell.theme}>
			{THEMES.map((theme) => (
				<label key={theme} className="icon-choice" title={m.shell.themes[theme]}>
					<input
						type="radio"
						name={name}
						aria-label={m.shell.themes[theme]}
						checked={theme === current}
						onChange={() => {
							chooseTheme(theme);
							setCurrent(theme);
						}}
					/>
					{ICONS[theme]}
				</label>
			))}
		</div>
	);
}

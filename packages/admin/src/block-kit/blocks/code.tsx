import { type ReactNode, useRef } from "react";

import type { BlockProps } from "../block-list.js";
import { Copy } from "lucide-react";
import { copyAndTell } from "../../accounts/copy-and-tell.js";
import { m } from "../../messages/index.js";
import { IconButton } from "../../ui/button.js";

export function Code({ code, language }: { code: string; language?: string }): ReactNode {
	const shown = useRef<HTMLPreElement>(null);
	return (
		<div className="kit-code" dir="ltr">
			<pre ref={shown}>
				<code>{code}</code>
			</pre>
			{language && <span className="field-note truncate">{language}</span>}
			<IconButton
				icon={Copy}
				label={m.blockKit.copy}
				onClick={() => void copyAndTell(code, shown.current, m.blockKit)}
			/>
		</div>
	);
}

export function CodeBlock({ block }: BlockProps<"code">): ReactNode {
	return <Code code={block.code} language={block.language} />;
}

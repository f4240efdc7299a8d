import { useEffect, useState } from "react";

/** With a bare `fetch`, and without unwrapping `data`. */
function Tally() {
	const [count, setCount] = useState<number>();
	useEffect(() => {
		void fetch("/_emdash/api/plugins/tally/posts").then(async (reply) =>
			setCount((await reply.json()).count),
		);
	}, []);
	return <p>Posts counted: {count}</p>;
}

export const widgets = { posts: Tally };

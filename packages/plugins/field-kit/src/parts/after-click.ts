/**
 * Runs `act` at once, or when the mouse button is let go if it is down. What a blur adds to the page
 * would else move the thing that is being pressed from under the pointer, and the click would miss.
 */
export function afterClick(act: () => void): void {
	// A select opens on the press, and its list may swallow the release.
	if (!document.querySelector(":active") || document.querySelector("select:active")) return act();
	const waiting = new AbortController();
	function release(): void {
		waiting.abort();
		act();
	}
	for (const type of ["mouseup", "dragend", "contextmenu", "keydown"]) {
		addEventListener(type, release, { capture: true, signal: waiting.signal });
	}
}

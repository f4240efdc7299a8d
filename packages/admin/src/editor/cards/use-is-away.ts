import { type RefObject, useEffect, useState } from "react";

/** Whether the writer has gone elsewhere from a card that the editor still has selected. */
export function useIsAway(card: RefObject<Element | null>, isSelected: boolean): boolean {
	const [isAway, setAway] = useState(false);
	useEffect(() => {
		if (!isSelected) return undefined;
		let isPressed = false;
		function note({ type, target }: Event): void {
			if (type !== "focusin") isPressed = type === "mousedown";
			if (!(target instanceof Element) || target === document.documentElement) return;
			// A dialog or a menu of the card's own gives the focus back to the control that opened it.
			const layer = target.closest(".backdrop, .editor-popover, .picker-options");
			if (layer?.contains(card.current) === false) return;
			if (type === "mousedown") setAway(!card.current?.contains(target));
			// A press on another block must not bring this card's settings back under the pointer.
			if (type === "focusin" && !isPressed) {
				setAway(!card.current?.closest(".ProseMirror")?.contains(target));
			}
		}
		const listening = new AbortController();
		for (const type of ["focusin", "mousedown", "mouseup", "dragend"]) {
			document.addEventListener(type, note, { capture: true, signal: listening.signal });
		}
		return () => {
			listening.abort();
			setAway(false);
		};
	}, [card, isSelected]);
	return isAway;
}

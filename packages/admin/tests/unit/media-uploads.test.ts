import { computeThumbnailSize } from "@emdash-cms/contracts";
import * as fc from "fast-check";
import { describe, expect, it, vi } from "vitest";

import type { Arrival } from "../../src/media/send-file.js";
import { UploadQueue } from "../../src/media/upload-queue.js";

describe("computeThumbnailSize", () => {
	it.each([
		[4000, 3000, 64, 48],
		[3000, 4000, 48, 64],
		[100, 840_000, 1, 64],
		[840_000, 100, 64, 1],
		[20, 10, 20, 10],
		[0, 0, 1, 1],
	])("fits %i×%i into %i×%i", (fullWidth, fullHeight, width, height) => {
		expect(computeThumbnailSize(fullWidth, fullHeight)).toEqual({ width, height });
	});

	it("gives whole sides from 1 to 64 for any numbers", async () => {
		const side = fc.oneof(fc.nat(), fc.double());
		await fc.assert(
			fc.property(side, side, (width, height) => {
				for (const length of Object.values(computeThumbnailSize(width, height))) {
					expect(Number.isInteger(length) && length >= 1 && length <= 64).toBe(true);
				}
			}),
			{ seed: 5 },
		);
	});
});

function queueOf(...names: string[]) {
	const started: { name: string; arrive: () => void }[] = [];
	const queue = new UploadQueue(
		({ file }, { signal }) =>
			new Promise((resolve, reject) => {
				signal.addEventListener("abort", () => reject(new Error("Aborted")));
				started.push({ name: file.name, arrive: () => resolve({ item: {} } as Arrival) });
			}),
	);
	queue.add(
		names.map((name) => new File([], name)),
		{},
	);
	const expectStates = (...states: string[]) =>
		vi.waitFor(() => expect(queue.read().map(({ state }) => state)).toEqual(states));
	return { queue, started, expectStates };
}

describe("the upload queue", () => {
	it("sends two at a time, and never one that was cancelled while it waited", async () => {
		const { queue, started, expectStates } = queueOf("a", "b", "c", "d");
		queue.cancel(3);
		started[0]?.arrive();
		await expectStates("added", "sending", "cancelled", "sending");
		expect(started.map(({ name }) => name)).toEqual(["a", "b", "d"]);
	});

	it("takes a retry that comes before the cancelled request has ended", async () => {
		const { queue, started, expectStates } = queueOf("a");
		queue.cancel(1);
		queue.retry(1);
		await expectStates("sending");
		started[1]?.arrive();
		await expectStates("added");
		expect(started).toHaveLength(2);
	});
});

// Draws the sample posts' pictures into seed/media. Run it with `pnpm pictures`.
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

import sharp from "sharp";

const [WIDTH, HEIGHT] = [1800, 1200];
const FOLDER = new URL("../seed/media/", import.meta.url);
const PAPER = "#f3ead9";
const INK = "#1f2a3c";
const RUST = "#c8552f";
const GOLD = "#e7ab48";
const SAGE = "#7f9c87";
const TEAL = "#27596a";
const BLUSH = "#e8b9a0";

/** The same between 0 and 1 on every run, so that the pictures never change by themselves. */
function noise(seed: number): number {
	return Math.abs(Math.sin(seed * 12.9898) * 43_758.5453) % 1;
}

function times(count: number, draw: (index: number) => string): string {
	return Array.from({ length: count }, (_, index) => draw(index)).join("");
}

const ground = (fill: string): string => `<rect width="100%" height="100%" fill="${fill}"/>`;
const disc = (x: number, y: number, r: number, fill: string): string =>
	`<circle cx="${x}" cy="${y}" r="${r}" fill="${fill}"/>`;
const bar = (x: number, y: number, width: number, height: number, fill: string): string =>
	`<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${height / 2}" fill="${fill}"/>`;

function wave(level: number, swell: number, phase: number): string {
	return times(91, (step) => {
		const y = level + swell * (Math.sin(step / 13 + phase) + Math.sin(step / 6 + phase * 2) / 4);
		return `${step === 0 ? "M" : "L"}${step * 20},${y.toFixed(1)}`;
	});
}

function hill(level: number, phase: number, fill: string): string {
	return `<path d="${wave(level, 60, phase)}V${HEIGHT}H0Z" fill="${fill}"/>`;
}

const PICTURES: Record<string, string> = {
	"house-on-a-hill":
		ground(PAPER) +
		disc(620, 470, 250, GOLD) +
		hill(640, 0.4, BLUSH) +
		hill(740, 2.6, RUST) +
		`<path d="M1130,900V690l95,-95l95,95V900Z" fill="${INK}"/>` +
		`<rect x="1200" y="700" width="50" height="64" fill="${GOLD}"/>` +
		hill(880, 0.2, TEAL) +
		hill(1040, 3.6, INK),
	"long-dash":
		ground(INK) +
		times(77, (index) => {
			const [column, row] = [index % 11, Math.floor(index / 11)];
			if (row === 3 && column > 1 && column < 9) return "";
			const width = noise(index + 1) > 0.5 ? 96 : 40;
			return bar(
				200 + column * 140 - width / 2,
				190 + row * 130,
				width,
				40,
				noise(index + 9) > 0.75 ? SAGE : TEAL,
			);
		}) +
		bar(420, 560, 960, 80, GOLD),
	"fewer-circles":
		ground(BLUSH) +
		times(96, (index) => {
			const [column, row] = [index % 12, Math.floor(index / 12)];
			const isKept = noise(index + 3) > column / 10;
			return disc(185 + column * 130, 145 + row * 130, isKept ? 56 : 6, isKept ? INK : PAPER);
		}) +
		disc(1485, 535, 56, RUST),
	"measured-lines":
		ground(TEAL) +
		disc(1230, 520, 300, GOLD) +
		times(24, (index) => {
			const path = wave(150 + index * 40, 70 * Math.sin((index / 23) * Math.PI), index / 7);
			return `<path d="${path}" fill="none" stroke="${PAPER}" stroke-width="7"/>`;
		}),
	ripples:
		ground(PAPER) +
		times(9, (index) => {
			const fill = [SAGE, BLUSH, GOLD, RUST, INK][Math.floor(index / 2)] ?? INK;
			return disc(380, 900, 1330 - index * 150, index % 2 === 0 ? fill : PAPER);
		}),
	patchwork: times(24, (index) => {
		const colors = [PAPER, RUST, INK, GOLD, TEAL, BLUSH, SAGE];
		const back = Math.floor(noise(index + 21) * 7);
		const front = (back + 1 + Math.floor(noise(index + 50) * 6)) % 7;
		const shape = [
			"M-150,150V-150A300,300 0 0 1 150,150Z",
			"M-150,150A150,150 0 0 1 150,150ZM-150,0A150,150 0 0 1 150,0Z",
			"M-150,150A300,300 0 0 1 150,-150A300,300 0 0 1 -150,150Z",
		][Math.floor(noise(index + 80) * 3)];
		const place = `translate(${(index % 6) * 300 + 150},${Math.floor(index / 6) * 300 + 150})`;
		return `<g transform="${place} rotate(${Math.floor(noise(index + 7) * 4) * 90})"><rect x="-150" y="-150" width="300" height="300" fill="${colors[back]}"/><path d="${shape}" fill="${colors[front]}"/></g>`;
	}),
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, shapes] of Object.entries(PICTURES)) {
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${shapes}</svg>`;
	await sharp(Buffer.from(svg))
		.png({ palette: true, colors: 64, dither: 0, compressionLevel: 9 })
		.toFile(fileURLToPath(new URL(`${name}.png`, FOLDER)));
}

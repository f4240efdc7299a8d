export const PRODUCTS = [
	{ id: "pen", name: "Fountain pen", price: 1250, state: "In stock" },
	{ id: "ink", name: "Blue ink", price: 9, state: "Low" },
	{ id: "pad", name: "<b>Pad</b>", price: 10, state: "In stock" },
];

// Starts as the simple demo does. The site hosts its own marketplace, so that follows its address.
const host = process.env.HOST || "localhost";
const port = process.env.PORT || "4321";
process.env.EMDASH_MARKETPLACE ||= `http://${host.includes(":") ? `[${host}]` : host}:${port}/marketplace/`;

await import("../../simple/scripts/start.ts");

export {};

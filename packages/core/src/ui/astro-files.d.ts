// For `tsc` alone. Astro's own tools read the files, and know each component's props.
declare module "*.astro" {
	const component: (props: object) => unknown;
	export default component;
}

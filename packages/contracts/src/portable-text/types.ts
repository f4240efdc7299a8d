/** One top-level node of rich text. Unknown types and properties are content too, and are kept. */
export interface PortableTextBlock {
	_type: string;
	_key?: string;
	[property: string]: unknown;
}

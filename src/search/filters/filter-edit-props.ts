/** A block has a control for each of these that its block.json declares. */
interface FilterAttributes {
	label: string;
	display?: 'dropdown' | 'list';
	showCounts?: boolean;
	taxonomy?: string;
	limit?: number;
}

export interface FilterEditProps {
	name: string;
	isSelected: boolean;
	attributes: FilterAttributes;
	context: { query?: { inherit?: boolean } };
	setAttributes: ( changes: Partial< FilterAttributes > ) => void;
}
